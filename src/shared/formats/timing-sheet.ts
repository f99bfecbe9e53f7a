import { TILE_SIZE } from '../art/drawing.ts';
import { InputError } from '../errors.ts';
import { parseButtons } from '../games/platformer/buttons.ts';
import { newGame, step } from '../games/platformer/game.ts';
import { TICK_SECONDS } from '../games/platformer/state.ts';
import { Terrain } from '../games/platformer/terrain.ts';
import { hazardsInColumn } from '../level/difficulty.ts';
import { groundRowOf } from '../level/ground.ts';
import { widthOf } from '../level/rows.ts';
import { extrasLost, type Level, type LevelFormat } from './level.ts';

/** When the level's buttons first reach each column, for as many columns as they do. */
function replayedSeconds({ rows, buttons = [] }: Level): number[] {
  const terrain = new Terrain(rows);
  const state = newGame(terrain);
  const seconds: number[] = [];
  for (let tick = 0; tick <= buttons.length; tick++) {
    while (seconds.length <= state.player.x / TILE_SIZE) seconds.push(tick * TICK_SECONDS);
    if (tick === buttons.length || state.status !== 'running') break;
    step(state, terrain, parseButtons(buttons[tick]));
  }
  return seconds.slice(0, widthOf(rows));
}

/** Without buttons, each segment is taken to be crossed at an even speed. */
function interpolatedSeconds({ rows, segments = [] }: Level): number[] {
  const seconds: number[] = [];
  for (const { column, width, startSeconds, endSeconds } of segments) {
    if (column !== seconds.length || startSeconds === undefined || endSeconds === undefined) break;
    for (let inside = 0; inside < width && seconds.length < widthOf(rows); inside++) {
      seconds.push(startSeconds + ((endSeconds - startSeconds) * inside) / width);
    }
  }
  return seconds;
}

/** Seconds against columns, for keeping music in step in an engine. It holds numbers only. */
export const timingSheet: LevelFormat = {
  id: 'csv',
  title: 'Timing sheet',
  extensions: ['csv'],
  write(level, { name }) {
    if (level.game !== 'mario') throw new InputError(`${name}: only a platformer level has a timing sheet`);
    const { rows, segments = [] } = level;
    const seconds = level.buttons?.length ? replayedSeconds(level) : interpolatedSeconds(level);
    if (seconds.length === 0)
      throw new InputError(`${name}: the level has no timing, since no way through it is known`);
    const groundRow = groundRowOf(rows);
    let index = 0;
    const lines = seconds.map((time, column) => {
      while (segments[index + 1]?.column <= column) index++;
      const { enemies, gap } = hazardsInColumn(rows, column, groundRow);
      const { difficulty, target } = segments[index] ?? {};
      const number = segments.length > 0 ? index + 1 : '';
      return [time.toFixed(3), column, number, difficulty?.toFixed(4), target?.toFixed(4), enemies, Number(gap)].join(
        ',',
      );
    });
    const unreached =
      seconds.length < widthOf(rows) ? [`times from column ${seconds.length} on, which the route does not reach`] : [];
    return {
      data: `${['seconds,column,segment,difficulty,target,enemies,gap', ...lines].join('\n')}\n`,
      losses: ['the tiles', ...unreached, ...extrasLost(level, ['segments'])],
    };
  },
};
