/** A toy process: after a random number, two actions should each be its opposite. Only the end is rewarded. */
export const echoTask = {
  observationSize: 3,
  actionSize: 1,
  start: (random) => [random.between(-0.8, 0.8)],
  observe: (state) => Float32Array.of(state[0], state[1] ?? 0, state.length - 1.5),
  advance: (states, actions) => states.map((state, index) => [...state, actions[index][0]]),
  isComplete: (state) => state.length === 3,
  reward: ([given, first, second]) =>
    second === undefined ? 0 : 1 - (Math.abs(first + given) + Math.abs(second + given)) / 2,
};
