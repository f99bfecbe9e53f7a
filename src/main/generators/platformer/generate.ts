import { InputError } from '../../../shared/errors.ts';
import { MAX_COLUMNS } from '../../../shared/formats/limits.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { GeneratedLevel, GenerateRequest, SegmentProgress } from '../../../shared/level/generated-level.ts';
import { paceOf } from '../../../shared/players.ts';
import { finishedLevel } from './finished-level.ts';
import { type OnPlaced, shareDone } from './length.ts';
import type { PlatformerModels } from './models.ts';
import { buildByPaper } from './paper-method.ts';
import { buildByStudio } from './studio-method.ts';

/** Makes a level that follows a curve. `onSegment` may throw to cancel. */
export function generateLevel(
  models: PlatformerModels,
  request: GenerateRequest,
  onSegment?: (progress: SegmentProgress) => void,
): GeneratedLevel {
  const segmentCount = request.segmentCount ?? request.curve.durationSeconds / paceOf(request.player);
  if (segmentCount * SEGMENT_WIDTH > MAX_COLUMNS) {
    throw new InputError(
      `the level would be over the limit of ${MAX_COLUMNS} columns; choose a slower player or fewer segments`,
    );
  }
  const onPlaced: OnPlaced = ({ piece, column, endSeconds }, index) =>
    onSegment?.({ index, column, rows: piece.rows, done: shareDone(request, index, endSeconds) });
  const { builder, notes } =
    request.method === 'paper'
      ? { builder: buildByPaper(models, request, onPlaced), notes: [] }
      : buildByStudio(models, request, onPlaced);
  const { stuckAt, ...level } = finishedLevel(builder, request);
  const warning = `The level cannot be finished: the player gets no further than column ${stuckAt}.`;
  return { ...level, notes: stuckAt === undefined ? notes : [...notes, warning] };
}
