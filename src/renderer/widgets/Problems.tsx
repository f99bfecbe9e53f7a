import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Section } from './panel.tsx';
import { keepFocus } from './Tip.tsx';

const MOST_LISTED = 30;

export interface ListedProblem {
  readonly key: string;
  readonly name: string;
  readonly place: string;
  /** It stops the player, and is no mere blemish. */
  readonly isGrave?: boolean;
  show(): void;
  readonly remedy?: { readonly label: string; readonly disabled?: boolean; run(): void };
}

function ProblemRow({ name, place, isGrave, show, remedy }: Omit<ListedProblem, 'key'>): ReactNode {
  return (
    <li>
      <button type="button" className="quiet problem" onMouseDown={keepFocus} onClick={show}>
        {isGrave ? <CircleX className="danger" /> : <TriangleAlert className="warning" />}
        <span>
          {name} <small className="muted">{place}</small>
        </span>
      </button>
      {remedy && (
        <button
          type="button"
          className="link"
          aria-label={`${remedy.label}: ${name}`}
          disabled={remedy.disabled}
          onMouseDown={keepFocus}
          onClick={remedy.run}
        >
          {remedy.label}
        </button>
      )}
    </li>
  );
}

interface ProblemsProps<Problem> {
  readonly problems: readonly Problem[];
  describe(problem: Problem): ListedProblem;
}

/** The part of the side panel that lists what a check found, if it found anything. */
export function Problems<Problem>({ problems, describe }: ProblemsProps<Problem>): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Section title="Problems" aside={<span className="muted">{problems.length}</span>}>
      <ul className="problems">
        {problems
          .slice(0, MOST_LISTED)
          .map(describe)
          .map(({ key, ...row }) => (
            <ProblemRow key={key} {...row} />
          ))}
      </ul>
      {problems.length > MOST_LISTED && <p className="muted">And {problems.length - MOST_LISTED} more.</p>}
    </Section>
  );
}
