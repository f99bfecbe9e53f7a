import { type Input, PAD } from '../../../play/controls.ts';

export const BINDINGS = {
  jump: { keys: ['Space', 'ArrowUp', 'KeyW', 'KeyZ', 'KeyX'], pad: [PAD.a, PAD.b, PAD.x, PAD.trigger, PAD.up] },
  again: { keys: ['KeyR'], pad: [PAD.y] },
};

export type Action = keyof typeof BINDINGS;

/** The game's one button: any of its keys, a gamepad's button, or the mouse or a finger on the game. */
export class OneButton {
  private readonly listening = new AbortController();
  private isPointerDown = false;
  private wasClicked = false;
  private isOwed = false;
  private wasDown = false;

  constructor() {
    const onDown = ({ target }: PointerEvent): void => {
      if (!(target instanceof Element && target.matches('.play-screen > canvas'))) return;
      this.isPointerDown = true;
      this.wasClicked = true;
    };
    const onUp = (): void => {
      this.isPointerDown = false;
    };
    window.addEventListener('pointerdown', onDown, this.listening);
    for (const type of ['pointerup', 'pointercancel', 'blur']) window.addEventListener(type, onUp, this.listening);
  }

  /** Whether it is down for this tick. A second key that goes down while one is held lifts it for a tick, and jumps. */
  read({ held, pressed }: Input<Action>): boolean {
    const isFresh = pressed.has('jump') || this.wasClicked;
    const isDown = !(isFresh && this.wasDown) && (isFresh || this.isOwed || held.has('jump') || this.isPointerDown);
    this.isOwed = isFresh && this.wasDown;
    this.wasClicked = false;
    this.wasDown = isDown;
    return isDown;
  }

  stop(): void {
    this.listening.abort();
  }
}
