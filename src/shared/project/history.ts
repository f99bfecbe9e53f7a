const MOST_STEPS = 1000;

interface Step<State> {
  readonly label: string;
  /** The state on the far side of the step: before it in the past, after it in the future. */
  readonly state: State;
}

/** Undo and redo for any immutable state. */
export interface History<State> {
  readonly present: State;
  readonly past: readonly Step<State>[];
  readonly future: readonly Step<State>[];
  /** The gesture that made the last step, while more may still be added to it. */
  readonly gesture?: symbol;
}

export function startHistory<State>(present: State): History<State> {
  return { present, past: [], future: [] };
}

/** Records a change. Changes that follow each other with one `gesture`, such as a brush stroke, make a single step. */
export function record<State>(history: History<State>, state: State, label: string, gesture?: symbol): History<State> {
  if (state === history.present) return history;
  const continues = gesture !== undefined && gesture === history.gesture;
  const past = continues ? history.past : [...history.past.slice(1 - MOST_STEPS), { label, state: history.present }];
  return { present: state, past, future: [], gesture };
}

export function undo<State>(history: History<State>): History<State> {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { label: step.label, state: history.present }];
  return { present: step.state, past: history.past.slice(0, -1), future };
}

export function redo<State>(history: History<State>): History<State> {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { label: step.label, state: history.present }];
  return { present: step.state, past, future: history.future.slice(0, -1) };
}
