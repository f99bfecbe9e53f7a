/** A file to read. Formats are pure: whatever else they need from the disk comes through `readBeside`. */
export interface Source {
  /** The name to blame in messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Reads a file that this one refers to, by a path relative to this one. */
  readBeside(relativePath: string): Promise<Source>;
}

export interface Target {
  /** The name to blame in messages. */
  readonly name: string;
  /** The file's name without folder or extension, for titles and the names of side files. */
  readonly stem: string;
}

export interface SideFile {
  /** Written into the same folder as the main file. */
  readonly name: string;
  readonly data: string | Uint8Array;
}

export interface Export {
  readonly data: string | Uint8Array;
  readonly sideFiles?: readonly SideFile[];
  /** What the format could not hold, one phrase each. */
  readonly losses: readonly string[];
}

/** One way of keeping one kind of document in a file. */
export interface Format<Document, ReadOptions = never> {
  /** What `--to` takes. */
  readonly id: string;
  readonly title: string;
  /** In lower case, without the dot; the usual one first. */
  readonly extensions: readonly string[];
  /** Tells its text from that of the other XML and JSON formats. */
  readonly signature?: RegExp;
  read?(source: Source, options: ReadOptions): Promise<Document>;
  write(document: Document, target: Target): Export;
}
