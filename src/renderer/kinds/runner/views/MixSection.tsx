import type { ReactNode } from 'react';
import { ELEMENT_KINDS, type ElementKind } from '../../../../shared/games/runner/level.ts';
import { roundTo, sum } from '../../../../shared/numbers.ts';
import { capitalised, percent } from '../../../../shared/words.ts';
import { Drawing, type Painter } from '../../../canvas/Drawing.tsx';
import { useTheme } from '../../../shell/theme.ts';
import { Section } from '../../../widgets/panel.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { tune, useFitness } from '../model/generation.ts';
import { runner } from '../model/level.ts';

const LARGEST_SHARE = 0.5;

const fitnessCurve: Painter = {
  sources: [useFitness],
  draw(context, { width, height }) {
    const { points } = useFitness.getState();
    const { accent, muted } = useTheme.getState();
    const values = points.flatMap(({ best, mean }) => [best, mean]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    for (const [series, colour, lineWidth] of [['mean', muted, 1] as const, ['best', accent, 2] as const]) {
      context.beginPath();
      for (const point of points) {
        const share = (point[series] - low) / (high - low || 1);
        context.lineTo(4 + ((width - 8) * point.epoch) / point.epochs, height - 4 - (height - 8) * share);
      }
      Object.assign(context, { strokeStyle: colour, lineWidth, lineJoin: 'round' });
      context.stroke();
    }
  },
};

function Fitness(): ReactNode {
  const { points } = useFitness();
  if (points.length === 0) return null;
  const [first, latest] = [points[0], points[points.length - 1]];
  const rise = `${Math.round(first.best)} → ${Math.round(latest.best)}`;
  return (
    <div className="field">
      <div className="field-label">
        Fitness <span>{rise}</span>
      </div>
      <div
        className="fitness"
        role="img"
        aria-label={`Fitness curve: ${rise}`}
        title={`The best layout and the mean of all, over ${latest.epoch} epochs`}
      >
        <Drawing painter={fitnessCurve} />
      </div>
    </div>
  );
}

function setShare(kind: ElementKind, share: number, gesture: symbol): void {
  const { mix } = runner.present();
  const room = 1 - sum(ELEMENT_KINDS.map((other) => (other === kind ? 0 : mix[other])));
  tune('change of mix', { mix: { ...mix, [kind]: Math.max(0, roundTo(Math.min(share, room), 10)) } }, gesture);
}

export function MixSection(): ReactNode {
  const { mix, elements } = runner.usePresent((document) => document);
  return (
    <Section title="Elements" aside={<span className="muted">{elements.length}</span>}>
      <div className="mix">
        {ELEMENT_KINDS.map((kind) => (
          <Slider
            key={kind}
            label={`${capitalised(kind)}s`}
            thumbs={[`Share of ${kind}s`]}
            values={[mix[kind]]}
            valueText={percent(mix[kind])}
            {...{ min: 0, max: Math.max(LARGEST_SHARE, mix[kind]), step: 0.01 }}
            onChange={([share], gesture) => setShare(kind, share, gesture)}
          />
        ))}
      </div>
      <Fitness />
    </Section>
  );
}
