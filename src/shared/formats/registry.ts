import { InputError } from '../errors.ts';
import { extensionOf } from './file-names.ts';
import type { Format } from './format.ts';
import { ldtk } from './ldtk.ts';
import type { LevelFormat } from './level.ts';
import { levelJson } from './level-json.ts';
import { marioAi } from './mario-ai.ts';
import { plainText } from './plain-text.ts';
import { png } from './png.ts';
import { project } from './project.ts';
import { timingSheet } from './timing-sheet.ts';
import { tmj } from './tmj.ts';
import { tmx } from './tmx.ts';
import { vglc } from './vglc.ts';

export { extensionOf };

export const EDITOR_FORMATS = [tmx, tmj, ldtk];

/** Of formats that share an extension, the first is the one that the extension picks. Signatures are tried in this order. */
export const LEVEL_FORMATS: readonly LevelFormat[] = [
  plainText,
  vglc,
  marioAi,
  project,
  ...EDITOR_FORMATS,
  levelJson,
  png,
  timingSheet,
];

type AnyFormat = Format<unknown>;

export interface DialogFilter {
  readonly name: string;
  readonly extensions: string[];
}

const extensionsOf = (formats: readonly AnyFormat[]): string[] => [
  ...new Set(formats.flatMap((format) => format.extensions)),
];

/** The format with this id or, without one, the format that the path's extension picks. */
export function formatToWrite<Chosen extends AnyFormat>(formats: readonly Chosen[], path: string, id?: string): Chosen {
  const extension = extensionOf(path);
  const format = formats.find((each) => (id === undefined ? each.extensions.includes(extension) : each.id === id));
  if (format) return format;
  if (id !== undefined) {
    throw new InputError(
      `${path}: no format is called "${id}"; there are ${formats.map((each) => each.id).join(', ')}`,
    );
  }
  const known = extensionsOf(formats).map((each) => `.${each}`);
  throw new InputError(`${path}: the name does not tell which format to write; end it with one of ${known.join(' ')}`);
}

export function openFilters(formats: readonly AnyFormat[]): DialogFilter[] {
  const readable = formats.filter((format) => format.read);
  return [{ name: 'All that Tilesong opens', extensions: extensionsOf(readable) }, ...saveFilters(readable)];
}

export function saveFilters(formats: readonly AnyFormat[]): DialogFilter[] {
  return formats.map(({ title, extensions }) => ({ name: title, extensions: [...extensions] }));
}
