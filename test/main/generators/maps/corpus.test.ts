import { readLevelFile } from '../../../../src/main/files/level-files.ts';
import { canvasOf, fingerprint } from '../../../../src/main/generators/maps/canvas.ts';
import { readPublishedGame } from '../../../../src/main/generators/maps/corpus/published-games.ts';
import { crossValidate, foldsOf } from '../../../../src/main/generators/maps/evaluation/forest.ts';
import { densityOf, energyDistance, symmetryOf } from '../../../../src/main/generators/maps/evaluation/measures.ts';
import { generateRooms } from '../../../../src/main/generators/maps/generate.ts';
import { RoomModel } from '../../../../src/main/generators/maps/model.ts';
import { mapOfLevel } from '../../../../src/shared/formats/level-documents.ts';
import { TILE_SETS } from '../../../../src/shared/level/tile-sets.ts';
import { judgeMap } from '../../../../src/shared/maps/verdict.ts';
import { mean, range } from '../../../../src/shared/numbers.ts';
import { Random } from '../../../../src/shared/random.ts';
import { describeWithShared, sharedPath } from '../../../support/outside-data.ts';

const model = await RoomModel.load();

describeWithShared('the corpus', () => {
  const folders = { corpus: sharedPath('vglc'), metroid: sharedPath('metroid'), labels: sharedPath('labels') };

  test.each([
    ['zelda', 502, 0.589, 0.754],
    ['metroid', 414, 0.386, 0.673],
    ['megaman', 143, 0.376, 0.652],
    ['loderunner', 600, 0.405, 0.519],
  ])("%s gives the paper's %i segments, each known to the shipped model", async (game, count, density, symmetry) => {
    const { segments, agreement = 1 } = await readPublishedGame(game, folders);
    expect(segments).toHaveLength(count);
    expect(mean(segments.map(({ rows }) => densityOf(rows, game)))).toBeCloseTo(density, 2);
    expect(mean(segments.map(({ rows }) => symmetryOf(rows)))).toBeCloseTo(symmetry, 2);
    expect(agreement).toBeGreaterThan(0.8);
    expect(
      segments.filter(({ rows }) => !model.fingerprints.has(fingerprint(canvasOf(rows, TILE_SETS[game])))),
    ).toEqual([]);
  });

  test('without the labels, every whole screen is read', async () => {
    const read = (game) => readPublishedGame(game, { ...folders, labels: undefined });
    expect([(await read('metroid')).segments.length, (await read('megaman')).segments.length]).toEqual([435, 166]);
  });

  test.each([
    'vglc/The Legend of Zelda/Processed/tloz1_1.txt',
    'metroid/metroid_1.txt',
    'vglc/MegaMan/megaman_1_1.txt',
  ])('work can go on from %s', async (file) => {
    const map = mapOfLevel(await readLevelFile(sharedPath(file)));
    const after = generateRooms(model, map, { remake: [1], seed: 1 });
    expect(after.rows).not.toEqual(map.rows);
    expect(judgeMap(after).problems.filter(({ room }) => room === 1)).toEqual([]);
  });
});

test('copies share a fold, so a forest gains nothing from learning them by heart', () => {
  const random = new Random(1);
  const distinct = range(60).map(() => ({
    canvas: new Uint8Array(176).map(() => random.below(2)),
    answer: random.pick(['L', 'R']),
  }));
  const examples = [...distinct, ...distinct, ...distinct];
  const folds = foldsOf(examples, random);
  expect(folds.slice(60, 120)).toEqual(folds.slice(0, 60));
  expect(crossValidate(examples, 5, random)).toBeLessThan(0.75);
});

test('the E-distance is 0 between a sample and itself, and twice the gap between two points', () => {
  const sample = [
    [0, 0],
    [1, 2],
  ];
  expect(energyDistance(sample, sample)).toBeCloseTo(0);
  expect(energyDistance([[0, 0]], [[3, 4]])).toBe(10);
});
