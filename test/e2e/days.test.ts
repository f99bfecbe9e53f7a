import { readFileSync } from 'node:fs';
import { wavHeader } from '../../src/main/audio/containers/wav.ts';
import { solve } from '../../src/main/playtest/solver.ts';
import { difficultyOf } from '../../src/shared/level/difficulty.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { withTile } from '../support/platformer-levels.ts';
import { chord, synthesise } from '../support/sounds.ts';

const FILE = 'swell.tilesong';

/** Quiet for its first half and loud for its second. */
function swell(seconds) {
  const samples = synthesise(seconds, 8000, (time) => chord(time) * (time < seconds / 2 ? 0.05 : 0.8));
  return Buffer.concat([wavHeader(3, 1, 8000, 32, samples.byteLength), Buffer.from(samples.buffer)]);
}

describeInChromium('a whole day', (start) => {
  test("the designer's: song, generate, paint, lock, regenerate, undo, save, reopen, export", async () => {
    const studio = await start();
    await studio.settled('Demo');
    expect(await studio.status('Verdict').textContent()).toContain('Can be finished');
    expect(await studio.status('Saving').textContent()).toBe('No changes');

    await studio.drop('swell.wav', swell(24));
    await studio.settled('swell');
    await studio.press('5');
    await studio.drag([
      [3, 4],
      [3, 6],
    ]);
    await studio.press('PageDown', 'PageDown', 'l');
    const before = await studio.saved(FILE);
    expect(before.song).toEqual({ path: 'swell.wav' });
    expect(before.segments.map(({ locked }) => locked).indexOf(true)).toBe(1);

    await studio.press('Control+a', 'r');
    await studio.button('Undo regeneration').waitFor();
    const after = await studio.saved(FILE);
    expect(after.rows).not.toEqual(before.rows);
    expect(after.segments[1]).toEqual(before.segments[1]);
    expect(after.rows[3].slice(4, 7)).toBe('ooo');
    await studio.press('Control+z');
    expect(await studio.saved(FILE)).toEqual(before);
    await studio.press('Control+Shift+z');
    expect(await studio.saved(FILE)).toEqual(after);

    await studio.run('New platformer level');
    await studio.settled('Untitled');
    await studio.run(`Open recent: ${FILE}`);
    await studio.settled('swell');
    await studio.sees('/ 0:24');
    await studio.button('Export').click();
    await studio.page.getByRole('menuitem', { name: 'VGLC text' }).click();
    await studio.name('level');
    await studio.sees('Exported level.txt');
    expect(readFileSync(studio.path('level.txt'), 'utf8')).toBe(`${after.rows.join('\n')}\n`);
    expect(solve(after.rows).verdict).toBe('playable');

    // Both keys in one turn of the page, so that the edit is sure to come before the result.
    await studio.press('Control+a', '5');
    const { row, column } = await studio.middle();
    await studio.page.getByRole('application').evaluate((canvas) => {
      for (const key of ['r', 'Enter']) canvas.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    });
    await studio.button('Undo regeneration').waitFor();
    const late = await studio.saved(FILE);
    expect(late.segments[0].rows).toEqual(withTile(after.segments[0].rows, row, column, 'o'));
    expect(late.segments[2].rows).not.toEqual(after.segments[2].rows);
  });

  test("the musician's: song, preview, seek, change the range, see the level follow", async () => {
    const studio = await start({ files: { 'swell.wav': swell(44) } });
    const { page } = studio;
    await studio.settled('swell');
    const wide = await studio.saved(FILE);
    const loudPart = ({ segments }) => difficultyOf(segments.at(-2).rows);
    expect(loudPart(wide)).toBeGreaterThan(difficultyOf(wide.segments[1].rows) + 0.25);

    const song = page.getByRole('slider', { name: 'Place in the song' });
    const seconds = async () => Number(await song.getAttribute('aria-valuenow'));
    const playedTo = (time) =>
      page.waitForFunction((until) => document.querySelector('.lanes').ariaValueNow >= until, time);
    await studio.button('Preview').click();
    await playedTo(1);
    await song.click({ position: { x: (await song.boundingBox()).width * 0.75, y: 20 } });
    await playedTo(34);
    await studio.button('Pause').click();
    await studio.button('Preview').waitFor();
    // The view follows the player, who covers 28 columns in 5.5 seconds.
    const { column } = await studio.middle();
    expect(Math.abs(column - ((await seconds()) * 28) / 5.5)).toBeLessThan(20);
    await page.getByRole('img', { name: 'The whole level' }).click({ position: { x: 2, y: 10 } });
    expect(await seconds()).toBe(0);

    await page.getByRole('slider', { name: 'Hardest' }).focus();
    await studio.press(...Array(4).fill('PageDown'));
    await studio.button('Regenerate them').click();
    await studio.button('Undo regeneration').waitFor();
    const narrow = await studio.saved(FILE);
    expect(narrow.curveSettings.range).toEqual([0.05, 0.2]);
    expect(loudPart(narrow)).toBeLessThan(0.28);
    expect(narrow.segments[0]).toEqual(wide.segments[0]);
  });
});
