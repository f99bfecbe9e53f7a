import type { ComponentType } from 'react';
import type { Format } from '../../shared/formats/format.ts';
import type { LoadedSong } from '../../shared/jobs.ts';
import type { DocumentKind, DocumentOf, StudioDocument } from '../../shared/project/document.ts';
import type { Piece } from '../../shared/project/pieces.ts';
import type { AlternativesSource } from './alternatives/source.ts';
import type { Command } from './commands/command.ts';
import { presentDocument } from './session.ts';

/** All that the shell needs to know of a kind of document. History, saving, recovery and locks come with it. */
export interface Kind<Document extends StudioDocument = StudioDocument> {
  /** As in "New platformer level". */
  readonly title: string;
  create(): Document;
  /** Other ways to make a new one, which the File menu offers whatever is open. */
  readonly starters?: readonly Command[];
  /** What it exports and, of those that can be read, imports. The studio's side is in export-job.ts. */
  readonly formats: readonly Format<unknown>[];
  readonly commands: readonly Command[];

  /** What a piece is called, such as "segment". */
  readonly pieceNoun: string;
  piecesOf(document: Document): readonly Piece[];
  withLocks(document: Document, indices: readonly number[], locked: boolean): Document;
  /** Brings a piece into view. */
  reveal(index: number): void;
  /** Makes the whole document anew around its locks. Tells whether it did. */
  generate(seed: number): Promise<boolean>;
  regenerate(indices: readonly number[], seed: number): Promise<boolean>;
  /** With it come the alternatives panel and its commands. `alternatives.show` is the one for a button. */
  readonly alternatives?: AlternativesSource<Document, unknown>;

  /** For kinds that follow a song. */
  readonly song?: {
    /** Called while a new song is being read, so that the generator can get ready meanwhile. */
    prepare?(): void;
    withSong(document: Document, path: string, song: LoadedSong): Document;
    /** Whether generating would throw away anything that the designer did. */
    hasHandWork(document: Document): boolean;
  };
  paste?(text: string): void;
  /** Brings a file into the open document, if it is of a sort that goes there. */
  takeFile?(path: string): Promise<void> | undefined;
  /** Called for each document that is opened, to follow it with verdicts and the like. Returns its clean-up. */
  start(): () => void;

  /** Its parts of the window: beside the main buttons, at the left, in the middle, at the right and at the bottom. */
  readonly Settings?: ComponentType;
  readonly Tools?: ComponentType;
  readonly Editor: ComponentType;
  readonly Panel: ComponentType;
  readonly Status: ComponentType;
}

const kinds = new Map<string, Kind>();

export function registerKinds(all: { readonly [Name in DocumentKind]: Kind<DocumentOf<Name>> }): void {
  for (const [name, kind] of Object.entries(all)) kinds.set(name, kind);
}

export const allKinds = (): Kind[] => [...kinds.values()];

export const kindCalled = (name: DocumentKind): Kind => kinds.get(name) as Kind;

export const currentKind = (): Kind => kindCalled(presentDocument().kind);
