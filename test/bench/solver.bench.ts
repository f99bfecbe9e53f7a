import { existsSync } from 'node:fs';
import { LiveVerdict } from '../../src/main/playtest/live-verdict.ts';
import { QUICK_BUDGET, solve } from '../../src/main/playtest/solver.ts';
import { joinColumns } from '../../src/shared/level/rows.ts';
import { mean, quantile, range } from '../../src/shared/numbers.ts';
import { Random } from '../../src/shared/random.ts';
import { sharedPath } from '../support/outside-data.ts';
import { flat, gap, LEVEL_KINDS, randomLevel, referenceCases, withTile } from '../support/platformer-levels.ts';
import { medianMilliseconds, report } from './report.ts';

function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

if (existsSync(sharedPath('reference'))) {
  const cases = referenceCases('verdicts.json');
  const ours = quantile(
    cases.map(({ level }) => millisecondsOf(() => solve(level))),
    0.5,
  );
  const theirs = quantile(
    cases.map(({ cpuMs }) => cpuMs),
    0.5,
  );
  const detail = `medians of ${ours.toFixed(2)} ms and ${theirs} ms`;
  report('the solver against the reference on verdicts.json', theirs / ours, { atLeast: 20, unit: 'x', detail });
} else {
  console.log('  skipped: the solver against the reference needs ../shared');
}

const short = range(500).map((seed) => randomLevel(LEVEL_KINDS[seed % LEVEL_KINDS.length], 56, seed));
const quickly = (levels) => () => levels.map((rows) => solve(rows, { budget: QUICK_BUDGET }));
report('a win on 56 columns', (await medianMilliseconds(quickly(short), 3)) / 500, { atMost: 1, unit: ' ms' });
const hopeless = short.slice(0, 50).map((rows) => joinColumns([rows, gap(20), flat(2)]));
const failure = (await medianMilliseconds(quickly(hopeless), 3)) / 50;
report('a failure on the training budget', failure, { atMost: 5, unit: ' ms' });

let rows = randomLevel('mixed', 10_000, 1);
const afresh = await medianMilliseconds(() => solve(rows), 3);
const blocked = joinColumns([rows, gap(20), flat(2)]);
const proof = await medianMilliseconds(() => solve(blocked), 1);
report('an unplayable verdict at column 10,000', proof, { atMost: 2000, unit: ' ms' });

const live = new LiveVerdict(rows);
const random = new Random(1);
const anywhere = () => [random.below(14), random.below(10_000)];
const onRoute = () => {
  const { xs, ys } = live.route();
  const tick = random.below(xs.length);
  return [Math.max(0, ys[tick] >> 4), xs[tick] >> 4];
};
for (const [name, place] of Object.entries({ anywhere, 'on the route': onRoute })) {
  const times = range(200).map(() => {
    rows = withTile(rows, ...place(), random.pick([...'XSE']));
    return millisecondsOf(() => live.update(rows));
  });
  const median = quantile(times, 0.5);
  const detail = `median ${median.toFixed(2)} ms, mean ${mean(times).toFixed(2)} ms, afresh ${afresh.toFixed(0)} ms`;
  report(`a verdict after a one-tile edit ${name}`, afresh / median, { atLeast: 20, unit: 'x', detail });
}
