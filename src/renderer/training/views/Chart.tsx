import type { ReactNode } from 'react';
import type { Point } from '../run.ts';
import { figureText, METRICS } from '../wording.ts';

const SHARE_OF_MARGIN = 0.08;
/** The first losses dwarf the rest, which would be drawn as a flat line. */
const SHARE_LEFT_OFF_SCALE = 0.06;

/** One figure over a model's training, which runs from the left edge to the right. */
export function Chart({ metric, points }: { readonly metric: string; readonly points: readonly Point[] }): ReactNode {
  const [title, better] = METRICS[metric];
  const series = points.flatMap(({ done, metrics }) => (metric in metrics ? [{ done, value: metrics[metric] }] : []));
  const values = series.map(({ value }) => value);
  const scaled = values.slice(Math.floor(values.length * SHARE_LEFT_OFF_SCALE));
  const [low, high] = [Math.min(...scaled), Math.max(...scaled)];
  const height = (value: number): number => (high === low ? 0.5 : (high - value) / (high - low));
  // The first point is drawn to itself, so that a lone one shows as a dot.
  const line = `M${[series[0], ...series].map(({ done, value }) => `${done} ${height(value)}`).join('L')}`;
  const [first, last] = [values[0], values[values.length - 1]].map(figureText);
  return (
    <figure className="chart">
      <figcaption>
        <span className="clipped">
          {title} {better && <span className="muted">({better} is better)</span>}
        </span>
        <strong>{last}</strong>
      </figcaption>
      <div className="chart-scale muted" aria-hidden>
        <span>{figureText(high)}</span>
        <span>{figureText(low)}</span>
      </div>
      <svg
        viewBox={`0 ${-SHARE_OF_MARGIN} 1 ${1 + 2 * SHARE_OF_MARGIN}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${title} has gone from ${first} to ${last}`}
      >
        <path className="grid" d="M0 0H1M0 0.5H1M0 1H1" />
        <path className="line" d={line} />
      </svg>
    </figure>
  );
}
