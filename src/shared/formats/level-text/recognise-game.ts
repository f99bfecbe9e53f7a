import { type Rows, widthOf } from '../../level/rows.ts';
import type { Game } from '../../level/tile-set.ts';
import { TILE_SETS } from '../../level/tile-sets.ts';
import { sum } from '../../numbers.ts';

/** Marks a route through empty tiles in the VGLC's path-annotated files. */
export const PATH_MARK = 'x';

export function countSymbols(rows: Rows): Map<string, number> {
  const counts = new Uint32Array(0x10000);
  for (const row of rows) for (let column = 0; column < row.length; column++) counts[row.charCodeAt(column)]++;
  const present = new Map<string, number>();
  for (let code = 0; code < counts.length; code++)
    if (counts[code]) present.set(String.fromCharCode(code), counts[code]);
  return present;
}

/** The game whose symbols explain the most tiles. The games share many symbols, so shape settles a tie. */
export function recogniseGame(rows: Rows): Game {
  const counts = countSymbols(rows);
  const [width, height] = [widthOf(rows), rows.length];
  const muchVoid = (counts.get('@') ?? 0) > 0.2 * width * height;
  const likeliest: Game[] = [];
  if (width === 16 && height > 32) likeliest.push('icarus');
  if (muchVoid || height > Math.max(32, width / 2)) likeliest.push('metroid', 'megaman');
  likeliest.push('mario', 'icarus', 'metroid', 'megaman', 'loderunner', 'zelda');
  const explained = likeliest.map((game) => sum(TILE_SETS[game].tiles.map(({ symbol }) => counts.get(symbol) ?? 0)));
  return likeliest[explained.indexOf(Math.max(...explained))];
}
