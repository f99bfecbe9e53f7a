import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { shippedFile } from '../../src/main/files/locations.ts';
import { curveOf } from '../../src/shared/level/drawn-curve.ts';
import { joinColumns, sliceColumns } from '../../src/shared/level/rows.ts';
import { platformerOf } from '../support/documents.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { flat, gap } from '../support/platformer-levels.ts';

const FILE = 'cave.tilesong';
const PLAIN = platformerOf(flat(84));
const corner = ({ rows }, width) => sliceColumns(rows.slice(9), 0, width);

describeInChromium('editing', (start) => {
  async function opened(document, files = {}) {
    const studio = await start({ files: { [FILE]: document, ...files } });
    await studio.settled('cave');
    return studio;
  }

  test('each tool draws, tiles move and travel by the clipboard, and it all undoes', async () => {
    const studio = await opened(PLAIN);
    await studio.press('2', 'x');
    await studio.drag([
      [10, 2],
      [12, 4],
    ]);
    await studio.press('3', 'f');
    await studio.drag([[11, 3]]);
    await studio.press('7', 'b');
    for (const column of [6, 9]) await studio.drag([[10, column]]);
    await studio.drag([[12, 10]], { button: 'right' });
    await studio.press('i');
    await studio.drag([[13, 0]]);
    await studio.drag([
      [9, 2],
      [9, 7],
    ]);
    expect(corner(await studio.saved(FILE), 12)).toEqual([
      '--XXXXXX----',
      '--QQQ-<>----',
      '--QQQ-[]----',
      '--QQQ-[]----',
      'XXXXXXXXXXXX',
    ]);

    await studio.press('s');
    await studio.drag([
      [10, 6],
      [12, 7],
    ]);
    await studio.drag([
      [11, 6],
      [11, 10],
    ]);
    await studio.press('Control+c');
    await studio.page.waitForFunction(async () => (await navigator.clipboard.readText()) === '<>\n[]\n[]\n');
    const { column } = await studio.middle();
    await studio.press('Control+v');
    const { rows } = await studio.saved(FILE);
    expect([rows[10].slice(0, 12), rows[7].indexOf('<>')]).toEqual(['--QQQ-----<>', column]);

    await studio.press(...Array(8).fill('Control+z'));
    expect(await studio.button('Undo').isDisabled()).toBe(true);
    expect((await studio.saved(FILE)).segments).toEqual(PLAIN.segments);
  });

  test('tiles, segments and the curve can be worked from the keyboard alone', async () => {
    const studio = await opened(platformerOf(flat(84), { curve: curveOf(16, () => 0) }));
    await studio.page.getByRole('application').focus();
    await studio.press('5', 'ArrowUp', 'Enter', 'ArrowUp', 'Shift+ArrowRight', 'PageDown', 'PageDown', 'l');
    await studio.press('PageUp', 'Control+d', 'Alt+ArrowUp', 'Alt+ArrowUp');
    await studio.sees('Locked segment 3 has moved in the song');
    await studio.sees('1 segment off the curve');
    await studio.press('PageDown', 'Delete');
    await studio.sees('Segment 3 is locked');
    await studio.press('Alt+ArrowLeft', 'PageDown', 'PageDown', 'Delete');
    const { segments, curve } = await studio.saved(FILE);
    expect(segments.map(({ locked, pins }) => [locked, pins.length])).toEqual([
      [false, 3],
      [true, 0],
      [false, 3],
    ]);
    expect(segments[2].rows.slice(10, 12).map((row) => row.replace(/^-{15}|-+$/g, ''))).toEqual(['oo', 'o']);
    expect([curve.difficulty[4], curve.difficulty[32]]).toEqual([0, 0.1]);
  });

  test('an unplayable level says where, and a fix is a preview until it is accepted', async () => {
    const document = platformerOf(joinColumns([flat(40), gap(14), flat(30)]));
    const studio = await opened(document);
    expect(await studio.status('Verdict').textContent()).toMatch(/Cannot be finished.*column (39|40)/);
    await studio.button('Fix it').click();
    await studio.sees('Change 1 tile?');
    await studio.press('Escape');
    expect(await studio.button('Undo').isDisabled()).toBe(true);
    await studio.button('Fix it').click();
    await studio.button('Accept').click();
    await studio.sees('Can be finished');
    expect((await studio.saved(FILE)).rows[13].slice(40, 54)).toMatch(/^-+X-+$/);
  });

  test('bad files, a failed save and a moved song are told of, and lose nothing', async () => {
    const newer = '{"format": "tilesong", "version": 99}';
    const song = readFileSync(shippedFile('assets/demo-song.ogg'));
    const document = { ...PLAIN, song: { path: 'gone.ogg' }, curve: curveOf(16, () => 0) };
    const studio = await opened(document, { 'newer.tilesong': newer, 'moved.ogg': song });
    await studio.sees('Cannot find or play gone.ogg');
    await studio.button('Relink…').click();
    await studio.button('moved.ogg').click();
    await studio.sees('/ 1:23');

    await studio.drop('notes.mp3', 'not a song at all');
    await studio.sees(/^notes\.mp3: not an audio file/);
    await studio.press('Control+o');
    await studio.name('newer.tilesong');
    await studio.sees('saved by a newer Tilesong');
    expect(readFileSync(studio.path('newer.tilesong'), 'utf8')).toBe(newer);

    rmSync(studio.path(FILE));
    mkdirSync(studio.path(FILE));
    await studio.run('New platformer level');
    await studio.button('Save').click();
    await studio.sees('The project was not saved');
    expect(await studio.status('Saving').textContent()).toBe('Unsaved changes');
    await studio.press('Control+Shift+s');
    await studio.name('other');
    await studio.sees(/^Saved$/);
    expect(studio.read('other.tilesong')).toMatchObject({ ...document, song: { path: 'moved.ogg' } });
  });
});
