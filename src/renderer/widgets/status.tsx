import { CircleCheck, CircleDashed, CircleHelp, CircleX, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = {
  good: <CircleCheck className="good" />,
  bad: <CircleX className="danger" />,
  flawed: <TriangleAlert className="warning" />,
  unknown: <CircleHelp className="warning" />,
  empty: <CircleDashed className="muted" />,
};

interface VerdictProps {
  readonly outcome: keyof typeof ICONS;
  /** It is about an earlier state of the document. */
  readonly stale?: boolean;
  readonly children: ReactNode;
}

/** The first item of the status bar: what the check of a document found. */
export function VerdictItem({ outcome, stale = false, children }: VerdictProps): ReactNode {
  return (
    <span className="status-item" role="status" aria-label="Verdict" aria-busy={stale}>
      {stale ? <LoaderCircle className="muted spinning" /> : ICONS[outcome]} {children}
    </span>
  );
}

/** What is under the cursor. A screen reader `announces` it only where that would not be at every move of a mouse. */
export function PlaceItem({
  announces,
  children,
}: {
  readonly announces: boolean;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <span className="status-item muted cursor-place" aria-live={announces ? 'polite' : 'off'}>
      {children}
    </span>
  );
}
