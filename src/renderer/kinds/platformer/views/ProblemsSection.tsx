import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { PROBLEM_NAMES, type Problem } from '../../../../shared/level/problems.ts';
import { scrollToColumn } from '../../../canvas/camera.ts';
import { Section } from '../../../widgets/panel.tsx';
import { keepFocus } from '../../../widgets/Tip.tsx';
import { moveCursor } from '../editing/canvas-input.ts';
import { proposeFix } from '../model/fix.ts';
import { useVerdict } from '../model/verdict.ts';

const MOST_LISTED = 30;

export function showProblem(problem: Problem): void {
  scrollToColumn(problem.column);
  moveCursor(problem);
}

function ProblemRow({ problem, stale }: { readonly problem: Problem; readonly stale: boolean }): ReactNode {
  const { kind, row, column } = problem;
  const name = PROBLEM_NAMES[kind];
  return (
    <li>
      <button type="button" className="quiet problem" onMouseDown={keepFocus} onClick={() => showProblem(problem)}>
        {kind === 'stuck' ? <CircleX className="danger" /> : <TriangleAlert className="warning" />}
        <span>
          {name}
          <small className="muted">
            column {column}, row {row}
          </small>
        </span>
      </button>
      <button
        type="button"
        className="link"
        aria-label={`Fix: ${name}`}
        disabled={stale}
        onMouseDown={keepFocus}
        onClick={() => proposeFix(problem)}
      >
        Fix
      </button>
    </li>
  );
}

export function ProblemsSection(): ReactNode {
  const { check, stale } = useVerdict();
  if (!check || check.problems.length === 0) return null;
  const { problems } = check;
  return (
    <Section title="Problems" aside={<span className="muted">{problems.length}</span>}>
      <ul className="problems">
        {problems.slice(0, MOST_LISTED).map((problem) => (
          <ProblemRow key={`${problem.kind} ${problem.row} ${problem.column}`} problem={problem} stale={stale} />
        ))}
      </ul>
      {problems.length > MOST_LISTED && <p className="muted">And {problems.length - MOST_LISTED} more further on.</p>}
    </Section>
  );
}
