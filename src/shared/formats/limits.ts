import { InputError } from '../errors.ts';

export const MAX_COLUMNS = 250_000;
const MAX_ROWS = 10_000;
export const MAX_TILES = 4_000_000;
export const MAX_LEVEL_FILE_BYTES = 2 ** 28;

const MAX_TEXT_LENGTH = 2 ** 24;
const MAX_XML_LENGTH = 2 ** 26;

const count = (value: number): string => value.toLocaleString('en');

/** Lines and elements take many times their length in memory, so these kinds of file have lower limits than JSON. */
export function checkTextLength({ length }: string, kind: 'level text' | 'XML', name: string): void {
  const limit = kind === 'XML' ? MAX_XML_LENGTH : MAX_TEXT_LENGTH;
  if (length > limit) throw new InputError(`${name}: the file is over the limit of ${limit / 2 ** 20} MB for ${kind}`);
}

/** Call before allocating anything for a size that a file claims. */
export function checkLevelSize(width: number, height: number, name: string): void {
  if (!(width >= 1 && height >= 1)) throw new InputError(`${name}: the level has no tiles`);
  if (width > MAX_COLUMNS || height > MAX_ROWS || width * height > MAX_TILES) {
    throw new InputError(
      `${name}: ${count(width)} columns by ${count(height)} rows is over the limit of ` +
        `${count(MAX_COLUMNS)} columns, ${count(MAX_ROWS)} rows and ${count(MAX_TILES)} tiles`,
    );
  }
}

const MAX_TILES_IN_ALL_LAYERS = 8 * MAX_TILES;

/** Keeps a small file from unpacking to a huge size by way of many layers or chunks. */
export class TileBudget {
  private spent = 0;

  constructor(private readonly name: string) {}

  spend(width: number, height: number): void {
    checkLevelSize(width, height, this.name);
    this.spent += width * height;
    if (this.spent > MAX_TILES_IN_ALL_LAYERS) {
      throw new InputError(
        `${this.name}: its layers together are over the limit of ${count(MAX_TILES_IN_ALL_LAYERS)} tiles`,
      );
    }
  }
}
