import { curveOf } from '../../src/shared/level/drawn-curve.ts';
import { joinColumns } from '../../src/shared/level/rows.ts';
import { Random } from '../../src/shared/random.ts';
import { platformerOf } from '../support/documents.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { flat, gap, wall, withTile } from '../support/platformer-levels.ts';

const FILE = 'cave.tilesong';
// A pit behind the start and a wall before the flag: neither asks for a key at the right moment.
const PIT_AND_WALL = withTile(joinColumns([gap(4), flat(12), wall(2), flat(24)]), 12, 8, 'M');

const figures = async (studio, name) => (await studio.status(name).textContent()).match(/\d+/g).map(Number);

/** Runs to the right, jumping all the way, with jumps of many lengths so that no retry is like the last. */
async function hopUntil({ page }, isThere) {
  await page.keyboard.down('ArrowRight');
  const random = new Random(1);
  while (!(await isThere())) await page.keyboard.press('Space', { delay: 150 + random.below(600) });
  await page.keyboard.up('ArrowRight');
}

describeInChromium('playing', (start) => {
  async function playing(document, key) {
    const studio = await start({ files: { [FILE]: document } });
    await studio.settled('cave');
    await studio.press(key);
    await studio.status('Move to start').waitFor();
    return studio;
  }

  test('a player dies, retries and wins by the keys, and their pace becomes a player', async () => {
    const studio = await playing(platformerOf(PIT_AND_WALL), 'F5');
    await studio.page.keyboard.down('ArrowLeft');
    await studio.status('Deaths').getByText(/[1-9]/).waitFor();
    await studio.page.keyboard.up('ArrowLeft');
    await hopUntil(studio, () => studio.status('Finished').isVisible());
    expect(await figures(studio, 'Column')).toEqual([41, 42]);

    await studio.press('Escape');
    await studio.segment(2).and(studio.page.locator('[aria-pressed=true]')).waitFor();
    await studio.run('Clear my deaths');
    await studio.run('Pace: Me');
    const saved = await studio.saved(FILE);
    expect(saved.player.pace).toBeGreaterThanOrEqual(1.5);
    expect(saved.rows).toEqual(PIT_AND_WALL);
  });

  test('a gamepad plays from the cursor, pauses and leaves', async () => {
    const studio = await start({ files: { [FILE]: platformerOf(flat(56)) } });
    await studio.settled('cave');
    const setPad = (tilt, down) =>
      studio.page.evaluate(
        ([x, button]) => {
          const buttons = Array.from({ length: 17 }, (_, index) => ({ pressed: index === button }));
          navigator.getGamepads = () => [null, { axes: [x, 0], buttons }];
        },
        [tilt, down],
      );
    const { column } = await studio.middle();
    await studio.press('F6');
    expect(await figures(studio, 'Column')).toEqual([column, 56]);
    await setPad(1);
    await studio.status('Finished').waitFor();
    await setPad(0, 9);
    await studio.status('Paused').waitFor();
    await setPad(0, 8);
    await studio.page.getByRole('dialog').waitFor({ state: 'detached' });
  });

  test('live mode extends the level ahead of the player, and the run becomes the document', async () => {
    const before = platformerOf(flat(28), { curve: curveOf(600, () => 0) });
    const studio = await playing(before, 'F7');
    expect(await figures(studio, 'Column')).toEqual([0, 56]);
    await hopUntil(studio, async () => (await figures(studio, 'Column'))[1] > 56);
    await studio.press('Escape');
    await studio.sees('This is your live run');

    const [first, second] = (await studio.saved(FILE)).segments;
    expect(first.live.endSeconds).toBeGreaterThan(0);
    expect(second.live.startSeconds).toBe(first.live.endSeconds);
    await studio.press('Control+z');
    expect((await studio.saved(FILE)).segments).toEqual(before.segments);
  });

  test('endless mode goes on, and a stretch of it opens as a level that can be finished', async () => {
    const studio = await playing(platformerOf(flat(28)), 'F8');
    const [, atFirst] = await figures(studio, 'Column');
    await hopUntil(studio, async () => (await figures(studio, 'Column'))[1] > atFirst);
    await studio.press('k');
    await studio.button('Keep').click();
    await studio.settled('Endless stretch');
    await studio.sees('Can be finished');
    expect((await studio.saved('kept.tilesong')).rows[0].length).toBeGreaterThanOrEqual(28);
  });
});
