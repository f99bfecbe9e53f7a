import { Pause, Play, Volume2, VolumeX, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { prepareCanvas, type Size } from '../canvas/Drawing.tsx';
import { changeSettings, useEnvironment } from '../shell/environment.ts';
import { together } from '../shell/stores.ts';
import { keepFocus } from '../widgets/Tip.tsx';
import { type Bindings, Controls, type Input, PAD } from './controls.ts';
import { type Loop, startLoop } from './loop.ts';

const FRAME_BINDINGS = {
  pause: { keys: ['KeyP'], pad: [PAD.start] },
  leave: { keys: [], pad: [PAD.back] },
  // These start games. Left to a browser, a second press would reload the page.
  nothing: { keys: ['F5', 'F6', 'F7', 'F8'], pad: [] },
};

/** A game that the frame can run. */
export interface Playable<Action extends string> extends Pick<Loop, 'tickSeconds' | 'clock'> {
  readonly bindings: Bindings<Action>;
  tick(input: Input<Action>): void;
  /** In CSS pixels. For `between`, see `Loop`. */
  draw(context: CanvasRenderingContext2D, size: Size, between: number): void;
  /** No ticks come during a pause; the game stops and starts its song. */
  setPaused(paused: boolean): void;
}

interface PlayFrameProps<Action extends string> {
  readonly title: string;
  readonly game: Playable<Action>;
  /** Scores and settings, beside the title. */
  readonly status: ReactNode;
  /** Keys, and what they do. */
  readonly hints: Readonly<Record<string, string>>;
  /** Shown over the game, such as a `PlayCard`. */
  readonly children?: ReactNode;
  onLeave(): void;
}

/** A message in the middle of the game. */
export function PlayCard({ title, children }: { readonly title: string; readonly children?: ReactNode }): ReactNode {
  return (
    <section className="play-card" role="status" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function IconButton(props: { readonly label: string; readonly children: ReactNode; onClick(): void }): ReactNode {
  const { label, ...rest } = props;
  return (
    <button type="button" className="quiet icon" aria-label={label} title={label} onMouseDown={keepFocus} {...rest} />
  );
}

function SoundButton(): ReactNode {
  const isOn = useEnvironment(({ settings }) => settings.gameSounds);
  return (
    <IconButton label={`Turn game sounds ${isOn ? 'off' : 'on'}`} onClick={() => changeSettings({ gameSounds: !isOn })}>
      {isOn ? <Volume2 /> : <VolumeX />}
    </IconButton>
  );
}

/** Fills the window with a game, and runs it. Open it with `showDialog`, which keeps the editor's keys away. */
export function PlayFrame<Action extends string>(props: PlayFrameProps<Action>): ReactNode {
  const { title, game, status, hints, children, onLeave } = props;
  const [canvas, setCanvas] = useState<HTMLCanvasElement | null>(null);
  const [focusedBefore] = useState(() => document.activeElement);
  const [showsPause, setShowsPause] = useState(false);
  const paused = useRef(false);

  const pause = (isPaused: boolean): void => {
    if (paused.current === isPaused) return;
    paused.current = isPaused;
    setShowsPause(isPaused);
    game.setPaused(isPaused);
  };
  const onPause = useEffectEvent(pause);
  const onLeaveButton = useEffectEvent(onLeave);

  useEffect(() => {
    const context = canvas?.getContext('2d');
    if (!canvas || !context) return undefined;
    const [controls, frameControls] = [new Controls(game.bindings), new Controls(FRAME_BINDINGS)];
    const onBlur = (): void => onPause(true);
    window.addEventListener('blur', onBlur);
    canvas.focus();
    const stopLoop = startLoop({
      tickSeconds: game.tickSeconds,
      clock: game.clock?.bind(game),
      tick: () => paused.current || game.tick(controls.read()),
      draw(between) {
        const size = prepareCanvas(context);
        if (size.width > 0 && size.height > 0) game.draw(context, size, paused.current ? 1 : between);
        const { pressed } = frameControls.read();
        if (pressed.has('leave')) onLeaveButton();
        else if (pressed.has('pause')) onPause(!paused.current);
        else if (paused.current && controls.read().pressed.size > 0) onPause(false);
      },
    });
    const stopWatchingFocus = (): void => window.removeEventListener('blur', onBlur);
    return together(stopLoop, controls.listen(), frameControls.listen(), stopWatchingFocus);
  }, [canvas, game]);

  return (
    <Dialog.Root open onOpenChange={onLeave}>
      <Dialog.Portal>
        <Dialog.Content
          className="play-frame"
          aria-describedby={undefined}
          onInteractOutside={(event) => event.preventDefault()}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={() => focusedBefore instanceof HTMLElement && focusedBefore.focus()}
          // After a setting was dragged, the keys are the game's again.
          onPointerUp={() => canvas?.focus()}
        >
          <header>
            <Dialog.Title>{title}</Dialog.Title>
            {status}
            <span className="play-buttons">
              <SoundButton />
              <IconButton label={showsPause ? 'Go on' : 'Pause'} onClick={() => pause(!showsPause)}>
                {showsPause ? <Play /> : <Pause />}
              </IconButton>
              <IconButton label="Back to the editor" onClick={onLeave}>
                <X />
              </IconButton>
            </span>
          </header>
          <div className="play-screen">
            <canvas ref={setCanvas} tabIndex={0} aria-label="Game" />
            {showsPause ? (
              <PlayCard title="Paused">
                <p className="muted">Press P, or just play, to go on.</p>
              </PlayCard>
            ) : (
              children
            )}
          </div>
          <footer>
            {Object.entries({ ...hints, P: 'Pause', Esc: 'Back to the editor' }).map(([keys, action]) => (
              <span key={keys}>
                <kbd>{keys}</kbd> {action}
              </span>
            ))}
          </footer>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
