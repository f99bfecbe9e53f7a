import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { shippedFile } from '../../../src/main/files/locations.ts';
import { readProjectFile, writeProjectFile } from '../../../src/main/files/project-files.ts';
import { curveOf, drawLine } from '../../../src/shared/level/drawn-curve.ts';
import { newPlatformer } from '../../../src/shared/level/platformer-document.ts';
import { writeTiles } from '../../../src/shared/level/write-tiles.ts';
import { PLAYER_NAMES } from '../../../src/shared/players.ts';
import { formatProject, parseProject, projectJsonSchema } from '../../../src/shared/project/project-file.ts';
import { platformerOf, SEEDED, workedSegments } from '../../support/documents.ts';
import { flat } from '../../support/platformer-levels.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();
const VERSION_1 = shippedFile('test/fixtures/projects/version-1.tilesong');
const share = fc.double({ min: 0, max: 1, noNaN: true });

const documents = fc
  .record({
    segments: workedSegments,
    seed: fc.nat(),
    player: fc.oneof(
      fc.constantFrom(...PLAYER_NAMES),
      share.map((extra) => ({ pace: 3 + extra })),
    ),
    song: fc.constantFrom(null, { path: 'tilesong:demo' }, { path: scratch('my songs', 'Été "live".mp3') }),
    curve: fc.option(
      fc.tuple(share, share).map(([a, b]) =>
        drawLine(
          curveOf(9, () => a),
          { seconds: 1, difficulty: b },
          { seconds: 4, difficulty: a },
        ),
      ),
    ),
  })
  .map((fields) => ({ ...newPlatformer(fields.segments), ...fields }));

test('a saved project reopens equal', async () => {
  const path = scratch('levels', 'cave.tilesong');
  await fc.assert(
    fc.asyncProperty(documents, async (document) => {
      await writeProjectFile(path, document);
      expect(await readProjectFile(path)).toEqual(document);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('the song is named relative to the project, and the save before is kept', async () => {
  const path = scratch('game', 'levels', 'one.tilesong');
  const document = platformerOf(flat(28), { song: { path: scratch('game', 'music', 'one.ogg') } });
  for (const seed of [1, 2, 2]) await writeProjectFile(path, { ...document, seed });
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ seed: 2, song: { path: '../music/one.ogg' } });
  expect((await readProjectFile(`${path}.bak`)).seed).toBe(1);
});

test('changing one tile changes one short line', () => {
  const before = platformerOf(flat(280));
  const segments = writeTiles(before.segments, [{ row: 9, column: 100, tile: 'Q' }], 'automatic');
  const [old, changed] = [before, { ...before, segments }].map((document) => formatProject(document).split('\n'));
  expect(changed.filter((line, index) => line !== old[index])).toEqual(['        "----------------Q-----------",']);
});

test('a project of version 1 opens, for good', async () => {
  const { segments, song, seed, player, curve, curveSettings } = await readProjectFile(VERSION_1);
  expect(song.path).toBe(shippedFile('test/fixtures/music/cave.ogg'));
  expect([seed, player, curveSettings.range]).toEqual([7, 'careful', [0.1, 0.5]]);
  expect(segments[0]).toMatchObject({ locked: false, pins: [{ row: 9, column: 12 }] });
  expect(segments[0].rows[9][12]).toBe('?');
  expect(segments[1]).toMatchObject({ locked: true, lockedAtSeconds: 8 });
  expect([curve.difficulty.length, curve.drawn]).toEqual([64, [{ from: 8, to: 17 }]]);
});

test.each([
  ['a newer version', (json) => ({ ...json, version: 99, segments: 'unheard of' }), /saved by a newer Tilesong/],
  ['other JSON', () => [1, 2], /not a Tilesong project/],
  ['a ragged row', (json) => void json.segments[0].rows.splice(2, 1, '-'), /segments\.0\.rows: the rows differ/],
  ['an unknown tile', (json) => void json.segments[0].rows.fill('~'), /no platformer tile/],
  ['a stray pin', (json) => void json.segments[0].pins.push({ row: 1, column: 28 }), /a pin lies outside/],
  ['segments of two heights', (json) => void json.segments[1].rows.pop(), /differ in height/],
])('%s is refused with its cause', (_, damage, cause) => {
  const json = JSON.parse(readFileSync(VERSION_1, 'utf8'));
  const bytes = new TextEncoder().encode(JSON.stringify(damage(json) ?? json));
  expect(() => parseProject(bytes, 'cave.tilesong')).toThrow(new RegExp(`^cave\\.tilesong: .*${cause.source}`));
});

test('the published JSON Schema is that of the types (`npm run schema` writes it)', () => {
  expect(JSON.parse(readFileSync(shippedFile('docs/project.schema.json'), 'utf8'))).toEqual(projectJsonSchema());
});
