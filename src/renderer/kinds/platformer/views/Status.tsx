import { Clock, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { mean } from '../../../../shared/numbers.ts';
import { paceOf } from '../../../../shared/players.ts';
import { counted, percent } from '../../../../shared/words.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { PlaceItem, VerdictItem } from '../../../widgets/status.tsx';
import { useCursor } from '../editing/editor-state.ts';
import { tileName } from '../editing/palette.ts';
import { isGenerating, level, shownLayout } from '../model/level.ts';
import { useTiming } from '../model/timing.ts';
import { useVerdict } from '../model/verdict.ts';
import { showProblem } from './ProblemsSection.tsx';

const VERDICTS = {
  playable: { outcome: 'good', text: 'Can be finished' },
  unplayable: { outcome: 'bad', text: 'Cannot be finished' },
  unknown: { outcome: 'unknown', text: 'No way through was found' },
  checking: { outcome: 'empty', text: 'Checking…' },
} as const;

function Verdict(): ReactNode {
  const { check, stale } = useVerdict();
  const { outcome, text } = VERDICTS[check?.verdict ?? 'checking'];
  const stuck = check?.problems.find(({ kind }) => kind === 'stuck');
  return (
    <VerdictItem outcome={outcome} stale={stale}>
      {text}
      {stuck && (
        <>
          <button type="button" className="link" onClick={() => showProblem(stuck)}>
            stuck at column {stuck.column}
          </button>
          <CommandButton id="level.fix" text look="plain" />
        </>
      )}
    </VerdictItem>
  );
}

function Warning({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <span className="status-item">
      <Clock className="warning" /> <span className="clipped">{children}</span>
    </span>
  );
}

function CurveFit(): ReactNode {
  const { fits, stale } = useTiming();
  const misfits = useTiming((timing) => timing.misfits.length);
  const curveSeconds = level.usePresent(({ curve }) => curve?.durationSeconds);
  const pace = level.usePresent(({ player }) => paceOf(player));
  if (curveSeconds === undefined) return null;
  const error = mean(fits.flatMap(({ difficulty, target }) => (target === null ? [] : Math.abs(difficulty - target))));
  const overrun = (fits.at(-1)?.endSeconds ?? 0) - curveSeconds;
  const drifted = fits.flatMap(({ driftSeconds }, index) => (driftSeconds === 0 ? [] : index + 1));
  return (
    <>
      <span className="status-item" role="status" aria-label="Fit" aria-busy={stale}>
        {misfits === 0 && `Within ${percent(Math.max(0.01, error))} of the curve`}
        {misfits > 0 && (
          <>
            <TriangleAlert className="warning" /> {counted(misfits, 'segment')} off the curve
            <CommandButton id="level.refit" text={`Regenerate ${misfits === 1 ? 'it' : 'them'}`} look="link" />
          </>
        )}
      </span>
      {drifted.length > 0 && (
        <Warning>
          {drifted.length === 1 ? `Locked segment ${drifted[0]} has` : `${drifted.length} locked segments have`} moved
          in the song
        </Warning>
      )}
      {Math.abs(overrun) > 1.5 * pace && (
        <Warning>
          Ends {Math.round(Math.abs(overrun))} s {overrun > 0 ? 'late' : 'early'}
        </Warning>
      )}
    </>
  );
}

function CursorPlace(): ReactNode {
  const { cell, byKeys } = useCursor();
  const tile = useSession(() => cell && shownLayout().rows[cell.row]?.[cell.column]);
  return (
    <PlaceItem announces={byKeys}>
      {cell && tile && `${tileName(tile)}, column ${cell.column}, row ${cell.row}`}
    </PlaceItem>
  );
}

export function Status(): ReactNode {
  if (useSession(isGenerating)) return null;
  return (
    <>
      <Verdict />
      <CurveFit />
      <CursorPlace />
    </>
  );
}
