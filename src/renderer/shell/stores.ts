import { create, type StoreApi, type UseBoundStore } from 'zustand';

const listeners = new Set<() => void>();

/** A store that commands may read in `enabled`, `checked` or `label`: menus and buttons follow its changes. */
export function commandStore<State>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create(() => initial);
  store.subscribe(() => {
    for (const listener of listeners) listener();
  });
  return store;
}

export function onCommandState(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Calls `react` now, and whenever one of the picked values changes. Returns its clean-up. */
export function watch<State>(
  store: StoreApi<State>,
  pick: (state: State) => readonly unknown[],
  react: () => void,
): () => void {
  let last = pick(store.getState());
  const stop = store.subscribe(() => {
    const values = pick(store.getState());
    if (values.every((value, index) => value === last[index])) return;
    last = values;
    react();
  });
  react();
  return stop;
}

export function together(...cleanUps: readonly (() => void)[]): () => void {
  return () => {
    for (const cleanUp of cleanUps) cleanUp();
  };
}
