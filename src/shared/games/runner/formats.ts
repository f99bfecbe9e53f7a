import type { Format, Source } from '../../formats/format.ts';
import { encodePng } from '../../formats/png.ts';
import { parseJson } from '../../formats/text.ts';
import { clamp, range } from '../../numbers.ts';
import { guidelineOf, pathOf } from './flight.ts';
import { playThrough } from './game.ts';
import { FRAMES_PER_SECOND, frameCount, ROWS, type RunnerLevel, runnerLevelSchema, spansOf } from './level.ts';
import { runnerPicture } from './picture.ts';

/** What `tilesong runner --json` prints. */
export interface RunnerJson extends RunnerLevel {
  readonly framesPerSecond: number;
  readonly guideline: readonly number[];
  /** The hazards hit when the game is played with exactly the presses. */
  readonly hitsOnGuideline: number;
}

export function runnerJson(level: RunnerLevel): RunnerJson {
  const { durationSeconds, presses, elements } = level;
  const guideline = guidelineOf(pathOf(level));
  const hitsOnGuideline = playThrough(level).hits;
  return { framesPerSecond: FRAMES_PER_SECOND, durationSeconds, presses, guideline, elements, hitsOnGuideline };
}

export const readRunnerJson = async ({ bytes, name }: Source): Promise<RunnerLevel> =>
  parseJson(runnerLevelSchema, bytes, name);

const SYMBOLS = { empty: '-', ground: 'X', green: 'o', bullet: 'B', block: 'S', hole: '-' } as const;

/** In the form of the VGLC's legends. */
const LEGEND = {
  tiles: {
    [SYMBOLS.empty]: ['passable', 'empty'],
    [SYMBOLS.ground]: ['solid', 'ground'],
    [SYMBOLS.green]: ['passable', 'collectable', 'green'],
    [SYMBOLS.bullet]: ['hazard', 'bullet'],
    [SYMBOLS.block]: ['hazard', 'block'],
  },
  columnsPerSecond: FRAMES_PER_SECOND,
};

/** One column per frame: the rows of air, then a row of ground in which holes are gaps. */
export function runnerRows({ durationSeconds, elements }: RunnerLevel): string[] {
  const frames = frameCount(durationSeconds);
  const grid = range(ROWS + 1).map((row) => Array<string>(frames).fill(row < ROWS ? SYMBOLS.empty : SYMBOLS.ground));
  for (const element of elements) {
    for (const { frame, bottom, top } of spansOf(element).filter((span) => span.frame < frames)) {
      for (const cell of range(Math.round((top - bottom) * ROWS))) {
        grid[clamp(ROWS - 1 - Math.round(bottom * ROWS) - cell, 0, ROWS)][frame] = SYMBOLS[element.kind];
      }
    }
  }
  return grid.map((row) => row.join(''));
}

export const RUNNER_FORMATS: readonly Format<RunnerLevel>[] = [
  {
    id: 'json',
    title: 'Runner level (JSON)',
    extensions: ['json'],
    read: readRunnerJson,
    write: (level) => ({ data: `${JSON.stringify(runnerJson(level))}\n`, losses: [] }),
  },
  {
    id: 'text',
    title: 'VGLC-style text, with a legend',
    extensions: ['txt'],
    write: (level, { stem }) => ({
      data: `${runnerRows(level).join('\n')}\n`,
      sideFiles: [{ name: `${stem}.legend.json`, data: `${JSON.stringify(LEGEND, null, 2)}\n` }],
      losses: ['the presses and the guideline', "greens' heights between rows"],
    }),
  },
  {
    id: 'png',
    title: 'PNG picture',
    extensions: ['png'],
    write: (level) => ({
      data: encodePng(runnerPicture(level)),
      losses: ['the level as data: a picture cannot be opened again'],
    }),
  },
];
