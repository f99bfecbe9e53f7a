import type { ReactNode } from 'react';
import { mean, sum } from '../../../../shared/numbers.ts';
import { clockTime, counted } from '../../../../shared/words.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { NothingSelected, SelectedPieces } from '../../../widgets/pieces.tsx';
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
      <NothingSelected>
        Click a segment to lock or regenerate it. What you paint is pinned, and generating leaves it alone.
      </NothingSelected>
    );
  }
  const targets = fits.flatMap(({ target }) => target ?? []);
  const pins = sum(segments.map((segment) => segment.pins.length));
  const times = `${clockTime(fits[0].startSeconds)} – ${clockTime(fits[fits.length - 1].endSeconds)}`;
  const gauges = (
    <div className="gauges">
      {targets.length > 0 && <Gauge label="Asked" value={mean(targets)} />}
      <Gauge label="Level" value={mean(fits.map(({ difficulty }) => difficulty))} />
    </div>
  );
  return (
    <SelectedPieces place={times} facts={gauges}>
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
    </SelectedPieces>
  );
}
