import { generateStages } from '../../../../src/main/generators/rpg/generate.ts';
import { loadStagePolicies } from '../../../../src/main/generators/rpg/models.ts';
import { policyScore, trainStage } from '../../../../src/main/generators/rpg/train.ts';
import { pairDistances } from '../../../../src/main/generators/variety/varied-picks.ts';
import { actorPolicy } from '../../../../src/main/learning/agent.ts';
import { newStage, stageOf } from '../../../../src/shared/games/rpg/document.ts';
import { DEFAULT_GOAL } from '../../../../src/shared/games/rpg/evaluation.ts';
import { stagesJson } from '../../../../src/shared/games/rpg/formats.ts';
import { DEFAULT_RULES } from '../../../../src/shared/games/rpg/rules.ts';
import { STRUCTURES, stageDistance, structureOfLayout } from '../../../../src/shared/games/rpg/stage.ts';
import { mean } from '../../../../src/shared/numbers.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const policies = await loadStagePolicies();
const generate = (document, search) =>
  generateStages(policies, document, { method: 'studio', count: 1, seed: 3, ...search });
const distance = (first, second) => stageDistance(stageOf(first.events), stageOf(second.events), first.rules);
const aiming = (document, winRate) => ({ ...document, goal: { ...DEFAULT_GOAL, winRate } });

describe.each([
  [9, 0.87],
  [12, 0.75],
])('with %i events', (events, published) => {
  test("the policy alone reaches the thesis's best", () => {
    const { process, agent } = policies[events];
    expect(policyScore(process, actorPolicy(process, agent.actor), 77)).toBeGreaterThan(published);
  });

  test('fifty stages are all good, and differ', () => {
    const { documents } = generate(newStage(STRUCTURES[events]), { count: 50 });
    const scores = stagesJson(documents).stages.map(({ score }) => score);
    expect(scores).toHaveLength(50);
    expect(mean(scores)).toBeGreaterThan(0.92);
    expect(Math.min(...scores)).toBeGreaterThan(0.88);
    expect(mean(pairDistances(documents, distance))).toBeGreaterThan(1.3);
  });

  test.each([0.15, 0.5])('a win rate of %f is met', (target) => {
    const { stages } = stagesJson(generate(aiming(newStage(STRUCTURES[events]), target), { count: 3 }).documents);
    expect(Math.max(...stages.map(({ winRate }) => Math.abs(winRate - target)))).toBeLessThanOrEqual(0.05);
  });
});

test('other structures and rules are balanced too', () => {
  const rules = { ...DEFAULT_RULES, heroHp: 900, heroAttack: 12, retreatCost: 120, bossHp: [200, 900] };
  const { documents, notes } = generate(newStage(structureOfLayout('brbbbbrb'), rules));
  expect(notes).toEqual([]);
  expect(stagesJson(documents).stages[0].score).toBeGreaterThan(0.85);
});

test('locks hold, and if they make the target unreachable it says how near it got', () => {
  const open = newStage(STRUCTURES[9]);
  // This boss costs at least 4 x 35.
  const events = open.events.with(-1, { type: 'battle', hp: 200, attack: 35, locked: true });
  const { documents, notes } = generate({ ...open, events });
  expect(documents[0].events.at(-1)).toEqual(events.at(-1));
  expect(notes).toEqual(['No stage with a win rate of 30% was found with these locks. The nearest is 0%.']);
});

test('more variety gives alternatives further from the present stage', () => {
  const [present] = generate(newStage(STRUCTURES[9])).documents;
  const [close, wild] = [0, 1].map((variety) => {
    const { documents } = generate(present, { count: 6, variety, seed: 4 });
    expect(documents).toHaveLength(6);
    return mean(documents.map((document) => distance(present, document)));
  });
  expect(wild).toBeGreaterThan(1.5 * close);
});

test('a short training run beats chance, and generation then uses it', async () => {
  const { scores } = await trainStage(9, 'ddpg', { output: scratch(), seed: 2, steps: 60 });
  expect(scores.onUnseenStarts).toBeGreaterThan(scores.random + 0.15);
  const search = { method: 'paper', count: 2, seed: 3 };
  const own = generateStages(await loadStagePolicies(scratch()), newStage(STRUCTURES[9]), search);
  expect(own.documents).not.toEqual(generate(newStage(STRUCTURES[9]), search).documents);
});
