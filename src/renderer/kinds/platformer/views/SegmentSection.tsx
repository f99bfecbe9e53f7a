import type { ReactNode } from 'react';
import { mean, sum } from '../../../../shared/numbers.ts';
import { clockTime, counted } from '../../../../shared/words.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { Section } from '../../../widgets/panel.tsx';
import { level } from '../model/level.ts';
import { useTiming } from '../model/timing.ts';

const ARRANGING = ['insert', 'duplicate', 'earlier', 'later', 'delete'];

function Gauge({ label, value }: { readonly label: 'Asked' | 'Level'; readonly value: number }): ReactNode {
  return (
    <div className={`gauge ${label.toLowerCase()}`}>
      <span className="muted">{label}</span>
      <span className="gauge-bar" style={{ backgroundSize: `${value * 100}% 100%` }} />
      <span>{value.toFixed(2)}</span>
    </div>
  );
}

export function SegmentSection(): ReactNode {
  const selection = useSession((session) => session.selection);
  const all = level.useShown((document) => document.segments);
  const allFits = useTiming((timing) => timing.fits);
  const segments = selection.flatMap((index) => all[index] ?? []);
  const fits = selection.flatMap((index) => allFits[index] ?? []);
  if (fits.length === 0) {
    return (
      <Section title="Segments" aside={<span className="muted">{all.length}</span>}>
        <p className="muted">
          Click a segment to lock or regenerate it. What you paint is pinned, and generating leaves it alone.
        </p>
        <CommandButton id="alternatives.show" text="Whole-level alternatives" look="plain" />
      </Section>
    );
  }
  const targets = fits.flatMap(({ target }) => target ?? []);
  const pins = sum(segments.map((segment) => segment.pins.length));
  const times = `${clockTime(fits[0].startSeconds)} – ${clockTime(fits[fits.length - 1].endSeconds)}`;
  return (
    <Section
      title={fits.length === 1 ? `Segment ${selection[0] + 1}` : counted(fits.length, 'segment')}
      aside={<span className="muted">{times}</span>}
    >
      <div className="gauges">
        {targets.length > 0 && <Gauge label="Asked" value={mean(targets)} />}
        <Gauge label="Level" value={mean(fits.map(({ difficulty }) => difficulty))} />
      </div>
      <div className="button-row">
        <CommandButton id="piece.regenerate" text="Regenerate" look="plain" />
        <CommandButton id={segments.every(({ locked }) => locked) ? 'piece.unlock' : 'piece.lock'} text look="plain" />
      </div>
      <CommandButton id="alternatives.show" text look="plain" />
      <div className="button-row">
        {ARRANGING.map((name) => (
          <CommandButton key={name} id={`segment.${name}`} />
        ))}
      </div>
      {pins > 0 && (
        <p className="muted">
          {counted(pins, 'pinned tile')}. <CommandButton id="edit.unpin" text="Unpin" look="link" />
        </p>
      )}
    </Section>
  );
}
