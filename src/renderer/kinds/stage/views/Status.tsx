import type { ReactNode } from 'react';
import { stageOf } from '../../../../shared/games/rpg/document.ts';
import { WIN_RATE_TOLERANCE } from '../../../../shared/games/rpg/evaluation.ts';
import { strategyCount } from '../../../../shared/games/rpg/simulator.ts';
import { percent } from '../../../../shared/words.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { VerdictItem } from '../../../widgets/status.tsx';
import { evaluationOf, stage } from '../model.ts';

export function Status(): ReactNode {
  const document = stage.useShown((shown) => shown);
  const { winRate } = evaluationOf(document);
  const strategies = strategyCount(stageOf(document.events));
  const miss = winRate - document.goal.winRate;
  const isMet = Math.abs(miss) <= WIN_RATE_TOLERANCE;
  return (
    <VerdictItem outcome={isMet ? 'good' : 'flawed'}>
      {isMet ? 'Balanced' : miss > 0 ? 'Too easy' : 'Too hard'}: {winRate * strategies} of {strategies} strategies win (
      {percent(winRate)}){!isMet && <CommandButton id="generate" text="Rebalance" look="link" />}
    </VerdictItem>
  );
}
