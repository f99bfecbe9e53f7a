/** In lower case and without the dot; empty if there is none. */
export function extensionOf(path: string): string {
  return /[^/\\]\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? '';
}

/** A path without its folders. */
export function fileNameOf(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A path without its folders and extension. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/(?<=.)\.[^.]*$/, '');
}

/** Follows a path that the file at `from` gives relative to itself. */
export function pathFrom(from: string, path: string): string {
  return /^([a-z]:)?[/\\]/i.test(path) ? path : from.slice(0, from.length - fileNameOf(from).length) + path;
}
