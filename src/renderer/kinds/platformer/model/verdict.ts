import type { LevelCheck } from '../../../../shared/level/level-jobs.ts';
import { follower } from '../../../shell/follow.ts';
import { useSession } from '../../../shell/session.ts';
import { commandStore, together, watch } from '../../../shell/stores.ts';
import { runJob } from '../../../studio/client.ts';
import { presentLayout } from './level.ts';

interface Verdict {
  /** The latest there is. It stays on show, marked stale, while the level is checked again. */
  readonly check: LevelCheck | null;
  readonly stale: boolean;
}

export const useVerdict = commandStore<Verdict>({ check: null, stale: true });

export function followVerdict(): () => void {
  const checker = follower('The level could not be checked', 60, async (signal) => {
    useVerdict.setState({
      check: await runJob('checkLevel', { rows: presentLayout().rows }, { signal }),
      stale: false,
    });
  });
  useVerdict.setState({ check: null });
  const recheck = (): void => {
    useVerdict.setState({ stale: true });
    checker.update();
  };
  return together(
    watch(useSession, () => presentLayout().rows, recheck),
    checker.stop,
  );
}
