import { CircleCheck, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { stageOf } from '../../../../shared/games/rpg/document.ts';
import { WIN_RATE_TOLERANCE } from '../../../../shared/games/rpg/evaluation.ts';
import { strategyCount } from '../../../../shared/games/rpg/simulator.ts';
import { percent } from '../../../../shared/words.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { evaluationOf, stage } from '../model.ts';

export function Status(): ReactNode {
  const document = stage.useShown((shown) => shown);
  const { winRate } = evaluationOf(document);
  const strategies = strategyCount(stageOf(document.events));
  const miss = winRate - document.goal.winRate;
  const isMet = Math.abs(miss) <= WIN_RATE_TOLERANCE;
  return (
    <span className="status-item" role="status" aria-label="Verdict">
      {isMet ? <CircleCheck className="good" /> : <TriangleAlert className="warning" />}
      {isMet ? 'Balanced' : miss > 0 ? 'Too easy' : 'Too hard'}: {winRate * strategies} of {strategies} strategies win (
      {percent(winRate)}){!isMet && <CommandButton id="generate" text="Rebalance" look="link" />}
    </span>
  );
}
