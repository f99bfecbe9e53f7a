import { readFileSync } from 'node:fs';
import { tileAtlas } from '../../src/shared/art/atlas.ts';
import { encodePng } from '../../src/shared/formats/png.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { flat } from '../support/platformer-levels.ts';
import '../support/realms.ts';

const GIDS = ['0,0,0,0,0,0', '0,0,0,40,0,0', '20,20,20,20,20,3'];
const MAP = `<map width="6" height="3" tilewidth="16" tileheight="16">
  <tileset firstgid="1" name="Cave" tilewidth="16" tileheight="16" columns="16" tilecount="48"><image source="cave.png"/></tileset>
  <layer name="L" width="6" height="3"><data encoding="csv">${GIDS}</data></layer>
</map>`;

describeInChromium("other people's files", (start) => {
  test('the opening of a huge level can be cancelled', async () => {
    const files = { 'small.txt': flat(30).join('\n'), 'huge.txt': flat(200_000).join('\n') };
    const studio = await start({ files });
    await studio.settled('small');
    // Cancels in the frame in which the task shows, so that no machine is too quick for the test.
    const cancelled = studio.page.waitForFunction(() => {
      const button = document.querySelector('[aria-label="Cancel: Opening huge.txt"]');
      button?.click();
      return button !== null;
    });
    await studio.press('Control+o');
    await studio.name('huge.txt');
    await cancelled;
    await studio.settled('small');
    expect((await studio.saved('a.tilesong')).rows).toEqual(flat(30));
  });

  test('a tile set is mapped once and can be mapped anew, and an export asks before it replaces a file beside it', async () => {
    const picture = encodePng(tileAtlas('zelda').picture);
    const studio = await start({
      files: { 'a.tmx': MAP, 'b.tmx': MAP, 'cave.png': picture, 'out.tiles.png': 'my own' },
    });
    await studio.page.getByRole('combobox', { name: /^Cave 39/ }).selectOption('E');
    await studio.button('Remember and open').click();
    await studio.settled('a');
    await studio.press('Control+o');
    await studio.name('b.tmx');
    await studio.settled('b');
    expect((await studio.saved('b.tilesong')).rows.slice(-2)).toEqual(['---E--', 'XXXXXX']);

    await studio.run('Change tile mapping');
    const choice = studio.page.getByRole('combobox', { name: /^Cave 39/ });
    expect(await choice.inputValue()).toBe('E');
    await choice.selectOption('o');
    await studio.button('Remember and open').click();
    await studio.status('Saving').getByText('No changes').waitFor();
    expect((await studio.saved('c.tilesong')).rows.slice(-2)).toEqual(['---o--', 'XXXXXX']);

    await studio.button('Export').click();
    await studio.page
      .getByRole('menuitem', { name: /^Tiled map/ })
      .first()
      .click();
    await studio.name('out');
    await studio.sees('Replace out.tiles.png too?');
    expect(readFileSync(studio.path('out.tiles.png'), 'utf8')).toBe('my own');
    await studio.button('Replace').click();
    await studio.sees('Exported out.tmx');
    expect(readFileSync(studio.path('out.tiles.png'), 'latin1')).toContain('PNG');
  });
});
