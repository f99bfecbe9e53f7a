import { InputError } from '../errors.ts';
import { paddingOf } from '../games/platformer/terrain.ts';
import { type Rows, widthOf } from '../level/rows.ts';
import { TILE_SETS } from '../level/tile-sets.ts';
import { range } from '../numbers.ts';
import { extrasLost, type LevelFormat } from './level.ts';
import { formatLevelText } from './level-text/parse-level-text.ts';

function padded(rows: Rows): Rows {
  const { rowOffset, height } = paddingOf(rows);
  return range(height).map((row) =>
    row < rowOffset ? '-'.repeat(widthOf(rows)) : rows[Math.min(row - rowOffset, rows.length - 1)],
  );
}

/** The Mario AI Framework knows every VGLC symbol, but expects 16 rows with the ground in the last two. */
export const marioAi: LevelFormat = {
  id: 'mario-ai',
  title: 'Mario AI Framework text',
  extensions: ['txt'],
  write(level, { name }) {
    if (level.game !== 'mario') {
      throw new InputError(`${name}: Mario AI text holds platformer levels only, not ${TILE_SETS[level.game].title}`);
    }
    return { data: formatLevelText({ ...level, rows: padded(level.rows) }), losses: extrasLost(level) };
  },
};
