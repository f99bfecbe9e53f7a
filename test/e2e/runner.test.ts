import { readFileSync } from 'node:fs';
import { generateRunner } from '../../src/main/generators/runner/generate.ts';
import { newRunner } from '../../src/shared/games/runner/document.ts';
import { pointOnPath, SCENE_HEIGHT } from '../../src/shared/games/runner/drawing.ts';
import { pathOf } from '../../src/shared/games/runner/flight.ts';
import { playThrough } from '../../src/shared/games/runner/game.ts';
import { sectionAt } from '../../src/shared/games/runner/level.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { drumTrack, midiBytes, randomTiming, wavBytes } from '../support/sounds.ts';

const BLANK = newRunner({ durationSeconds: 16, presses: [], elements: [] });
const LANE_SECONDS = 12;
/** In a window of 1280 x 720. */
const CELL_PIXELS = 20;

const inSection = (level, index) => level.elements.filter(({ frame }) => sectionAt(frame) === index);
const pressNear = (level, seconds) => level.presses.find(({ startSeconds }) => Math.abs(startSeconds - seconds) < 0.04);

/** Drags along the lane of presses, through times in seconds; one time is a click. */
async function dragInLane({ page }, times, options) {
  const box = await page.getByTitle(/^Presses\./).boundingBox();
  for (const [index, seconds] of times.entries()) {
    await page.mouse.move(box.x + (box.width * seconds) / LANE_SECONDS, box.y + box.height / 2);
    if (index === 0) await page.mouse.down(options);
  }
  await page.mouse.up(options);
}

/** Drags through places on the canvas, each in cells, while it shows the start of the level. */
async function dragOnCanvas({ page }, places) {
  const box = await page.getByRole('application').boundingBox();
  const top = box.y + (box.height - SCENE_HEIGHT * CELL_PIXELS) / 2;
  for (const [index, [x, y]] of places.entries()) {
    await page.mouse.move(box.x + x * CELL_PIXELS, top + y * CELL_PIXELS);
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

describeInChromium('the runner', (start) => {
  test('a song is dropped in, edited, locked, regenerated, exported and played', async () => {
    const { song, times } = drumTrack(1, { seconds: 14, gaps: [0.6, 0.9] });
    const studio = await start({ files: { 'run.tilesong': BLANK } });
    const { page } = studio;
    const saved = () => studio.saved('beat.tilesong');
    await studio.settled('run');
    await studio.run('New runner level');
    await studio.settled('Untitled');
    await studio.drop('beat.wav', wavBytes(song));
    await studio.sees('A run on the beat is flawless');
    await page.getByRole('img', { name: /^Fitness curve/ }).waitFor();
    const made = await saved();
    expect(times.filter((time) => pressNear(made, time)).length).toBeGreaterThan(0.8 * times.length);

    const [moved, deleted, held] = made.presses.slice(2).map(({ startSeconds }) => startSeconds);
    const heldEnd = made.presses[4].endSeconds;
    await dragInLane(studio, [moved + 0.02, moved + 0.22]);
    await dragInLane(studio, [deleted + 0.02], { button: 'right' });
    await dragInLane(studio, [heldEnd + 0.03, heldEnd + 0.33]);
    await dragInLane(studio, [0.1]);
    const edited = await saved();
    expect([moved, moved + 0.2, deleted, 0.1].map((time) => !!pressNear(edited, time))).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect(pressNear(edited, held).endSeconds).toBeCloseTo(heldEnd + 0.3, 1);

    await studio.press('l', 'Control+g');
    await studio.settled();
    const again = await saved();
    expect(again.lockedSections).toEqual([0]);
    expect(again.presses).toEqual(edited.presses);
    expect(inSection(again, 0)).toEqual(inSection(edited, 0));
    expect(inSection(again, 1)).not.toEqual(inSection(edited, 1));
    await dragInLane(studio, [0.12], { button: 'right' });
    await studio.sees('Section 1 is locked');
    await studio.press('Control+z');
    expect((await saved()).elements).toEqual(edited.elements);

    await studio.press('Control+e');
    await studio.name('beat.json');
    await studio.sees('Exported beat.json');
    expect(JSON.parse(readFileSync(studio.path('beat.json'), 'utf8'))).toMatchObject({ hitsOnGuideline: 0 });

    // The last four seconds: watched they are flawless, and left alone they are not.
    await studio.press('Home', '.', '.', 'w');
    await studio.status('Finished').getByText('100% of a run exactly on the beat').waitFor();
    await studio.status('Finished').getByText(', 0 stumbles').waitFor();
    await studio.button('Edit the level').click();
    await studio.press('F6');
    await studio
      .status('Finished')
      .getByText(/^0 of [1-9]/)
      .waitFor();
  }, 300_000);

  test('presses are tapped, imported and learnt from', async () => {
    const { song, times } = drumTrack(2, { seconds: 16, gaps: [0.3, 0.5] });
    const midi = midiBytes([...times.slice(0, 24).map((time) => [60, time, 0.1]), [61, 15, 0.1]]);
    const document = { ...BLANK, song: { path: 'beat.wav' } };
    const studio = await start({ files: { 'run.tilesong': document, 'beat.wav': wavBytes(song) } });
    const { page } = studio;
    await studio.settled('run');

    await studio.button('Tap along').click();
    // Presses during the count-in are not kept.
    while ((await studio.status('Recorded').textContent()).startsWith('0 '))
      await page.getByLabel('Game', { exact: true }).click();
    while ((await studio.status('Recorded').textContent()).startsWith('1 ')) await studio.press('Space');
    await page.evaluate(() => {
      const buttons = [{ pressed: false }];
      navigator.getGamepads = () => [{ axes: [], buttons }];
      setInterval(() => Object.assign(buttons[0], { pressed: !buttons[0].pressed }), 200);
    });
    await studio
      .status('Recorded')
      .getByText(/^([6-9]|\d\d+) /)
      .waitFor();
    await studio.press('Escape');
    await studio.sees('Unsaved changes');
    await studio.settled();
    const tapped = await studio.saved('run.tilesong');
    expect(tapped.presses.length).toBeGreaterThan(1);
    expect(tapped.recordings[0].presses).toHaveLength(tapped.presses.length);

    await studio.drop('notes.mid', midi);
    await page.getByRole('slider', { name: 'Highest note' }).press('ArrowLeft');
    await studio.button('Import 24 presses').click();
    await studio.button('Learn my style').click();
    await studio.status('Style score').waitFor();
    await studio.settled();
    const learnt = await studio.saved('run.tilesong');
    expect(learnt.presses).toHaveLength(24);
    expect(learnt.style.scores.learnt).toBeGreaterThan(learnt.style.scores.random + 0.2);
    expect(playThrough(learnt)).toMatchObject({
      hits: 0,
      greens: learnt.elements.filter(({ kind }) => kind === 'green').length,
    });
  }, 300_000);

  test('the mix, edits on the canvas and an alternative are each one step, and the latency is kept', async () => {
    const document = newRunner(generateRunner(randomTiming(3, 16), { method: 'studio', seed: 1 }).level);
    const studio = await start({ files: { 'run.tilesong': document } });
    const { page } = studio;
    const saved = () => studio.saved('run.tilesong');
    await studio.settled('run');

    await page.getByRole('slider', { name: 'Share of bullets' }).press('Home');
    await studio.settled();
    expect((await saved()).elements.filter(({ kind }) => kind === 'bullet')).toEqual([]);

    const { startSeconds } = document.presses[0];
    const [x, y] = pointOnPath(pathOf(document), startSeconds);
    await dragOnCanvas(studio, [
      [x, y],
      [x - 1.2, y],
    ]);
    await studio.press('2');
    await dragOnCanvas(studio, [[0.5, 3]]);
    await studio.press('v');
    await dragOnCanvas(studio, [
      [0.5, 3],
      [2.5, 2],
    ]);
    await studio.press('Home', '3', 'Enter');
    await studio.sees('Hole in the way');
    await studio.press('a');
    await page
      .getByRole('button', { name: /differs/ })
      .last()
      .click();
    const varied = await saved();
    expect(pressNear(varied, startSeconds - 0.1).edited).toBe(true);
    expect(varied.elements.filter(({ edited }) => edited)).toMatchObject([
      { kind: 'hole', frame: 0 },
      { kind: 'bullet', frame: 2, y: 14 / 16 },
    ]);
    await studio.press(...Array(6).fill('Control+z'));
    expect(await saved()).toMatchObject(document);

    await studio.run('Calibrate the latency');
    await page.getByRole('slider', { name: 'Latency' }).press('End');
    await studio.button('Use this latency').click();
    await studio.press('F5');
    await studio.sees('Latency 500 ms');
  }, 300_000);
});
