import { DEFAULT_GOAL, evaluateStage, TERMS } from '../../../../src/shared/games/rpg/evaluation.ts';
import { DEFAULT_RULES } from '../../../../src/shared/games/rpg/rules.ts';
import { battleCost, playStrategy, winningStrategies } from '../../../../src/shared/games/rpg/simulator.ts';
import { battlesOf, STRUCTURES } from '../../../../src/shared/games/rpg/stage.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';

const battle = (hp, attack, recovery = null) => ({ hp, attack, recovery });
const evaluate = (stage, goal = {}, rules = {}) =>
  evaluateStage(stage, { ...DEFAULT_RULES, ...rules }, { ...DEFAULT_GOAL, ...goal });
const randomStage = (random) => battlesOf([...random.uniforms(21, 0, 1)], STRUCTURES[9], DEFAULT_RULES);

// The hero's attack is 25, 27.5 and 30.25 after 0, 1 and 2 wins. Enemy 1 costs 2 x 20. Enemy 2 costs 2 x 20 at
// attack 25, and 1 x 20 at 27.5. The boss costs 4 x 25 at attack 25 or 27.5, and 3 x 25 at 30.25.
//   fight, fight      100  60  40  90  15   wins
//   fight, retreat    100  60  45  95  lost
//   retreat, fight    100  85  45  95  lost
//   retreat, retreat  100  85  70 100  lost, at exactly 0
const ONE_WAY = [battle(70, 20), battle(55, 20, 0.5), battle(120, 25)];

// Enemy 1 costs 3 x 25, enemy 2 nothing, and the boss 3 x 15 at any attack.
//   fight, fight      100  25  25  85  40   dramatic
//   fight, retreat    100  25  10  70  25   dramatic
//   retreat, fight    100  85  85 100  55
//   retreat, retreat  100  85  70 100  55
const ANY_WAY = [battle(95, 25), battle(22, 10, 0.6), battle(100, 15)];

test('the hero strikes first, and an exact multiple needs no further blow', () => {
  expect([25, 26, 50, 51].map((hp) => battleCost(battle(hp, 10), 25))).toEqual([0, 10, 10, 20]);
  expect(battleCost(battle(121, 10), 25 * 1.1 * 1.1)).toBe(30);
});

test('each strategy of a small stage goes as worked out', () => {
  expect([0, 2, 1, 3].map((strategy) => playStrategy(ONE_WAY, strategy, DEFAULT_RULES).health)).toEqual([
    [100, 60, 40, 90, 15],
    [100, 60, 45, 95, 0],
    [100, 85, 45, 95, 0],
    [100, 85, 70, 100, 0],
  ]);
  expect(winningStrategies(ONE_WAY, DEFAULT_RULES)).toEqual([0]);
});

test('a recovery does not raise the fallen, and rounding does not save them', () => {
  expect(playStrategy([battle(120, 25, 1), battle(100, 15)], 0, DEFAULT_RULES).health).toEqual([100, 0]);
  // 100 - 2 x 19 + 7 - 3 x 23 is 0, although 0.07 x 100 is a little over 7 in floating point.
  expect(playStrategy([battle(75, 19, 0.07), battle(100, 23)], 0, DEFAULT_RULES).health.at(-1)).toBe(0);
});

test.each([
  [
    'one winning strategy',
    ONE_WAY,
    // Shares of HP and attack: (0.5, 0.6), (0.35, 0.6) and (0.2, 0.5).
    [1 - 0.05 / 0.3, 0, 1, 1, 1, (0.5 + 0.6 + 0.35 + 0.6) / 4 / 0.7, 0.5],
  ],
  [
    'four',
    ANY_WAY,
    // Shares: (0.75, 0.8), (0.02, 0.2) and (0, 0). Two winners retreat from enemy 1, and two from enemy 2.
    [0, 2 / 4, (1 + 0.4 + 1 + 0) / 4, (1 + 1 + 0.75 + 0.75) / 4, 1 - (3 * 2 + 2 * 2) / 24, 1.77 / 4 / 0.7, 0],
  ],
  // The boss costs at least 6 x 35. Every number is at an end of its range but the recovery, which earns 0.1 / 0.2.
  ['none', [battle(120, 30, 0.9), battle(120, 30), battle(200, 35)], [0, 0, 0.5 / 4, 0, 0, 1, 1]],
])('the seven terms and their weighted sum, with %s', (_, stage, expected) => {
  const { terms, score } = evaluate(stage);
  expect(TERMS.map((term) => terms[term])).toEqual(expected.map((value) => expect.closeTo(value, 9)));
  const weights = [0.4, 0.1, 0.2, 0.1, 0.05, 0.1, 0.05];
  expect(score).toBeCloseTo(7 * mean(expected.map((value, index) => value * weights[index])), 9);
});

test('a retreat from the third battle counts a sixth', () => {
  // All 8 strategies win, and 4 retreat from each battle: 1 - (12 + 8 + 4) / 48.
  expect(evaluate([battle(20, 5), battle(20, 5), battle(20, 5), battle(100, 15)]).terms.earlyFights).toBeCloseTo(0.5);
});

test('the target, the weights and the rules are adjustable', () => {
  expect(evaluate(ONE_WAY, { winRate: 0.25 }).terms.winRate).toBe(1);
  const weights = Object.fromEntries(TERMS.map((term) => [term, term === 'mixedTactics' ? 3 : 0]));
  expect(evaluate(ONE_WAY, { weights }).score).toBe(0.5);
  expect(evaluate(ONE_WAY, {}, { heroHp: 101 }).winRate).toBe(0.5);
});

test('the enumeration agrees with playing each strategy alone, and random stages score 0.44', () => {
  const random = new Random(1);
  const stages = range(2000).map(() => randomStage(random));
  for (const stage of stages.slice(0, 100)) {
    const alone = range(64).filter((strategy) => playStrategy(stage, strategy, DEFAULT_RULES).health.at(-1) > 0);
    expect(winningStrategies(stage, DEFAULT_RULES).sort((a, b) => a - b)).toEqual(alone);
  }
  expect(Math.abs(mean(stages.map((stage) => evaluate(stage).score)) - 0.44)).toBeLessThan(0.015);
});
