/** The buttons of the standard gamepad layout. */
export const PAD = { a: 0, b: 1, x: 2, y: 3, trigger: 7, back: 8, start: 9, up: 12, down: 13, left: 14, right: 15 };

const STICK_THRESHOLD = 0.5;

export interface Binding {
  /** Values of `KeyboardEvent.code`, which name a key's place in any layout. */
  readonly keys: readonly string[];
  /** The left stick counts as the direction pad. */
  readonly pad: readonly number[];
}

export type Bindings<Action extends string> = Readonly<Record<Action, Binding>>;

export interface Input<Action extends string> {
  /** A tap that came and went between two readings is held for one of them. */
  readonly held: ReadonlySet<Action>;
  /** What went down since the last reading. */
  readonly pressed: ReadonlySet<Action>;
}

function padButtons(): number[] {
  return [...(navigator.getGamepads?.() ?? [])].flatMap((pad) => {
    if (!pad) return [];
    const [x = 0, y = 0] = pad.axes;
    const tilts = { [PAD.left]: -x, [PAD.right]: x, [PAD.up]: -y, [PAD.down]: y };
    return [...pad.buttons.keys()].filter((index) => pad.buttons[index].pressed || tilts[index] > STICK_THRESHOLD);
  });
}

/** The keyboard and every gamepad, as the actions of one game. */
export class Controls<Action extends string> {
  private readonly keys = new Set<string>();
  private readonly tapped = new Set<Action>();
  private pad = padButtons();

  constructor(private readonly bindings: Bindings<Action>) {}

  /** Returns its clean-up. */
  listen(): () => void {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    window.addEventListener('keydown', (event) => this.onKeyDown(event), options);
    window.addEventListener('keyup', ({ code }) => this.keys.delete(code), options);
    window.addEventListener('blur', () => this.keys.clear(), options);
    return () => listening.abort();
  }

  read(): Input<Action> {
    const pad = padButtons();
    const newlyDown = pad.filter((button) => !this.pad.includes(button));
    const pressed = new Set([...this.tapped, ...this.actionsOf([], newlyDown)]);
    this.pad = pad;
    this.tapped.clear();
    return { pressed, held: new Set([...pressed, ...this.actionsOf([...this.keys], pad)]) };
  }

  private onKeyDown(event: KeyboardEvent): void {
    const actions = this.actionsOf([event.code], []);
    const isForWidget = event.target instanceof Element && event.target.closest('button, input, [role=slider]');
    if (actions.length === 0 || isForWidget || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    this.keys.add(event.code);
    if (!event.repeat) for (const action of actions) this.tapped.add(action);
  }

  private actionsOf(codes: readonly string[], buttons: readonly number[]): Action[] {
    return (Object.keys(this.bindings) as Action[]).filter((action) => {
      const { keys, pad } = this.bindings[action];
      return codes.some((code) => keys.includes(code)) || buttons.some((button) => pad.includes(button));
    });
  }
}
