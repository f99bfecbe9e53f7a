import type { ReactNode } from 'react';
import { LEAST_WIN_RATE, MOST_WIN_RATE, TERMS, type Term } from '../../../../shared/games/rpg/evaluation.ts';
import { percent } from '../../../../shared/words.ts';
import { Section } from '../../../widgets/panel.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { evaluationOf, stage } from '../model.ts';
import { RulesSection, TERM_NAMES, Weights } from './settings.tsx';

function WinRateSection(): ReactNode {
  const wanted = stage.usePresent(({ goal }) => goal.winRate);
  const { winRate } = stage.useShown(evaluationOf);
  return (
    <Section title="Win rate" aside={<strong>{percent(winRate)}</strong>}>
      <Slider
        label="Wanted"
        thumbs={['Wanted win rate']}
        values={[wanted]}
        valueText={percent(wanted)}
        min={LEAST_WIN_RATE}
        max={MOST_WIN_RATE}
        step={0.01}
        onChange={([rate], gesture) =>
          stage.edit('change of win rate', (now) => ({ ...now, goal: { ...now.goal, winRate: rate } }), gesture)
        }
      />
    </Section>
  );
}

function TermGauge({ term, value }: { readonly term: Term; readonly value: number }): ReactNode {
  return (
    <li className="gauge term">
      <span>{TERM_NAMES[term]}</span>
      <span className="gauge-bar asked" style={{ backgroundSize: `${100 * value}% 100%` }} />
      <span className="muted">{value.toFixed(2)}</span>
    </li>
  );
}

function ScoreSection(): ReactNode {
  const { score, terms } = stage.useShown(evaluationOf);
  return (
    <Section title="Score" aside={<strong>{score.toFixed(2)}</strong>}>
      <ul className="gauges">
        {TERMS.map((term) => (
          <TermGauge key={term} term={term} value={terms[term]} />
        ))}
      </ul>
      <Weights />
    </Section>
  );
}

export function Panel(): ReactNode {
  return (
    <>
      <WinRateSection />
      <ScoreSection />
      <RulesSection />
    </>
  );
}
