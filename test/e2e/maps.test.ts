import { readFileSync } from 'node:fs';
import { readLevelFile } from '../../src/main/files/level-files.ts';
import { rowsOfRoom } from '../../src/shared/maps/room-tiles.ts';
import { parseProject } from '../../src/shared/project/project-file.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { rowOfRooms, sideRoom } from '../support/maps.ts';

const FILE = 'keep.tilesong';
const PAIR = rowOfRooms('metroid', sideRoom('#---------------'), sideRoom('---------------#'));

describeInChromium('maps', (start) => {
  async function saved(studio) {
    await studio.settled();
    await studio.press('Control+s');
    await studio.status('Saving').getByText('Saved', { exact: true }).waitFor();
    return parseProject(readFileSync(studio.path(FILE)), FILE);
  }

  /** Clicks a tile, finding the zoom from what the status bar says at two points. */
  async function click(studio, row, column, options) {
    const middle = await studio.middle();
    const placeAt = async (x, y) => {
      await studio.page.mouse.move(x, y);
      await studio.page.evaluate(() => new Promise(requestAnimationFrame));
      return (await studio.page.locator('.cursor-place').textContent()).match(/-?\d+/g).slice(-2).map(Number);
    };
    const tile = 336 / ((await placeAt(middle.x + 336, middle.y))[0] - middle.column);
    let { x, y } = middle;
    for (let [across, down] = [middle.column, middle.row]; across !== column || down !== row; ) {
      [x, y] = [x + (column - across) * tile * 0.9, y + (row - down) * tile * 0.9];
      [across, down] = await placeAt(x, y);
    }
    await studio.page.mouse.click(x, y, options);
  }

  test('a layout is drawn, blended, locked, regenerated and exported', async () => {
    const studio = await start({ files: { [FILE]: PAIR } });
    await studio.settled('keep');
    await studio.press('w');
    await click(studio, 15, 8);
    await studio.page.getByRole('region', { name: 'Room 3' }).waitFor();
    await click(studio, 22, 17);
    await studio.page.getByRole('region', { name: 'Room 4' }).waitFor();
    await click(studio, 7, 16);
    await studio.sees('1 room cannot be reached');
    await click(studio, 15, 24);
    await studio.sees('Every room can be reached');
    const drawn = await saved(studio);
    expect(drawn.rooms.map(({ open }) => open)).toEqual(['D', 'D', 'UR', 'UL']);

    await studio.press('s');
    await click(studio, 7, 8);
    await studio.press('l', 'Escape');
    await studio.page.getByRole('slider', { name: 'Zelda' }).press('End');
    await studio.button('Generate').click();
    await studio.button('Undo generation').waitFor();
    const blended = await saved(studio);
    expect(new Set(blended.rooms.map(({ game }) => game))).toEqual(new Set(['metroid', 'zelda']));
    expect(rowsOfRoom(blended, blended.rooms[0])).toEqual(rowsOfRoom(drawn, drawn.rooms[0]));

    await click(studio, 22, 24);
    await studio.press('b');
    await click(studio, 20, 20);
    await studio.press('r');
    await studio.button('Undo regeneration').waitFor();
    const remade = await saved(studio);
    expect(remade.pins).toEqual([{ row: 20, column: 20 }]);
    expect(rowsOfRoom(remade, remade.rooms[3])).not.toEqual(rowsOfRoom(blended, blended.rooms[3]));
    await studio.sees('Every room can be reached');

    await studio.page.getByRole('button', { name: /alternatives/i }).click();
    await studio.page.getByRole('button', { name: /^Alternative 2:/ }).click();
    const chosen = await saved(studio);
    expect(rowsOfRoom(chosen, chosen.rooms[3])).not.toEqual(rowsOfRoom(remade, remade.rooms[3]));
    await studio.press('Control+z');

    await studio.run('VGLC text');
    await studio.name('keep.txt');
    await studio.sees('Exported keep.txt');
    expect((await readLevelFile(studio.path('keep.txt'))).rows).toEqual(remade.rows);
  });

  test('a text map opens as a map, and a new map comes filled', async () => {
    const studio = await start({
      files: { 'cave.txt': `${[...PAIR.rows, ...Array(45).fill('@'.repeat(32))].join('\n')}\n` },
    });
    await studio.settled('cave');
    await studio.sees('2 rooms');
    await studio.run('New map of rooms');
    await studio.sees('9 rooms');
    await studio.sees('Every room can be reached');
  });
});
