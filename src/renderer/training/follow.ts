import { notify } from '../shell/notices.ts';
import { watch } from '../shell/stores.ts';
import { useRun } from './run.ts';
import { followPack, refreshShelf, useShelf } from './shelf.ts';
import { useView } from './views/view.ts';

const LOOK_AGAIN_MILLISECONDS = 1500;

let looking: number | undefined;

function tellOfEnd(): void {
  const { run } = useRun.getState();
  if (!run || useView.getState().isOpen) return;
  if (run.phase === 'failed')
    notify({ tone: 'error', title: `The training of "${run.name}" failed`, detail: run.failure });
  if (run.phase !== 'finished') return;
  const detail = [...run.notes, 'Choose it in the Models menu to generate with it.'].join(' ');
  notify({ tone: run.notes.length > 0 ? 'warning' : 'info', title: `The pack "${run.result?.name}" is ready`, detail });
}

/** A run that is at work elsewhere, or is still writing its checkpoint, may be free in a moment. */
function lookAgainIfBusy(): void {
  const isBusy = useShelf.getState().runs.some(({ isRunning }) => isRunning);
  if (!isBusy || useRun.getState().run !== null) return;
  window.clearTimeout(looking);
  looking = window.setTimeout(() => refreshShelf().catch(() => undefined), LOOK_AGAIN_MILLISECONDS);
}

export function followTraining(): void {
  followPack();
  watch(useShelf, ({ runs }) => [runs], lookAgainIfBusy);
  watch(useRun, ({ run }) => [run?.phase], tellOfEnd);
}
