import { type ReactNode, useMemo } from 'react';
import { tileAtlas } from '../../../shared/art/atlas.ts';
import { widthOf } from '../../../shared/level/rows.ts';
import type { PressesSample, Sample, StageSample, TilesSample } from '../../../shared/training/samples.ts';
import { percent } from '../../../shared/words.ts';
import { Drawing, type Painter } from '../../canvas/Drawing.tsx';
import { drawTiles } from '../../canvas/pictures.ts';

function Tiles({ sample }: { readonly sample: TilesSample }): ReactNode {
  const painter = useMemo<Painter>(() => {
    const { game, legend, rows } = sample;
    const atlas = tileAtlas(game, legend);
    return {
      sources: [],
      draw(context, { width, height }) {
        context.fillStyle = atlas.background;
        context.fillRect(0, 0, width, height);
        // Whole pixels for each tile, and then scaled as one, so that no seams show between them.
        const tile = Math.ceil(width / widthOf(rows));
        const whole = new OffscreenCanvas(tile * widthOf(rows), tile * rows.length);
        const area = { left: 0, top: 0, right: Infinity, bottom: Infinity };
        const layer = whole.getContext('2d');
        if (layer) drawTiles(layer, atlas, rows, area, tile);
        context.drawImage(whole, 0, 0, width, height);
      },
    };
  }, [sample]);
  return <Drawing painter={painter} />;
}

function Battles({ sample: { battles } }: { readonly sample: StageSample }): ReactNode {
  const [mostHp, mostAttack] = (['hp', 'attack'] as const).map((key) =>
    Math.max(...battles.map((battle) => battle[key])),
  );
  const bars = (key: 'hp' | 'attack', most: number, offset: number): string =>
    battles.map((battle, index) => `M${index + offset} 1v${(-0.9 * battle[key]) / most}h0.3V1Z`).join('');
  return (
    <svg viewBox={`0 0 ${battles.length} 1`} preserveAspectRatio="none" aria-hidden>
      <path className="first" d={bars('hp', mostHp, 0.18)} />
      <path className="second" d={bars('attack', mostAttack, 0.52)} />
    </svg>
  );
}

function Presses({ sample: { charted, pressed } }: { readonly sample: PressesSample }): ReactNode {
  const marks = (shares: readonly number[], top: number): string =>
    shares.map((share) => `M${share} ${top}h0.004v0.36h-0.004Z`).join('');
  return (
    <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
      <path className="second" d={marks(charted, 0.1)} />
      <path className="first" d={marks(pressed, 0.54)} />
    </svg>
  );
}

function keyOf(sample: Sample): string {
  if (sample.type === 'presses') return ": the chart's notes above, and its presses below";
  if (sample.type === 'tiles') return '';
  const recoveries = sample.battles.flatMap(({ recovery }) => (recovery === null ? [] : percent(recovery)));
  return `: each enemy's HP and then its attack; recoveries of ${recoveries.join(', ')}`;
}

export function SampleView({ sample }: { readonly sample: Sample }): ReactNode {
  const ratio = sample.type === 'tiles' ? widthOf(sample.rows) / sample.rows.length : sample.type === 'stage' ? 2.5 : 8;
  return (
    <figure className="sample" style={{ flexGrow: ratio }}>
      <div style={{ aspectRatio: ratio }}>
        {sample.type === 'tiles' && <Tiles sample={sample} />}
        {sample.type === 'stage' && <Battles sample={sample} />}
        {sample.type === 'presses' && <Presses sample={sample} />}
      </div>
      <figcaption className="muted">
        {sample.caption}
        {keyOf(sample)}
      </figcaption>
    </figure>
  );
}
