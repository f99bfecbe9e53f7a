import fc from 'fast-check';
import { runnerAlternatives } from '../../../../src/main/generators/runner/alternatives.ts';
import { generateRunner } from '../../../../src/main/generators/runner/generate.ts';
import {
  BULLET,
  EMPTY,
  FIRST_BLOCK,
  HOLE,
  PlacementTask,
} from '../../../../src/main/generators/runner/placement/fitness.ts';
import { randomPlacement, thresholdFitness } from '../../../../src/main/generators/runner/placement/yardsticks.ts';
import { regenerateRunner } from '../../../../src/main/generators/runner/regenerate.ts';
import { misplacedElements } from '../../../../src/shared/games/runner/check.ts';
import { guidelineOf, pathOf } from '../../../../src/shared/games/runner/flight.ts';
import { runnerRows } from '../../../../src/shared/games/runner/formats.ts';
import { playThrough } from '../../../../src/shared/games/runner/game.ts';
import { ELEMENT_KINDS, FRAMES_PER_SECOND, sectionAt } from '../../../../src/shared/games/runner/level.ts';
import { DEFAULT_MIX } from '../../../../src/shared/games/runner/mix.ts';
import { withPresses } from '../../../../src/shared/games/runner/refine.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { randomTiming } from '../../../support/sounds.ts';

const studio = (seed, more) => ({ method: 'studio', seed, ...more });
const countOf = (level, kind) => level.elements.filter((element) => element.kind === kind).length;

function expectCleanRun(level) {
  expect(playThrough(level)).toMatchObject({ hits: 0, lag: 0, greens: countOf(level, 'green') });
  expect(misplacedElements(level)).toEqual([]);
}

test("fitness is the paper's Eq. 9", () => {
  const task = new PlacementTask([1, 1, 0.5, 0.4, 0], { green: 0, bullet: 0.2, hole: 0.4, block: 0.2 });
  // The one block is of a shape that is wanted in 6% of frames; the other shapes' 14% are missing.
  const expected = (100 + 150 + 25 + 100) * Math.exp(-((0.28 / 0.2) ** 2));
  expect(task.fitness(Uint8Array.of(HOLE, HOLE, BULLET, FIRST_BLOCK, EMPTY))).toBeCloseTo(expected, 3);
});

test('playing the presses is clean and never pressing is punished, for any presses, mix and seed', () => {
  const share = fc.integer({ min: 5, max: 25 }).map((percent) => percent / 100);
  const mixes = fc.record({ green: share, bullet: share, hole: share, block: share });
  const property = fc.property(fc.nat(), fc.integer({ min: 10, max: 30 }), mixes, (seed, seconds, mix) => {
    const { level } = generateRunner(randomTiming(seed, seconds), studio(seed, { mix }));
    expectCleanRun(level);
    expect(countOf(level, 'green')).toBeGreaterThan(0);
    const idle = playThrough(level, []);
    expect(idle).toMatchObject({ greens: 0, score: 0 });
    expect(idle.hits).toBeGreaterThan(0);
    expect(idle.lag).toBeGreaterThan(0);
    expectCleanRun(withPresses(level, randomTiming(seed + 1, seconds).presses));
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  ['studio', 180, DEFAULT_MIX],
  ['studio', 60, { green: 0.3, bullet: 0.05, hole: 0, block: 0.2 }],
  ['paper', 30, DEFAULT_MIX],
])('%s on %i s keeps to the mix %j and beats random placement', (method, seconds, mix) => {
  const curve = [];
  const onFitness = ({ best }) => curve.push(best);
  const { level, fitness, evolvedMix } = generateRunner(randomTiming(2, seconds), { method, seed: 1, mix, onFitness });
  const task = new PlacementTask(guidelineOf(pathOf(level)), mix);
  for (const kind of ELEMENT_KINDS) expect(Math.abs(evolvedMix[kind] - mix[kind])).toBeLessThan(0.03);
  expect(fitness).toBeGreaterThan(1.4 * task.fitness(randomPlacement(task, new Random(1))));
  if (method === 'studio') expect(fitness).toBeGreaterThan(0.98 * thresholdFitness(task));
  expect(curve).toEqual(curve.toSorted((a, b) => a - b));
  expect([curve.length, curve.at(-1)]).toEqual([101, fitness]);
  expectCleanRun(level);
});

describe('a level', () => {
  const timing = randomTiming(3, 40);
  const { level } = generateRunner(timing, studio(1));
  const outside = ({ elements, presses }, sections) => ({
    elements: elements.filter(({ frame }) => !sections.includes(sectionAt(frame))),
    presses: presses.filter(({ startSeconds }) => !sections.includes(sectionAt(startSeconds * FRAMES_PER_SECOND))),
  });

  test('is the same from one seed, and differs in many columns from another', () => {
    expect(generateRunner(timing, studio(1)).level).toEqual(level);
    const [one, other] = [level, generateRunner(timing, studio(2)).level].map(runnerRows);
    const differing = range(one[0].length).map((column) =>
      Number(one.some((row, y) => row[column] !== other[y][column])),
    );
    expect(mean(differing)).toBeGreaterThan(0.2);
  });

  test('forgives human timing, but not steady tapping that ignores the song', () => {
    const random = new Random(1);
    const human = level.presses.map(({ startSeconds, endSeconds }) => {
      const slip = random.normal(0, 0.02);
      return { startSeconds: startSeconds + slip, endSeconds: endSeconds + slip };
    });
    const best = playThrough(level).score;
    expect(playThrough(level, human).score).toBeGreaterThan(0.75 * best);
    for (const gap of [0.13, 0.25, 0.37]) {
      const steady = range(40 / gap).map((tap) => ({ startSeconds: tap * gap, endSeconds: tap * gap + 0.05 }));
      expect(playThrough(level, steady).score).toBeLessThan(0.6 * best);
    }
  });

  test.each(range(6))('regenerates sections around edits and locks, and still joins up (seed %i)', (seed) => {
    const sections = [[1], [0, 2, 3], [4]][seed % 3];
    const mine = level.elements.findIndex(({ frame }) => frame > sections[0] * 96 + 40);
    const myPress = level.presses.findIndex(({ startSeconds }) => startSeconds > sections[0] * 8 + 1);
    const mark = (items, chosen) => items.with(chosen, { ...items[chosen], edited: true });
    const edited = { ...level, elements: mark(level.elements, mine), presses: mark(level.presses, myPress) };
    const presses = seed < 3 ? undefined : randomTiming(seed + 10, 40).presses;
    const next = regenerateRunner(edited, studio(seed, { sections, presses })).level;
    expect(outside(next, sections)).toEqual(outside(edited, sections));
    expect(next.elements).toContainEqual(edited.elements[mine]);
    expect(next.presses).toContainEqual(edited.presses[myPress]);
    expect(next.elements).not.toEqual(edited.elements);
    expect(JSON.stringify(next.presses) === JSON.stringify(edited.presses)).toBe(!presses);
    expectCleanRun(next);
  });

  test('offers different alternatives for a section, further away with more variety', () => {
    const pressChoices = [20, 21].map((seed) => randomTiming(seed, 40).presses);
    const [close, wild] = [0, 1].map((variety) =>
      runnerAlternatives(level, studio(5, { sections: [2], count: 4, variety, pressChoices })),
    );
    for (const alternative of [...close, ...wild]) {
      expect(outside(alternative.level, [2])).toEqual(outside(level, [2]));
      expectCleanRun(alternative.level);
    }
    expect(new Set(close.map((alternative) => JSON.stringify(alternative.level))).size).toBe(4);
    expect(mean(wild.map(({ distance }) => distance))).toBeGreaterThan(close.at(-1).distance);
  });

  test('picks alternatives that call for more of their presses than unpicked versions do', () => {
    const purposeOf = (sections) =>
      mean(runnerAlternatives(level, studio(5, { sections, count: 6, variety: 0 })).map(({ purpose }) => purpose));
    // Naming a section four times asks for one candidate a pick.
    expect(purposeOf([2])).toBeGreaterThan(purposeOf([2, 2, 2, 2]));
  });

  test('offers no alternative that is the same as what is there', () => {
    const silent = { ...level, presses: [], elements: [] };
    expect(runnerAlternatives(silent, studio(5, { sections: [2], count: 3, variety: 0.5 }))).toEqual([]);
  });

  test('is left as it is when no section is chosen', () => {
    expect(regenerateRunner(level, studio(1, { sections: [] })).level).toEqual(level);
  });
});
