/** Prints one measured figure against its goal; a missed goal fails the run. */
export function report(name, value, { atLeast = -Infinity, atMost = Infinity, unit = '', detail = '' }) {
  const met = value >= atLeast && value <= atMost;
  const goal = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const shown = Number(value.toPrecision(3));
  console.log(`  ${met ? 'ok    ' : 'MISSED'} ${name}: ${shown}${unit} (${goal}${unit})${detail && `; ${detail}`}`);
  if (!met) process.exitCode = 1;
}

/** The median time of `work` in milliseconds, after one run to warm up. */
export async function medianMilliseconds(work, runs = 5) {
  const times = [];
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    await work(run);
    if (run > 0) times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
}
