import { shippedFile } from '../../../../src/main/files/locations.ts';
import { generateChallenges } from '../../../../src/main/generators/challenge/generate.ts';
import { policyFigures } from '../../../../src/main/generators/challenge/measures.ts';
import { loadChallengeModels } from '../../../../src/main/generators/challenge/models.ts';
import { ENCODING_SIZE, match, PatternLibrary } from '../../../../src/main/generators/challenge/pattern-library.ts';
import { difficultyReward, monotonyReward } from '../../../../src/main/generators/challenge/rewards.ts';
import { trainPatternGan } from '../../../../src/main/generators/challenge/train-gan.ts';
import { readCorpus } from '../../../../src/main/generators/segments/corpus.ts';
import { rowsOf, stripOf } from '../../../../src/main/generators/segments/strip.ts';
import { actorPolicy } from '../../../../src/main/learning/agent.ts';
import { randomPolicy } from '../../../../src/main/learning/decision-process.ts';
import { solve } from '../../../../src/main/playtest/solver.ts';
import { playtest } from '../../../../src/main/playtest/tester.ts';
import { findProblems } from '../../../../src/shared/level/problems.ts';
import { tileDistance } from '../../../../src/shared/level/rows.ts';
import { Random } from '../../../../src/shared/random.ts';
import { gap } from '../../../support/platformer-levels.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const models = await loadChallengeModels();
const starters = await readCorpus(shippedFile('assets', 'starter-levels'));
const generate = (request, count = 1) =>
  generateChallenges(models, { damage: 4, patterns: 10, method: 'studio', seed: 5, ...request }, count);

test("the difficulty reward passes through the thesis's samples, and moves with the damage wanted", () => {
  const rewards = [1.2, 1.34, 2.23, 2.89, 3.09, 3.23, 4, 7.325].map((damage) => difficultyReward(damage, 4));
  expect(rewards).toEqual([0.18, 0.236, 0.592, 0.856, 0.936, 0.992, 1, 0.1].map((value) => expect.closeTo(value)));
  expect(difficultyReward(1, 1)).toBe(1);
});

test('a repeat costs more the more recent it is', () => {
  const ofLast = (letters) =>
    monotonyReward(
      [...letters].map((layout) => ({ layout })),
      letters.length - 1,
    );
  const expected = [1, 7 / 15, 11 / 15, 14 / 15, 0].map((value) => expect.closeTo(value));
  expect(['abcdea', 'aa', 'aba', 'abcda', 'aaaaa'].map(ofLast)).toEqual(expected);
});

test('the starter levels can be finished, and nothing in them is broken', () => {
  for (const rows of starters.levels.map(rowsOf)) {
    expect([solve(rows).verdict, findProblems(rows)]).toEqual(['playable', []]);
  }
});

test('no legal pattern cuts a pipe, and Matching finds a pattern again under noise', () => {
  const { patterns } = models.process.gan.library;
  expect(patterns.flatMap(({ strip }) => findProblems(rowsOf(strip)))).toEqual([]);
  const random = new Random(1);
  for (const pattern of random.shuffled(patterns).slice(0, 20)) {
    const chances = random.uniforms(ENCODING_SIZE, 0, 0.45);
    for (const at of pattern.ones) chances[at] += 0.55;
    expect(match(chances, patterns)).toBe(pattern);
  }
});

test('levels with nowhere to start are refused', () => {
  expect(() => new PatternLibrary([stripOf(gap(40))])).toThrow(/no level ground/);
});

test("the shipped policy reaches the thesis's 0.80, far above chance", () => {
  const { process, agent } = models;
  const [learnt, chance] = [actorPolicy(process, agent.actor), randomPolicy(process, new Random(1))].map(
    (policy) => policyFigures(process, policy, 40, 9).reward,
  );
  expect(learnt).toBeGreaterThan(Math.max(0.8, chance + 0.2));
});

test.each([
  [4, 10, 2],
  [1, 14, 1],
])('studio meets a damage of %d in %i patterns, on other trials', (damage, patterns, count) => {
  const levels = generate({ damage, patterns }, count);
  for (const { rows, buttons, notes } of levels) {
    expect([rows[0].length, findProblems(rows), notes]).toEqual([4 * patterns + 1, [], []]);
    expect(buttons.length).toBeGreaterThan(0);
    expect(Math.abs(playtest(rows, { seed: 123, trials: 40 }).damage - damage)).toBeLessThan(0.75);
  }
  for (const { rows } of levels.slice(1)) expect(tileDistance(rows, levels[0].rows)).toBeGreaterThan(80);
});

test('a damage that so short a level cannot do is owned up to', () => {
  expect(generate({ damage: 20, patterns: 3 })[0].notes).toEqual([expect.stringMatching(/20 was asked for/)]);
});

test('a CGAN trained on one level maps near vectors to near patterns, and makes only its patterns', async () => {
  const corpus = { ...starters, levels: starters.levels.slice(0, 1) };
  const { scores } = await trainPatternGan(corpus, { output: scratch(), seed: 1, steps: 200 });
  expect(scores.tilesBetweenFarVectors).toBeGreaterThan(2 * scores.tilesBetweenNearVectors);
  const request = { damage: 4, patterns: 10, method: 'paper', seed: 1 };
  const [{ rows }] = generateChallenges(await loadChallengeModels(scratch()), request, 1);
  // That level is the cavern, which has a roof all along.
  expect(rows[0]).toMatch(/^S{40}/);
});
