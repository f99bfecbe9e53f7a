import type { Fix } from '../../../../shared/level/level-jobs.ts';
import type { Problem } from '../../../../shared/level/problems.ts';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { writeTiles } from '../../../../shared/level/write-tiles.ts';
import { scrollToColumn } from '../../../canvas/camera.ts';
import { notify } from '../../../shell/notices.ts';
import { useSession } from '../../../shell/session.ts';
import { commandStore, watch } from '../../../shell/stores.ts';
import { cancelTasks, runTask } from '../../../shell/tasks.ts';
import { runJob } from '../../../studio/client.ts';
import { editSegments, level, onSegments } from './level.ts';

interface Offer extends Fix {
  endPreview(): void;
}

export const useFix = commandStore<{ readonly offer: Offer | null }>({ offer: null });

export function refuseFix(): void {
  const { offer } = useFix.getState();
  if (!offer) return;
  useFix.setState({ offer: null });
  offer.endPreview();
}

export function acceptFix(): void {
  const changes = useFix.getState().offer?.changes ?? [];
  refuseFix();
  editSegments('fix', (segments) => writeTiles(segments, changes, 'hand'));
}

/** Looks for the smallest change that mends a problem or, without one, makes the level finishable, and shows it. */
export async function proposeFix(problem?: Problem): Promise<void> {
  refuseFix();
  const { segments } = level.present();
  const { rows, columns } = layoutOf(segments);
  const locked = segments.flatMap((segment, index) =>
    segment.locked ? [{ first: columns[index], end: columns[index + 1] }] : [],
  );
  const task = { slot: 'fix', label: 'Looking for a fix', failure: 'No fix could be looked for' };
  const fix = await runTask(task, (control) => runJob('fixLevel', { rows, locked, problem }, control));
  if (!fix) return;
  if (fix.changes.length === 0) return notify({ tone: 'warning', title: 'No fix was found', detail: fix.note });
  const written = onSegments((present) => writeTiles(present, fix.changes, 'hand'));
  useFix.setState({ offer: { ...fix, endPreview: level.preview('fix', written) } });
  scrollToColumn(fix.changes[0].column);
}

/** A fix is for the level as it was when it was asked for. */
export function dropFixOnEdit(): () => void {
  const drop = (): void => {
    cancelTasks('fix');
    refuseFix();
  };
  return watch(useSession, () => [level.present().segments], drop);
}
