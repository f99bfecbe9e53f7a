import type { ReactNode } from 'react';
import { percent } from '../../../shared/words.ts';
import { choosing, nameOf } from './Cards.tsx';
import { keptApart } from './dots.ts';
import { currentSource, point, useAlternatives } from './state.ts';

const QUALITY_STEP = 0.1;

/** Quality against variety, with a dot for each find that works as its thumbnail does. */
export function Plot(): ReactNode {
  const found = useAlternatives((state) => state.found);
  const pointed = useAlternatives((state) => state.pointed);
  const facts = found.map((option) => currentSource().factsOf(option));
  const farthest = Math.max(Number.MIN_VALUE, ...facts.map(({ distance }) => distance));
  const worst = Math.min(1 - QUALITY_STEP, ...facts.map(({ quality }) => quality));
  const lowest = Math.floor(worst / QUALITY_STEP) * QUALITY_STEP;
  const dots = keptApart(
    facts.map(({ distance, quality }) => ({ x: distance / farthest, y: (quality - lowest) / (1 - lowest) })),
  );
  return (
    <figure className="plot" aria-label="Quality against variety">
      <div className="plot-axis upright">
        <span>{percent(lowest)}</span> Quality <span>100%</span>
      </div>
      <div className="plot-area">
        {found.map((option, index) => (
          <button
            key={nameOf(option)}
            type="button"
            className="dot"
            tabIndex={-1}
            data-pointed={option === pointed}
            style={{ left: `${100 * dots[index].x}%`, bottom: `${100 * dots[index].y}%` }}
            onPointerEnter={() => point(option)}
            onPointerLeave={() => point(null)}
            {...choosing(option)}
          >
            {nameOf(option)}
          </button>
        ))}
      </div>
      <div className="plot-axis">
        <span>As it is</span> Variety <span>Most different</span>
      </div>
    </figure>
  );
}
