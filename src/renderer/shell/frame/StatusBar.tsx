import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { TrainingStatus } from '../../training/views/TrainingStatus.tsx';
import { isUnsaved, useSession } from '../session.ts';
import { cancelTasks, useTasks } from '../tasks.ts';

function Tasks(): ReactNode {
  return useTasks((state) => state.tasks).map(({ slot, label, done }) => (
    <span key={slot} className="status-item task">
      <span className="clipped">{label}…</span>
      <progress aria-label={label} value={done} />
      <button type="button" className="quiet icon" aria-label={`Cancel: ${label}`} onClick={() => cancelTasks(slot)}>
        <X />
      </button>
    </span>
  ));
}

export function StatusBar({ children }: { readonly children: ReactNode }): ReactNode {
  const saving = useSession((session) => {
    if (isUnsaved(session)) return 'Unsaved changes';
    return session.path === null ? 'No changes' : 'Saved';
  });
  return (
    <footer className="status-bar">
      {children}
      <span className="apart" />
      <Tasks />
      <TrainingStatus />
      <span className="status-item muted" role="status" aria-label="Saving">
        {saving}
      </span>
    </footer>
  );
}
