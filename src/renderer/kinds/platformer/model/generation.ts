import { SEGMENT_HEIGHT } from '../../../../shared/level/difficulty.ts';
import { curveOf } from '../../../../shared/level/drawn-curve.ts';
import type { GeneratedLevel, SegmentProgress } from '../../../../shared/level/generated-level.ts';
import type { DrawnCurve, PlatformerDocument, Segment } from '../../../../shared/level/platformer-document.ts';
import { regenerateRequestOf } from '../../../../shared/level/regenerate-request.ts';
import { sliceColumns } from '../../../../shared/level/rows.ts';
import { flatSegment, isClaimed, layoutOf, segmentOf, withSegmentCount } from '../../../../shared/level/segments.ts';
import { writeGenerated } from '../../../../shared/level/write-tiles.ts';
import { range } from '../../../../shared/numbers.ts';
import { paceOf } from '../../../../shared/players.ts';
import { mergeProposal } from '../../../../shared/project/pieces.ts';
import { notify } from '../../../shell/notices.ts';
import { runTask } from '../../../shell/tasks.ts';
import { type JobOptions, runJob } from '../../../studio/client.ts';
import { GENERATION_PREVIEW, level, onSegments } from './level.ts';
import { useTiming } from './timing.ts';

interface Generation {
  readonly step: string;
  /** The document's seed afterwards. It also seeds the player's run, so a new one shifts the timing everywhere. */
  readonly seed: number;
  /** A curve that the document gets along with the result. */
  readonly curve?: DrawnCurve;
  /** What is shown before anything has been made. */
  readonly start: readonly Segment[];
  withProgress(segments: readonly Segment[], progress: SegmentProgress): readonly Segment[];
  withResult(result: GeneratedLevel): readonly Segment[];
  run(options: JobOptions<'generateLevel' | 'regenerateLevel'>): Promise<GeneratedLevel>;
}

/** A failure is left for the generation itself to report. */
export function loadModels(): void {
  runJob('loadLevelModels', {}, { signal: new AbortController().signal }).catch(() => undefined);
}

/** Shows the level as it is made, and then makes it one step of history. What was edited meanwhile is kept. */
async function generate({ step, seed, curve, start, withProgress, withResult, run }: Generation): Promise<boolean> {
  const base = level.present().segments;
  const merged = (proposed: readonly Segment[]) => onSegments((current) => mergeProposal(base, current, proposed));
  const result = await runTask(
    { slot: 'document', label: 'Generating', failure: 'Generating failed' },
    async (control) => {
      let proposed = start;
      let endPreview = level.preview(GENERATION_PREVIEW, merged(proposed));
      const onProgress = (done: number, progress?: SegmentProgress): void => {
        control.onProgress(done);
        if (!progress) return;
        proposed = withProgress(proposed, progress);
        endPreview = level.preview(GENERATION_PREVIEW, merged(proposed));
      };
      control.signal.addEventListener('abort', () => endPreview());
      return run({ signal: control.signal, onProgress }).finally(() => endPreview());
    },
  );
  if (!result) return false;
  level.edit(step, (document) => ({
    ...merged(withResult(result))(document),
    seed,
    curve: document.curve ?? curve ?? null,
  }));
  if (result.notes.length > 0) notify({ tone: 'warning', title: 'About this level', detail: result.notes.join(' ') });
  return true;
}

function regenerateIn(
  document: PlatformerDocument,
  indices: readonly number[],
  seed: number,
  step: string,
): Promise<boolean> {
  const { segments, curve } = document;
  return generate({
    step,
    seed: level.present().seed,
    curve: level.present().curve ? undefined : (curve ?? undefined),
    start: segments,
    withProgress: (sofar, { rows, column }) =>
      rows.length === layoutOf(segments).height ? writeGenerated(sofar, rows, column) : sofar,
    withResult: ({ rows }) => writeGenerated(segments, rows),
    run: (options) => runJob('regenerateLevel', { ...regenerateRequestOf(document, indices), seed }, options),
  });
}

export function regenerateSegments(indices: readonly number[], seed: number): Promise<boolean> {
  return regenerateIn(level.present(), indices, seed, 'regeneration');
}

/** Something to aim at for a level with neither a curve nor any hazard: three swells, each higher than the last. */
function starterCurve(): DrawnCurve | null {
  const { fits } = useTiming.getState();
  if (fits.some(({ difficulty }) => difficulty > 0)) return null;
  const seconds = Math.ceil(fits.at(-1)?.endSeconds ?? 1);
  return curveOf(seconds, (time) => 0.08 + (0.4 * time) / seconds - 0.07 * Math.cos((6 * Math.PI * time) / seconds));
}

/** Makes the whole level anew, as long as its curve, around whatever is locked or pinned. */
export function generateLevel(seed: number): Promise<boolean> {
  const document = level.present();
  const { player, method } = document;
  const curve = document.curve ?? starterCurve();
  const count = curve ? Math.max(1, Math.round(curve.durationSeconds / paceOf(player))) : document.segments.length;
  if (!curve || document.segments.some(isClaimed) || layoutOf(document.segments).height !== SEGMENT_HEIGHT) {
    const segments = withSegmentCount(document.segments, count);
    return regenerateIn({ ...document, segments, curve }, [...segments.keys()], seed, 'generation');
  }
  const start = range(count).map(() => flatSegment());
  return generate({
    step: 'generation',
    seed,
    curve,
    start,
    withProgress: (sofar, { index, rows }) => [...sofar.slice(0, index), segmentOf(rows), ...start.slice(index + 1)],
    withResult: ({ rows, segments }) =>
      segments.map(({ column, width }) => segmentOf(sliceColumns(rows, column, width))),
    run: (options) => runJob('generateLevel', { curve, player, method, seed }, options),
  });
}
