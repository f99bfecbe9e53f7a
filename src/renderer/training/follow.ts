import { notify } from '../shell/notices.ts';
import { watch } from '../shell/stores.ts';
import { useRun } from './run.ts';
import { followPack } from './shelf.ts';
import { useView } from './views/view.ts';

function tellOfEnd(): void {
  const { run } = useRun.getState();
  if (!run || useView.getState().isOpen) return;
  if (run.phase === 'failed')
    notify({ tone: 'error', title: `The training of "${run.name}" failed`, detail: run.failure });
  if (run.phase !== 'finished') return;
  const detail = [...run.notes, 'Choose it in the Models menu to generate with it.'].join(' ');
  notify({ tone: run.notes.length > 0 ? 'warning' : 'info', title: `The pack "${run.result?.name}" is ready`, detail });
}

export function followTraining(): void {
  followPack();
  watch(useRun, ({ run }) => [run?.phase], tellOfEnd);
}
