import { type Buttons, DUCK, JUMP, LEFT, RIGHT, RUN } from '../../../../../shared/games/platformer/buttons.ts';
import type { GameState } from '../../../../../shared/games/platformer/state.ts';
import { type Input, PAD } from '../../../../play/controls.ts';

export const BINDINGS = {
  left: { keys: ['ArrowLeft', 'KeyA'], pad: [PAD.left] },
  right: { keys: ['ArrowRight', 'KeyD'], pad: [PAD.right] },
  duck: { keys: ['ArrowDown', 'KeyS'], pad: [PAD.down] },
  jump: { keys: ['Space', 'ArrowUp', 'KeyW', 'KeyZ'], pad: [PAD.a] },
  run: { keys: ['ShiftLeft', 'ShiftRight', 'KeyX'], pad: [PAD.x, PAD.b, PAD.trigger] },
  retry: { keys: ['KeyR'], pad: [PAD.y] },
  keep: { keys: ['KeyK'], pad: [] },
};
export type Action = keyof typeof BINDINGS;

const BUTTONS: Partial<Record<Action, Buttons>> = { left: LEFT, right: RIGHT, duck: DUCK, jump: JUMP, run: RUN };
/** A jump pressed this long before it can be made still counts. */
const EARLY_JUMP_TICKS = 6;

/** Turns what a person presses into the game's buttons. It only times presses, so the rules stay the solver's. */
export class ButtonTimer {
  private jumpDue = 0;

  buttonsFor({ held, pressed }: Input<Action>, state: GameState): Buttons {
    const buttons = [...held].reduce((all, action) => all | (BUTTONS[action] ?? 0), 0);
    if (pressed.has('jump')) this.jumpDue = EARLY_JUMP_TICKS;
    if (this.jumpDue === 0) return buttons;
    const canJump = (state.player.grounded && state.jumpArmed) || state.jumpCounter > 0;
    this.jumpDue = canJump ? 0 : this.jumpDue - 1;
    return canJump ? buttons | JUMP : buttons & ~JUMP;
  }
}
