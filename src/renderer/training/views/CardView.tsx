import type { ReactNode } from 'react';
import type { CardSummary } from '../../../shared/training/packs.ts';
import { clockTime } from '../../../shared/words.ts';
import { figureText, spelledOut } from '../wording.ts';

/** The numbers in a value, each under the names that lead to it. */
function figuresIn(value: unknown, name = ''): [string, number][] {
  if (typeof value === 'number') return [[name, value]];
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) => figuresIn(inner, `${name}${name && ': '}${spelledOut(key)}`));
}

/** A card's scores come in groups, such as the model's and its baseline's, which are set side by side. */
function Scores({ scores }: Pick<CardSummary, 'scores'>): ReactNode {
  const groups = Object.entries(scores)
    .map(([name, value]) => ({ name, figures: new Map(figuresIn(value)) }))
    .filter(({ figures }) => figures.size > 0);
  const measures = [...new Set(groups.flatMap(({ figures }) => [...figures.keys()]))];
  return (
    <table className="scores">
      <thead>
        <tr>
          <td />
          {groups.map(({ name }) => (
            <th key={name} scope="col">
              {spelledOut(name)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {measures.map((measure) => (
          <tr key={measure}>
            <th scope="row">{measure || 'Score'}</th>
            {groups.map(({ name, figures }) => (
              <td key={name}>{figures.has(measure) && figureText(figures.get(measure) ?? 0)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CardView({ card }: { readonly card: CardSummary }): ReactNode {
  return (
    <div className="model-card">
      <p>{card.description}</p>
      <p className="muted">
        {card.data.replace(/\.$/, '')}. {card.steps.toLocaleString('en')} steps in {clockTime(card.trainingSeconds)}, on{' '}
        {card.backend}.
      </p>
      <Scores scores={card.scores} />
    </div>
  );
}
