import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { multiplierOf } from '../../../../shared/games/runner/game.ts';
import { TAP_SECONDS } from '../../../../shared/games/runner/level.ts';
import { counted, percent } from '../../../../shared/words.ts';
import { PlayCard, PlayFrame } from '../../../play/PlayFrame.tsx';
import { showDialog } from '../../../shell/dialogs/dialogs.ts';
import { useEnvironment } from '../../../shell/environment.ts';
import { audio } from '../../../song/playback.ts';
import { keepFocus } from '../../../widgets/Tip.tsx';
import { runner } from '../model/level.ts';
import { takeRecording } from '../model/own-presses.ts';
import { calibrate } from './Calibration.tsx';
import { type Mode, Run } from './run.ts';

type Wish = 'again' | 'calibrate';

interface RunProps {
  readonly run: Run;
  close(wish: Wish | null): void;
}

const JUMP_HINTS = { 'Space, click or pad': 'Jump', Hold: 'Float' };
const LOOKS: Readonly<Record<Mode, { title: string; hints: Readonly<Record<string, string>> }>> = {
  play: { title: 'Playing', hints: { ...JUMP_HINTS, R: 'Again' } },
  watch: { title: 'Watching', hints: { R: 'Again' } },
  tap: { title: 'Tapping along', hints: JUMP_HINTS },
};

function Status({ run, close }: RunProps): ReactNode {
  const { score, greens, hits, streak, presses } = useStore(run.tally);
  const { mode, latencySeconds } = run.options;
  if (mode === 'tap') {
    return (
      <span role="status" aria-label="Recorded">
        {counted(presses, 'press', 'presses')} recorded. Leaving keeps them.
      </span>
    );
  }
  return (
    <>
      <strong className="runner-score" role="timer" aria-label="Score">
        {score}
      </strong>
      <span className="accent">×{multiplierOf(streak)}</span>
      <span>{counted(greens, 'green')}</span>
      <span>{counted(hits, 'stumble')}</span>
      <button type="button" className="link" onMouseDown={keepFocus} onClick={() => close('calibrate')}>
        Latency {Math.round(latencySeconds * 1000)} ms
      </button>
    </>
  );
}

function Result({ run, close }: RunProps): ReactNode {
  const { score, greens, hits, presses, isOver } = useStore(run.tally);
  if (!isOver) return null;
  if (run.options.mode === 'tap') {
    return (
      <PlayCard title={`${counted(presses, 'press', 'presses')} recorded`}>
        <button type="button" className="primary" onClick={() => close(null)}>
          Back to the editor
        </button>
      </PlayCard>
    );
  }
  const perfect = run.perfect();
  return (
    <PlayCard title="Finished">
      <strong className="runner-score">{score} points</strong>
      <p>
        {greens} of {counted(Math.max(greens, perfect.greens), 'green')}, {counted(hits, 'stumble')}
      </p>
      {perfect.score > 0 && <p className="muted">{percent(score / perfect.score)} of a run exactly on the beat</p>}
      <div className="button-row">
        <button type="button" className="primary" onClick={() => close('again')}>
          Again
        </button>
        <button type="button" className="plain" onClick={() => close(null)}>
          Edit the level
        </button>
      </div>
    </PlayCard>
  );
}

function keepTaps({ presses }: Run): Promise<void> | undefined {
  if (presses.length === 0) return undefined;
  const startSeconds = Math.max(0, presses[0].startSeconds - TAP_SECONDS);
  return takeRecording('recording', {
    startSeconds,
    endSeconds: presses[presses.length - 1].endSeconds + TAP_SECONDS,
    presses,
  });
}

/** Fills the window with the game until the user leaves it. */
export async function playRunner(mode: Mode, startSeconds: number): Promise<void> {
  audio.pause();
  const document = runner.present();
  const level = mode === 'tap' ? { ...document, presses: [], elements: [] } : document;
  const latencySeconds = useEnvironment.getState().settings.latencyMilliseconds / 1000;
  let run!: Run;
  const wish = await showDialog<Wish>((close) => {
    run = new Run({ mode, level, songAddress: audio.src, startSeconds, latencySeconds, onAgain: () => close('again') });
    return (
      <PlayFrame {...LOOKS[mode]} game={run} status={<Status run={run} close={close} />} onLeave={() => close(null)}>
        <Result run={run} close={close} />
      </PlayFrame>
    );
  });
  run.stop();
  if (mode === 'tap') await keepTaps(run);
  if (wish === 'calibrate') await calibrate();
  if (wish !== null) await playRunner(mode, startSeconds);
}
