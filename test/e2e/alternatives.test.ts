import { joinColumns, tileDistance } from '../../src/shared/level/rows.ts';
import { platformerOf } from '../support/documents.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { flat, gap, withTile } from '../support/platformer-levels.ts';

const FILE = 'cave.tilesong';
const hazards = withTile(joinColumns([flat(8), gap(4), flat(8), gap(3), flat(5)]), 12, 16, 'E');
const CAVE = platformerOf(joinColumns([flat(28), hazards, flat(28)]));

describeInChromium('alternatives and dangers', (start) => {
  test('ask, preview, leave, apply and undo, by pointer and by keyboard', async () => {
    const studio = await start({ files: { [FILE]: CAVE } });
    const { page } = studio;
    const panel = page.getByRole('region', { name: 'Alternatives' });
    const cards = panel.getByRole('list').getByRole('button', { name: /^Alternative/ });
    const picture = () =>
      page
        .locator('.stage-view canvas')
        .first()
        .evaluate(async (canvas) => {
          await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
          return canvas.toDataURL();
        });
    const ask = async (act) => {
      await act();
      await panel.waitFor();
      await studio.settled();
    };
    await studio.settled('cave');
    await studio.press('5');
    await studio.drag([[3, 28]]);
    const before = await studio.saved(FILE);

    await studio.press('PageDown', 'PageDown');
    await ask(() => studio.button('Show alternatives').click());
    expect(await cards.count()).toBe(6);
    const plain = await picture();
    await cards.nth(1).hover();
    expect(await picture()).not.toBe(plain);
    await studio.status('Search').hover();
    expect(await picture()).toBe(plain);
    await cards.nth(1).hover();
    await studio.press('Escape');
    await panel.waitFor({ state: 'detached' });
    expect(await studio.status('Saving').textContent()).toBe('Saved');

    await ask(() => studio.press('a'));
    const promised = Number(/(\d+) tiles differ/.exec(await cards.nth(2).getAttribute('aria-label'))[1]);
    await cards.nth(2).click();
    const after = await studio.saved(FILE);
    expect(tileDistance(after.rows, before.rows)).toBe(promised);
    expect(tileDistance(after.segments[1].rows, before.segments[1].rows)).toBe(promised);
    expect(after.rows[3][28]).toBe('o');
    await studio.press('Control+z');
    expect(await studio.saved(FILE)).toEqual(before);

    await page.mouse.move(0, 0);
    await ask(() => studio.press('a'));
    await ask(() => studio.press('ArrowDown', 'm'));
    await studio.sees('More like the first.');
    await studio.press('ArrowDown', 'Shift+M', 'ArrowRight', 'Shift+M');
    await page.locator('[aria-label=Morph]:focus').waitFor();
    await studio.press('ArrowLeft', 'Enter');
    await studio.button('Undo choice of alternative').waitFor();
    await studio.settled();
    expect(await studio.status('Verdict').textContent()).toContain('Can be finished');

    await ask(() => studio.press('a'));
    await studio.button('Advanced').click();
    await panel.getByRole('slider', { name: 'Lowest quality' }).press('End');
    await studio.sees(/Found \w+ of 6: no others/);
    await studio.button('Reset').click();
    await panel.getByRole('slider', { name: 'How many' }).press('Home');

    await studio.press('Escape', 'l', 'Escape');
    const locked = await studio.saved(FILE);
    await ask(() => studio.press('a'));
    await panel.getByRole('figure').getByRole('button').last().click();
    const whole = await studio.saved(FILE);
    expect(whole.segments[1]).toEqual(locked.segments[1]);
    expect(whole.rows).not.toEqual(locked.rows);
  });

  test('the danger map and the lanes follow the level', async () => {
    const studio = await start({ files: { [FILE]: CAVE } });
    const figures = (name) => studio.page.getByRole('region', { name, exact: true }).textContent();
    const falls = async () => Number(/Falls per run ([\d.]+)/.exec(await figures('Danger'))[1]);
    await studio.settled('cave');
    await studio.press('Shift+D', 'Shift+E');
    await studio.sees('Within the fun band');
    await studio.settled();
    expect(await falls()).toBeGreaterThan(0);
    expect(await figures('Fun and novelty')).not.toContain('Novelty 0.00');

    await studio.press('PageDown', 'PageDown', 'Delete', 'Control+a');
    await studio.settled();
    expect(await falls()).toBe(0);
    expect(await figures('Fun and novelty')).toContain('Novelty 0.00');
  });
});
