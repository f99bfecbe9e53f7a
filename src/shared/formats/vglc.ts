import type { Rows } from '../level/rows.ts';
import { TILE_SETS } from '../level/tile-sets.ts';
import { legendFile } from './legend.ts';
import { extrasLost, type LevelFormat } from './level.ts';
import { formatLevelText } from './level-text/parse-level-text.ts';
import { countSymbols } from './level-text/recognise-game.ts';

// Each VGLC symbol, with the Mario AI symbols that it is nearest to.
const NEAREST = { X: '#D%', '-': '|12MF', '?': '@U', Q: '!C', S: 'L', E: 'gGkKrRyY' };
const STAND_INS = new Map(Object.entries(NEAREST).flatMap(([to, from]) => [...from].map((symbol) => [symbol, to])));
const SAME_IN_PLAY = '@!gt*';

const isPipe = (symbol: string | undefined): boolean => symbol === 't' || symbol === 'T';

/** Spells a platformer level in the thirteen symbols of the VGLC, keeping its size. */
function toVglcSymbols(rows: Rows): string[] {
  return rows.map((text, row) => {
    let previous = '';
    return Array.from(text, (symbol, column) => {
      const above = rows[row - 1]?.[column];
      if (isPipe(symbol)) {
        const [left, right] = isPipe(above) ? '[]' : '<>';
        if (previous === '<' || previous === '[') previous = right;
        else previous = isPipe(text[column + 1]) ? left : 'X';
      } else if (symbol === '*') previous = above === '*' || rows[row - 2]?.[column] === '*' ? 'b' : 'B';
      else previous = STAND_INS.get(symbol) ?? symbol;
      return previous;
    }).join('');
  });
}

function symbolsLost(rows: Rows): string[] {
  const counts = countSymbols(rows);
  return TILE_SETS.mario.tiles
    .filter(({ symbol }) => counts.has(symbol) && !SAME_IN_PLAY.includes(symbol))
    .flatMap(({ symbol, name }) => {
      const standIn = symbol === 'T' ? 'a plain pipe' : STAND_INS.get(symbol);
      return standIn ? [`${name.toLowerCase()} (${counts.get(symbol)} of ${symbol}, written as ${standIn})`] : [];
    });
}

export const vglc: LevelFormat = {
  id: 'vglc',
  title: 'VGLC text',
  extensions: ['txt'],
  write(level, { stem }) {
    if (level.game !== 'mario') {
      return { data: formatLevelText(level), sideFiles: [legendFile(level, stem)], losses: extrasLost(level) };
    }
    return {
      data: formatLevelText({ ...level, rows: toVglcSymbols(level.rows) }),
      losses: [...symbolsLost(level.rows), ...extrasLost(level)],
    };
  },
};
