import { type DangerSpot, type Felt, feltOf } from '../../../../shared/level/felt-difficulty.ts';
import type { StretchExperience } from '../../../../shared/level/level-jobs.ts';
import type { Segment } from '../../../../shared/level/platformer-document.ts';
import { difficultiesOf, layoutOf, segmentAt } from '../../../../shared/level/segments.ts';
import { follower } from '../../../shell/follow.ts';
import { useSession } from '../../../shell/session.ts';
import { commandStore, together, watch } from '../../../shell/stores.ts';
import { runJob } from '../../../studio/client.ts';
import { level, presentLayout, shownLayout } from './level.ts';

const REST_MILLISECONDS = 400;

/** Something that is worked out for the level only while it is on show. */
interface Measure<Result> {
  readonly isOn: boolean;
  readonly stale: boolean;
  /** The latest there is, with the segments that it is about. */
  readonly result: (Result & { readonly segments: readonly Segment[] }) | null;
}

interface Dangers {
  readonly spots: readonly DangerSpot[];
  /** For each segment that the tester got through. */
  readonly felt: readonly Felt[];
}

const OFF = { isOn: false, stale: true, result: null };

export const useDangers = commandStore<Measure<Dangers>>(OFF);
export const useExperience = commandStore<Measure<{ readonly stretches: readonly StretchExperience[] }>>(OFF);

/** Whether a column on show is still as it was when it was measured. */
export function isAsMeasured(measured: readonly Segment[], column: number): boolean {
  const index = segmentAt(measured, column);
  const isInPlace = layoutOf(measured).columns[index] === shownLayout().columns[index];
  return isInPlace && measured[index].rows === level.shown().segments[index]?.rows;
}

function follow<Result>(
  store: ReturnType<typeof commandStore<Measure<Result>>>,
  failure: string,
  measure: (segments: readonly Segment[], signal: AbortSignal) => Promise<Result>,
): () => void {
  const measurer = follower(failure, REST_MILLISECONDS, async (signal) => {
    const { segments } = level.present();
    store.setState({ result: { ...(await measure(segments, signal)), segments }, stale: false });
  });
  const restart = (): void => {
    store.setState({ stale: true });
    if (store.getState().isOn) measurer.update();
    else measurer.stop();
  };
  store.setState({ result: null });
  return together(
    watch(useSession, () => [level.present().seed, String(presentLayout().columns), ...presentLayout().rows], restart),
    watch(store, ({ isOn }) => [isOn], restart),
    measurer.stop,
  );
}

async function findDangers(segments: readonly Segment[], signal: AbortSignal): Promise<Dangers> {
  const { rows, columns } = layoutOf(segments);
  const { spots, testedColumns } = await runJob('findDangers', { rows, seed: level.present().seed }, { signal });
  const difficulties = difficultiesOf(segments).filter((_, index) => columns[index + 1] <= testedColumns);
  return { spots, felt: feltOf(spots, columns, difficulties) };
}

export function followMeasures(): () => void {
  return together(
    follow(useDangers, 'The level could not be playtested', findDangers),
    follow(useExperience, 'Fun and novelty could not be measured', async (segments, signal) => ({
      stretches: await runJob('measureExperience', { rows: layoutOf(segments).rows }, { signal }),
    })),
  );
}
