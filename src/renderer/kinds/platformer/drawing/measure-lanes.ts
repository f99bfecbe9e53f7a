import type { StretchExperience } from '../../../../shared/level/level-jobs.ts';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { FUN_BAND, isFun } from '../../../../shared/level/streams.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import { useTheme } from '../../../shell/theme.ts';
import type { Lane } from '../../../song/Timeline.tsx';
import { shareAt, useTimeView } from '../../../song/time-view.ts';
import { isAsMeasured, useDangers, useExperience } from '../model/measures.ts';
import { secondsAtColumn, useTiming } from '../model/timing.ts';
import { drawArrow } from './curve-lane.ts';

const MARGIN = 3;
const HIGHEST_DIVERSITY = 1.4;
/** Keeps a harmless level from looking dangerous for want of anything to compare with. */
const LEAST_FULL_DAMAGE = 1;

const yOf = (share: number, { height }: Size): number => Math.round(height - Math.min(1, share) * (height - MARGIN));

/** Where some columns lie across a lane, or null if out of view. */
function spanOf(column: number, end: number, { width }: Size): { left: number; across: number } | null {
  const [left, right] = [column, end].map((at) => Math.round(shareAt(secondsAtColumn(at)) * width));
  return right < 0 || left > width ? null : { left, across: Math.max(1, right - left - 1) };
}

/** Felt difficulty as bars, with the counted one as steps on the same scale and an arrow where the two part. */
export const feltLane: Lane = {
  id: 'felt',
  title: 'Felt',
  sources: [useDangers, useTiming, useTimeView],
  draw(context, size) {
    const { result } = useDangers.getState();
    if (!result) return;
    const { danger, text } = useTheme.getState();
    const { columns } = layoutOf(result.segments);
    const full = Math.max(LEAST_FULL_DAMAGE, ...result.felt.flatMap(({ damage, expected }) => [damage, expected]));
    for (const [index, { damage, expected, departure }] of result.felt.entries()) {
      const span = spanOf(columns[index], columns[index + 1], size);
      if (!span || !isAsMeasured(result.segments, columns[index])) continue;
      const step = Math.min(size.height - 1, yOf(expected / full, size));
      context.fillStyle = `${danger}${departure === 'harder' ? 'd0' : '70'}`;
      context.fillRect(span.left, yOf(damage / full, size), span.across, size.height);
      context.fillStyle = text;
      context.fillRect(span.left, step - 1, span.across, 2);
      if (departure) drawArrow(context, span.left, span.across, step, departure === 'harder' ? -1 : 1);
    }
  },
};

function* stretchesInView(size: Size): Generator<StretchExperience & { left: number; across: number }> {
  const { result } = useExperience.getState();
  for (const stretch of result?.stretches ?? []) {
    const span = spanOf(stretch.column, stretch.end, size);
    if (result && span && isAsMeasured(result.segments, stretch.column)) yield { ...stretch, ...span };
  }
}

export const funLane: Lane = {
  id: 'fun',
  title: 'Fun',
  sources: [useExperience, useTiming, useTimeView],
  draw(context, size) {
    const { accent, warning } = useTheme.getState();
    const [bottom, top] = FUN_BAND.map((end) => yOf(end / HIGHEST_DIVERSITY, size));
    context.fillStyle = `${accent}28`;
    context.fillRect(0, top, size.width, bottom - top);
    for (const { left, across, diversity } of stretchesInView(size)) {
      context.fillStyle = isFun(diversity) ? accent : warning;
      context.fillRect(left, Math.min(size.height - 1, yOf(diversity / HIGHEST_DIVERSITY, size)) - 1, across, 2);
    }
  },
};

export const noveltyLane: Lane = {
  id: 'novelty',
  title: 'Novelty',
  sources: funLane.sources,
  draw(context, size) {
    const stretches = useExperience.getState().result?.stretches ?? [];
    const full = stretches.reduce((most, { novelty }) => Math.max(most, novelty), 1);
    context.fillStyle = `${useTheme.getState().accent}70`;
    for (const { left, across, novelty } of stretchesInView(size)) {
      context.fillRect(left, yOf(novelty / full, size), across, size.height);
    }
  },
};
