import { InputError } from '../../../shared/errors.ts';
import { MAX_COLUMNS } from '../../../shared/formats/limits.ts';
import type { GeneratedLevel, Method } from '../../../shared/level/generated-level.ts';
import { joinColumns } from '../../../shared/level/rows.ts';
import type { EndlessRequest, EndlessSegment, FunBand, Resampling } from '../../../shared/level/streams.ts';
import { DEFAULT_PLAYER } from '../../../shared/players.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { solve } from '../../playtest/solver.ts';
import { clearedNotes, growLevel } from '../segments/backtracking.ts';
import { LevelBuilder } from '../segments/level-builder.ts';
import { rowsOf, type Strip, stripDifficulty, stripOf } from '../segments/strip.ts';
import { firstOf } from '../variety/varied-picks.ts';
import { ENDLESS_WIDTH, REMEMBERED_SEGMENTS, remembered } from './experience.ts';
import type { EndlessModels } from './models.ts';
import { paperSegments } from './paper-method.ts';
import { EndlessMaker, type EndlessPiece } from './studio-method.ts';

export interface StretchRequest {
  readonly segmentCount: number;
  readonly method: Method;
  readonly seed: number;
  /** For `studio`. */
  readonly band: FunBand;
  /** For `paper`. */
  readonly resampling: Resampling;
}

function levelOf(strips: readonly Strip[]): Pick<GeneratedLevel, 'rows' | 'segments'> {
  return {
    rows: joinColumns(strips.map(rowsOf)),
    segments: strips.map((strip, index) => ({
      column: index * ENDLESS_WIDTH,
      width: ENDLESS_WIDTH,
      difficulty: stripDifficulty(strip),
    })),
  };
}

/** The first segments of an endless level, as a level of their own. */
export function generateStretch(
  models: EndlessModels,
  request: StretchRequest,
  onProgress?: (done: number) => void,
): GeneratedLevel {
  const { segmentCount, seed, band } = request;
  if (segmentCount * ENDLESS_WIDTH > MAX_COLUMNS) {
    throw new InputError(`--segments: ${segmentCount} segments would be over the limit of ${MAX_COLUMNS} columns`);
  }
  const random = new Random(deriveSeed(seed, 'endless'));
  if (request.method === 'paper') {
    const strips: Strip[] = [];
    for (const { strip } of firstOf(paperSegments(models, request.resampling, random), segmentCount)) {
      onProgress?.(strips.push(strip) / segmentCount);
    }
    const level = levelOf(strips);
    const notes =
      strips.length < segmentCount ? [`No playable segment was found after the first ${strips.length}.`] : [];
    return { ...level, buttons: solve(level.rows).buttons, notes };
  }
  const builder = new LevelBuilder<EndlessPiece>(DEFAULT_PLAYER, seed);
  const maker = new EndlessMaker(models, builder, { band, segmentCount, earlier: { count: 0, history: [] } }, random);
  const isDone = (): boolean => builder.placed.length === segmentCount;
  const cleared = growLevel(builder, maker, isDone, (_, index) => onProgress?.((index + 1) / segmentCount));
  return {
    ...levelOf(builder.placed.map(({ piece }) => piece.strip)),
    buttons: builder.buttons(),
    notes: clearedNotes(cleared),
  };
}

/** The segments through which the player is led before a new one, so that the join is tested too. */
const LEAD_IN = 2;

/** The next segment of a level that is being played. */
export function nextEndlessSegment(models: EndlessModels, { seed, band, state }: EndlessRequest): EndlessSegment {
  const { count = 0, recent = [], memory = [] } = state ?? {};
  const builder = new LevelBuilder<EndlessPiece>(DEFAULT_PLAYER, seed);
  const history = recent.map((rows) => ({ ...remembered(stripOf(rows)), rows, memory: Float32Array.from(memory) }));
  builder.leadIn(history.slice(-LEAD_IN));
  const leadIn = builder.placed.length;
  const earlier = { count: count - leadIn, history: history.slice(0, history.length - leadIn) };
  const random = new Random(deriveSeed(seed, 'endless', count));
  const maker = new EndlessMaker(models, builder, { band, segmentCount: Infinity, earlier }, random);
  growLevel(builder, maker, () => builder.placed.length > leadIn);
  const { piece } = builder.placed[leadIn];
  return {
    rows: piece.rows,
    state: { count: count + 1, recent: [...recent, piece.rows].slice(-REMEMBERED_SEGMENTS), memory: [...piece.memory] },
  };
}
