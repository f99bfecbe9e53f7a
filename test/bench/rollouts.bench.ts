import { DesignerEnvironments } from '../../src/main/generators/platformer/designer-environments.ts';
import { loadPlatformerModels } from '../../src/main/generators/platformer/models.ts';
import { ENVIRONMENTS } from '../../src/main/generators/platformer/train-designer.ts';
import { rolloutsOnWorkers } from '../../src/main/learning/rollouts.ts';
import { quantile } from '../../src/shared/numbers.ts';
import { Random } from '../../src/shared/random.ts';
import { REWARDS } from '../../src/shared/training/rewards.ts';
import { report } from './report.ts';

const [WARM_UP_ROUNDS, ROUNDS, STEPS] = [3, 21, 10];
const models = await loadPlatformerModels();

/** The designer's training episodes. One seed gives every number of workers the very same ones. */
function player(workers) {
  const random = new Random(1);
  const rollouts = rolloutsOnWorkers(workers, 'designer-moves.worker.js', undefined);
  const environments = new DesignerEnvironments(models, REWARDS, ENVIRONMENTS, random, rollouts);
  const seconds = [];
  const round = async () => {
    const start = performance.now();
    for (let step = 0; step < STEPS; step++)
      await environments.step(models.designer.propose(environments.wishes(), random), random);
    seconds.push((performance.now() - start) / 1000);
  };
  return { rollouts, round, seconds };
}

const [one, two] = [1, 2].map(player);
for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) for (const each of [one, two]) await each.round();
await Promise.all([one, two].map(({ rollouts }) => rollouts.close()));

const ratios = one.seconds.map((seconds, round) => seconds / two.seconds[round]).slice(WARM_UP_ROUNDS);
const rateOf = ({ seconds }) => Math.round((STEPS * ENVIRONMENTS) / quantile(seconds.slice(WARM_UP_ROUNDS), 0.5));
const detail = `${rateOf(two)} segments a second against ${rateOf(one)}`;
report('rollouts on two workers against one', quantile(ratios, 0.5), { atLeast: 1.6, unit: 'x', detail });
