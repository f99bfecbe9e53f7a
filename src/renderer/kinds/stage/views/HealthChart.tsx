import { type ReactNode, useMemo } from 'react';
import { type StageDocument, stageOf } from '../../../../shared/games/rpg/document.ts';
import { playStrategy, winningStrategies } from '../../../../shared/games/rpg/simulator.ts';
import { mean } from '../../../../shared/numbers.ts';

/** Of more winning strategies than this, an even sample is drawn. */
const MOST_LINES = 200;
const GRID = [1, 0.75, 0.5, 0.25, 0];

function runsOf({ events, rules }: StageDocument): (readonly number[])[] {
  const battles = stageOf(events);
  const winners = winningStrategies(battles, rules);
  // An odd stride, since an even one would keep to one choice in the last battle.
  const stride = Math.floor(winners.length / MOST_LINES) | 1;
  return winners.filter((_, index) => index % stride === 0).map((one) => playStrategy(battles, one, rules).health);
}

/** The hero's health along each winning strategy. Each event takes the width of its card above. */
export function HealthChart({ document }: { readonly document: StageDocument }): ReactNode {
  const runs = useMemo(() => runsOf(document), [document]);
  const { heroHp } = document.rules;
  const { length } = document.events;
  const pathOf = (health: readonly number[]): string =>
    `M${health.map((hp, at) => `${at} ${1 - hp / heroHp}`).join('L')}`;
  const average = runs[0]?.map((_, at) => mean(runs.map((health) => health[at])));
  const summary = average
    ? `The hero's health along the winning strategies. On average it ends at ${Math.round(average[length])} HP.`
    : 'No strategy wins.';
  return (
    <figure className="health-chart">
      <div className="health-plot">
        <ul className="health-scale muted" aria-hidden>
          {GRID.map((share) => (
            <li key={share}>{Math.round(share * heroHp)}</li>
          ))}
        </ul>
        <svg viewBox={`0 0 ${length} 1`} preserveAspectRatio="none" role="img" aria-label={summary}>
          <path className="grid" d={GRID.map((share) => `M0 ${share}H${length}`).join('')} />
          <path className="grid" d={document.events.map((_, index) => `M${index + 1} 0V1`).join('')} />
          {[...new Set(runs.map(pathOf))].map((path) => (
            <path key={path} className="run" d={path} />
          ))}
          {average && <path className="average" d={pathOf(average)} />}
        </svg>
      </div>
      <figcaption className="muted">{summary}</figcaption>
    </figure>
  );
}
