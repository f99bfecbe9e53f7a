import { InputError } from '../../errors.ts';
import type { Rows } from '../../level/rows.ts';
import type { TileSet } from '../../level/tile-set.ts';
import { checkLevelSize } from '../limits.ts';

/** The length that most lines have; of two as common, the one that gets there first. */
export function usualWidth(lines: Rows): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { length } of lines) {
    if (length === 0) continue;
    counts.set(length, (counts.get(length) ?? 0) + 1);
    if ((counts.get(length) ?? 0) > (counts.get(usual) ?? 0)) usual = length;
  }
  return usual;
}

function describeSymbol(code: number): string {
  if (code === 0x20) return 'a space';
  if (code === 0x09) return 'a tab';
  return code > 0x20 && code < 0x7f
    ? `"${String.fromCharCode(code)}"`
    : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Refuses ragged rows and unknown symbols. `firstLine` is the line of the file that holds row 0, if it has lines. */
export function checkRows(rows: Rows, tileSet: TileSet, name: string, firstLine?: number): void {
  const width = usualWidth(rows);
  checkLevelSize(width, rows.length, name);
  const refuse = (row: number, column: number, cause: string): never => {
    const line = firstLine === undefined ? '' : ` (line ${firstLine + row})`;
    throw new InputError(`${name}: row ${row}, column ${column}${line}: ${cause}`);
  };
  rows.forEach((text, row) => {
    for (let column = 0; column < text.length; column++) {
      if (tileSet.bySymbol.has(text[column])) continue;
      refuse(row, column, `${describeSymbol(text.codePointAt(column) ?? 0)} is not in the ${tileSet.title} tile set`);
    }
    if (text.length !== width) {
      refuse(row, Math.min(text.length, width), `the row has ${text.length} tiles where the others have ${width}`);
    }
  });
}
