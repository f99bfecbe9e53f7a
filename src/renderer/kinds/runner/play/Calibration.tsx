import type { ReactNode } from 'react';
import { createStore, useStore } from 'zustand';
import { RUNNER_COLOURS } from '../../../../shared/games/runner/drawing.ts';
import {
  CALIBRATION_TAPS,
  CLICK_SECONDS,
  delayOf,
  LATENCY_MILLISECONDS,
  latencyOf,
} from '../../../../shared/games/runner/latency.ts';
import { TICKS_PER_SECOND } from '../../../../shared/games/runner/level.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Size } from '../../../canvas/Drawing.tsx';
import type { Input } from '../../../play/controls.ts';
import { type Playable, PlayCard, PlayFrame } from '../../../play/PlayFrame.tsx';
import { showDialog } from '../../../shell/dialogs/dialogs.ts';
import { changeSettings, useEnvironment } from '../../../shell/environment.ts';
import { audio, clickingWav, wavAddress } from '../../../song/playback.ts';
import { Slider } from '../../../widgets/Slider.tsx';
import { type Action, BINDINGS, OneButton } from './button.ts';
import { SongClock } from './song-clock.ts';

const CLICKS = 400;

/** Times taps against clicks, by the very clock and controls that the game uses. Nothing moves with the clicks, since the ear must judge them. */
class Metronome implements Playable<Action> {
  readonly tickSeconds = 1 / TICKS_PER_SECOND;
  readonly bindings = BINDINGS;
  readonly findings = createStore(() => ({
    taps: [] as readonly number[],
    milliseconds: useEnvironment.getState().settings.latencyMilliseconds,
  }));

  private readonly times = range(CLICKS).map((click) => (click + 1) * CLICK_SECONDS);
  private readonly address = wavAddress(clickingWav((CLICKS + 1) * CLICK_SECONDS, this.times));
  private readonly song = new SongClock(this.address, 0, 0);
  private readonly button = new OneButton();
  private ticks = 0;
  private wasDown = false;

  clock(): number {
    return this.song.read();
  }

  setPaused(paused: boolean): void {
    this.song.setPaused(paused);
  }

  tick(input: Input<Action>): void {
    const isDown = this.button.read(input);
    if (isDown && !this.wasDown) {
      const taps = [...this.findings.getState().taps, this.ticks * this.tickSeconds];
      this.findings.setState(({ milliseconds }) => ({ taps, milliseconds: latencyOf(taps) ?? milliseconds }));
    }
    this.wasDown = isDown;
    this.ticks++;
  }

  draw(context: CanvasRenderingContext2D, { width, height }: Size): void {
    const [click, y] = [0.38 * width, 0.78 * height];
    const xOf = (seconds: number): number => click + (0.6 * width * seconds) / CLICK_SECONDS;
    context.fillStyle = RUNNER_COLOURS.sky;
    context.fillRect(0, 0, width, height);
    context.fillStyle = RUNNER_COLOURS.guideline;
    context.font = '12px "Inter Variable", sans-serif';
    context.textAlign = 'center';
    context.fillRect(xOf(-0.2), y, xOf(0.55) - xOf(-0.2), 1);
    for (const tenths of range(7).map((step) => step - 1)) {
      context.fillRect(xOf(tenths / 10), y, 1, 8);
      context.fillText(tenths === 0 ? 'the click' : `${tenths * 100} ms`, xOf(tenths / 10), y + 24);
    }
    context.fillStyle = RUNNER_COLOURS.runner;
    for (const tap of this.findings.getState().taps.slice(-CALIBRATION_TAPS))
      context.fillRect(xOf(delayOf(tap)) - 1, y - 36, 3, 36);
  }

  stop(): void {
    this.song.stop();
    this.button.stop();
    URL.revokeObjectURL(this.address);
  }
}

function Findings({ metronome, onUse }: { readonly metronome: Metronome; onUse(): void }): ReactNode {
  const { taps, milliseconds } = useStore(metronome.findings);
  const missing = CALIBRATION_TAPS - taps.length;
  const verdict =
    latencyOf(taps) === undefined ? 'Your taps do not agree yet. Go on.' : 'Measured. Go on tapping to refine it.';
  return (
    <PlayCard title="Tap on each click that you hear">
      <p className="muted">{missing > 0 ? `${missing} more to go.` : verdict}</p>
      <div className="latency">
        <Slider
          label="Latency"
          thumbs={['Latency']}
          values={[milliseconds]}
          valueText={`${milliseconds} ms`}
          {...LATENCY_MILLISECONDS}
          step={1}
          onChange={([changed]) => metronome.findings.setState({ milliseconds: changed })}
        />
      </div>
      <button type="button" className="primary" onClick={onUse}>
        Use this latency
      </button>
    </PlayCard>
  );
}

/** Measures how late the user's presses come after a sound, for play and for tapping along. */
export async function calibrate(): Promise<void> {
  audio.pause();
  const metronome = new Metronome();
  const isWanted = await showDialog<boolean>((close) => (
    <PlayFrame
      title="Latency"
      game={metronome}
      status={null}
      hints={{ 'Space, click or pad': 'Tap' }}
      onLeave={() => close(null)}
    >
      <Findings metronome={metronome} onUse={() => close(true)} />
    </PlayFrame>
  ));
  metronome.stop();
  if (isWanted) await changeSettings({ latencyMilliseconds: metronome.findings.getState().milliseconds });
}
