import { dagpPolicy } from '../../../src/main/generators/variety/dagp.ts';
import { ActorCriticTrainer, DDPG, TD3 } from '../../../src/main/learning/actor-critic.ts';
import { actorPolicy } from '../../../src/main/learning/agent.ts';
import { startBackend } from '../../../src/main/learning/backend.ts';
import { ConditionalGanTrainer, generateChances } from '../../../src/main/learning/conditional-gan.ts';
import { playOut, randomPolicy } from '../../../src/main/learning/decision-process.ts';
import { DqnTrainer, dqnPolicy } from '../../../src/main/learning/dqn.ts';
import { runTraining } from '../../../src/main/learning/training.ts';
import { virtualRewards } from '../../../src/main/learning/virtual-simulation.ts';
import { mean, range } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';
import { echoTask } from '../../support/echo-task.ts';

const SETTINGS = {
  hidden: [32, 32],
  learningRate: 1e-2,
  actorLearningRate: 2e-3,
  discount: 0.95,
  targetRate: 0.1,
  episodesPerStep: 16,
  updatesPerStep: 4,
  batchSize: 64,
  bufferSize: 4000,
  randomChance: [0.8, 0.2],
  noise: [0.3, 0.1],
  virtualSimulations: 0,
};

const STARTS = range(17).map((step) => [step / 10 - 0.8]);
const scoreOf = (policy) => mean(playOut(echoTask, STARTS, policy).map(echoTask.reward));
const train = (trainer, steps) => runTraining(trainer, { seed: 1, steps, minutes: Infinity });

beforeAll(startBackend);

test('chance does badly at the toy task', () => {
  expect(scoreOf(randomPolicy(echoTask, new Random(1)))).toBeLessThan(0.55);
});

test.each([
  ['DDPG', DDPG],
  ['TD3', TD3],
  // With no discount, only the virtual rewards can teach the first action.
  ['DDPG by virtual simulation alone', { ...DDPG, discount: 0, virtualSimulations: 2 }],
])('%s learns it', async (_, variant) => {
  const trainer = new ActorCriticTrainer(echoTask, { ...SETTINGS, ...variant }, new Random(1));
  await train(trainer, 80);
  const own = actorPolicy(echoTask, trainer.agent.actor);
  expect(scoreOf(own)).toBeGreaterThan(0.88);

  const dagp = { candidates: 50, leastDistance: 0.4, distance: (a, b) => Math.abs(a.at(-1) - b.at(-1)) };
  const strays = dagpPolicy(echoTask, trainer.agent, dagp, new Random(1))(STARTS);
  const distances = own(STARTS).map(([action], index) => Math.abs(action - strays[index][0]));
  expect(Math.min(...distances)).toBeGreaterThanOrEqual(0.4);
  expect(mean(distances)).toBeLessThan(0.55);
});

test('DQN learns it', async () => {
  const trainer = new DqnTrainer(echoTask, { ...SETTINGS, choices: 11 }, new Random(1));
  await train(trainer, 120);
  expect(scoreOf(dqnPolicy(echoTask, trainer.network))).toBeGreaterThan(0.85);
});

test('a virtual reward is the mean of what the policy goes on to earn', () => {
  // The two endings of the first state earn 1 and 0.5. The second state is complete.
  const alternating = (states) => states.map((_, index) => Float32Array.of(index % 2));
  const states = [
    [0, 0],
    [0, 0, 0],
  ];
  expect(virtualRewards(echoTask, states, alternating, 2, new Random(1))).toEqual([0.75, 0]);
});

test('the conditional GAN learns to follow what it is given', async () => {
  const draw = (random) => {
    const given = Float32Array.of(random.below(2), random.below(2));
    return { given, wanted: Float32Array.of(given[0] ^ given[1], given[0]) };
  };
  const rates = { learningRate: 2e-2, discriminatorLearningRate: 1e-3, warmUp: 0.5, adversarialWeight: 0.5 };
  const settings = { hidden: [16], discriminatorHidden: [8], batchSize: 16, ...rates };
  const trainer = new ConditionalGanTrainer(draw, settings, new Random(1));
  await train(trainer, 150);
  const chances = generateChances(trainer.generator, Float32Array.of(0, 0, 0, 1, 1, 0, 1, 1));
  expect([...chances].map(Math.round)).toEqual([0, 0, 1, 0, 1, 1, 0, 1]);
});
