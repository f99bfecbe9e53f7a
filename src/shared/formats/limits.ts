import { InputError } from '../errors.ts';

export const MAX_COLUMNS = 250_000;
export const MAX_ROWS = 10_000;
export const MAX_TILES = 4_000_000;
export const MAX_LEVEL_FILE_BYTES = 2 ** 28;

const count = (value: number): string => value.toLocaleString('en');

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
