import { measureCorpus } from '../../../../src/main/generators/endless/evaluate.ts';
import { diversityAt } from '../../../../src/main/generators/endless/experience.ts';
import { readCorpus } from '../../../../src/main/generators/segments/corpus.ts';
import { oparlDiversity, oparlWindows } from '../../../../src/main/generators/segments/fun.ts';
import { copyShare, diversityOf, flawsOf, repeatShare } from '../../../../src/main/generators/segments/measures.ts';
import { KnownPatterns } from '../../../../src/main/generators/segments/patterns.ts';
import { columnsOf, countHazards, stripOf } from '../../../../src/main/generators/segments/strip.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { describeWithShared, sharedPath } from '../../../support/outside-data.ts';
import { flat, fromBottom, gap, wall } from '../../../support/platformer-levels.ts';

test('repeats, copies and Div count tiles', () => {
  const [ground, bumpy, pit] = [flat(4), wall(1, 4), gap(4)].map((rows) => stripOf(rows));
  expect(repeatShare([bumpy, pit, ground])).toBeCloseTo(1 / 3);
  expect(copyShare([bumpy, stripOf(wall(3, 4))], [stripOf(flat(9))])).toBe(0.5);
  expect(diversityOf([ground, bumpy, pit])).toBeCloseTo((4 + 4 + 8) / 3 / 56);
});

test('flaws are counted', () => {
  const level = stripOf(fromBottom('E-----', '--<>-<', 'E-[]-[', 'XXXXXX'));
  expect(flawsOf([level], KnownPatterns.of([level]))).toEqual({ floatingEnemies: 0.5, halfPipes: 2, oddSpots: 0 });
  expect(flawsOf([level], KnownPatterns.of([stripOf(flat(5))])).oddSpots).toBe(1);
});

describeWithShared('on the corpus', () => {
  let corpus = null;
  beforeAll(async () => {
    corpus = await readCorpus(sharedPath('vglc'));
  });

  test("EDRL's and OPARL's values for the first level", () => {
    const [level] = corpus.levels;
    const expected = [0.088965, 0.393576, 0.445374, 0.49096];
    for (const [index, column] of [7, 14, 21, 100].entries())
      expect(diversityAt(level, column)).toBeCloseTo(expected[index], 5);
    expect(oparlDiversity(columnsOf(level, 56, 28), oparlWindows(columnsOf(level, 0, 56)))).toBeCloseTo(0.406034, 5);
    expect(range(7).map((index) => countHazards(columnsOf(level, 28 * index, 28)))).toEqual([1, 3, 4, 6, 4, 2, 2]);
  });

  test.each([
    ['overworld', 1784, 0.5959, 0.3445],
    ['athletic', 534, 0.3239, 0.2527],
    ['underground', 305, 1.1081, 0.5897],
    ['all', 2623, 0.6001, 0.4239],
  ])("EDRL's Table I: %s", (type, segments, average, deviation) => {
    expect(measureCorpus(corpus)[type]).toEqual({
      segments,
      mean: expect.closeTo(average, 3),
      deviation: expect.closeTo(deviation, 3),
    });
  });

  test("people's levels have about 5.6% odd spots against each other", () => {
    const shares = corpus.levels.map(
      (level) => flawsOf([level], KnownPatterns.of(corpus.levels.filter((other) => other !== level))).oddSpots,
    );
    expect(mean(shares)).toBeCloseTo(0.056, 1.7);
  });
});
