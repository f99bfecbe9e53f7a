import { readdirSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { platformerOf } from '../support/documents.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { flat } from '../support/platformer-levels.ts';

const FILE = 'cave.tilesong';
const coinsIn = (text) => text.match(/(?<=-)o(?=-)/g)?.length ?? 0;

/** Waits until a copy with that many coins has been set aside. */
async function copiedAside({ studio }, coins) {
  const folder = join(studio.folder, '../data/recovery');
  const holdsThem = (name) => name.endsWith('.json') && coinsIn(readFileSync(join(folder, name), 'utf8')) === coins;
  const isThere = async () => readdirSync(folder).some(holdsThem);
  while (!(await isThere().catch(() => false))) await new Promise((resolve) => setTimeout(resolve, 100));
}

async function paintCoin(studio, column) {
  await studio.press('5');
  await studio.drag([[9, column]]);
}

describeInChromium('when the studio is killed', (start) => {
  test('during edits, unnamed work comes back', async () => {
    const first = await start({ files: { 'sketch.txt': flat(56).join('\n') } });
    await first.settled('sketch');
    await paintCoin(first, 3);
    await copiedAside(first, 1);
    await first.studio.stop('SIGKILL');
    await first.sees('Tilesong has stopped running');

    const second = await start();
    await second.button('Recover').click();
    await second.settled('sketch');
    expect(await second.status('Saving').textContent()).toBe('Unsaved changes');
    expect((await second.saved(FILE)).rows[9].indexOf('o')).toBe(3);
    expect(readFileSync(second.path('sketch.txt'), 'utf8')).toBe(flat(56).join('\n'));
  });

  test('during saves, the project is the old one or the new one, and no edit is lost', async () => {
    let studio = await start({ files: { [FILE]: platformerOf(flat(2800)) } });
    let onDisk = 0;
    // A save touches the folder several times: it writes a backup, renames it, writes the project and renames that.
    for (const [round, killAtChange] of [1, 4, 6].entries()) {
      await studio.settled('cave');
      await paintCoin(studio, 3 + 2 * round);
      await copiedAside(studio, round + 1);
      expect(coinsIn(studio.read(FILE).rows[9])).toBe(onDisk);

      let changes = 0;
      const { stop, folder } = studio.studio;
      const killed = new Promise((resolve) => {
        const watcher = watch(folder, (_, name) => {
          if (++changes < killAtChange && name !== FILE) return;
          watcher.close();
          resolve(stop('SIGKILL'));
        });
      });
      await studio.press('Control+s');
      await killed;
      const found = coinsIn(studio.read(FILE).rows[9]);
      expect([onDisk, round + 1]).toContain(found);
      onDisk = found;

      studio = await start({ open: FILE });
      const [offer, opened] = [studio.button('Recover'), studio.page.getByRole('heading', { name: 'cave', level: 1 })];
      await offer.or(opened).waitFor();
      if (await offer.isVisible()) await offer.click();
    }
    await studio.settled('cave');
    expect((await studio.saved(FILE)).rows[9].slice(0, 9)).toBe('---o-o-o-');
  });
});
