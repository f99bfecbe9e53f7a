import type { ReactNode } from 'react';
import { stageFault } from '../../../../shared/games/rpg/document.ts';
import { withRules } from '../../../../shared/games/rpg/edits.ts';
import { MOST_WEIGHT, TERMS, type Term, weightsSchema } from '../../../../shared/games/rpg/evaluation.ts';
import { LARGEST_VALUE, MOST_GROWTH, type Rules } from '../../../../shared/games/rpg/rules.ts';
import { notify } from '../../../shell/notices.ts';
import { Fold } from '../../../widgets/Fold.tsx';
import { NumberField } from '../../../widgets/NumberField.tsx';
import { stage } from '../model.ts';

export const TERM_NAMES: Readonly<Record<Term, string>> = {
  winRate: 'Win rate as wanted',
  narrowEscapes: 'Narrow escapes',
  moderateNumbers: 'No extreme numbers',
  toughFinish: 'A close finish',
  earlyFights: 'Early fights pay',
  strongLateEnemies: 'Strong late enemies',
  mixedTactics: 'Needs mixed tactics',
};

function changeWeight(term: Term, weight: number, gesture: symbol): void {
  const weights = weightsSchema.safeParse({ ...stage.present().goal.weights, [term]: weight }).data;
  if (weights) stage.edit('change of weight', (now) => ({ ...now, goal: { ...now.goal, weights } }), gesture);
  else notify({ tone: 'warning', title: 'At least one weight must be above 0' });
}

export function Weights(): ReactNode {
  const weights = stage.usePresent(({ goal }) => goal.weights);
  return (
    <Fold title="Weights" className="number-list">
      {TERMS.map((term) => (
        <NumberField
          key={term}
          label={TERM_NAMES[term]}
          value={weights[term]}
          min={0}
          max={MOST_WEIGHT}
          fractions
          onChange={(weight, gesture) => changeWeight(term, weight, gesture)}
        />
      ))}
    </Fold>
  );
}

const NUMBERS = [
  { rule: 'heroHp', label: "Hero's HP", min: 1, max: LARGEST_VALUE },
  { rule: 'heroAttack', label: "Hero's attack", min: 1, max: LARGEST_VALUE },
  { rule: 'attackGrowth', label: 'A win multiplies it by', min: 1, max: MOST_GROWTH, fractions: true },
  { rule: 'retreatCost', label: 'HP lost in a retreat', min: 0, max: LARGEST_VALUE },
] as const;
const RANGES = [
  ['enemyHp', 'enemy HP'],
  ['enemyAttack', 'enemy attack'],
  ['bossHp', 'boss HP'],
  ['bossAttack', 'boss attack'],
] as const;

function changeRules(change: Partial<Rules>, gesture: symbol): void {
  const changed = withRules(stage.present(), { ...stage.present().rules, ...change });
  const fault = stageFault(changed.events, changed.rules);
  if (fault) notify({ tone: 'warning', title: 'A locked event would break that rule', detail: `In ${fault}.` });
  else stage.edit('change of rules', () => changed, gesture);
}

export function RulesSection(): ReactNode {
  const rules = stage.usePresent((document) => document.rules);
  return (
    <Fold title={<strong>Rules</strong>} className="section number-list">
      {NUMBERS.map(({ rule, ...field }) => (
        <NumberField
          key={rule}
          value={rules[rule]}
          {...field}
          onChange={(value, gesture) => changeRules({ [rule]: value }, gesture)}
        />
      ))}
      {RANGES.flatMap(([rule, name]) =>
        rules[rule].map((limit, end, [least, most]) => (
          <NumberField
            key={`${rule} ${end === 0 ? 'least' : 'most'}`}
            label={`${end === 0 ? 'Least' : 'Most'} ${name}`}
            value={limit}
            min={end === 0 ? 1 : least + 1}
            max={end === 0 ? most - 1 : LARGEST_VALUE}
            onChange={(value, gesture) => changeRules({ [rule]: rules[rule].with(end, value) }, gesture)}
          />
        )),
      )}
    </Fold>
  );
}
