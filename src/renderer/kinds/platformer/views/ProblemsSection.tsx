import type { ReactNode } from 'react';
import { PROBLEM_NAMES, type Problem } from '../../../../shared/level/problems.ts';
import { scrollToColumn } from '../../../canvas/camera.ts';
import { type ListedProblem, Problems } from '../../../widgets/Problems.tsx';
import { moveCursor } from '../editing/canvas-input.ts';
import { proposeFix } from '../model/fix.ts';
import { useVerdict } from '../model/verdict.ts';

export function showProblem(problem: Problem): void {
  scrollToColumn(problem.column);
  moveCursor(problem);
}

export function ProblemsSection(): ReactNode {
  const { check, stale } = useVerdict();
  const describe = (problem: Problem): ListedProblem => ({
    key: `${problem.kind} ${problem.row} ${problem.column}`,
    name: PROBLEM_NAMES[problem.kind],
    place: `column ${problem.column}, row ${problem.row}`,
    isGrave: problem.kind === 'stuck',
    show: () => showProblem(problem),
    remedy: { label: 'Fix', disabled: stale, run: () => proposeFix(problem) },
  });
  return <Problems problems={check?.problems ?? []} describe={describe} />;
}
