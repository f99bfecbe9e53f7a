import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { curveOf } from '../../src/shared/level/drawn-curve.ts';
import { quantile } from '../../src/shared/numbers.ts';
import { launchChromium } from '../support/chromium.ts';
import { platformerOf } from '../support/documents.ts';
import { randomLevel } from '../support/platformer-levels.ts';
import { StudioPage } from '../support/studio-page.ts';
import { report } from './report.ts';

const FRAMES = 240;

/** Runs in the page: gives the canvas one event each frame, and returns the times between frames. */
async function drive({ action, frames, x, y }) {
  const canvas = document.querySelector('[role=application]');
  const times = [];
  for (let frame = 0; frame <= frames; frame++) {
    times.push(await new Promise(requestAnimationFrame));
    // The brush sweeps row after row, so that every frame paints a new tile.
    const [along, line] = [frame % 24, Math.floor(frame / 24)];
    const place = { clientX: x + 32 * (line % 2 ? 23 - along : along), clientY: y + 32 * line, bubbles: true };
    const wheel = new WheelEvent('wheel', { deltaY: 70, cancelable: true });
    canvas.dispatchEvent(action === 'scrolling' ? wheel : new PointerEvent('pointermove', place));
  }
  return times.slice(1).map((time, index) => time - times[index]);
}

async function measure(page, action, from = {}) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  const cpuSeconds = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  const before = await cpuSeconds();
  const intervals = await page.evaluate(drive, { action, frames: FRAMES, ...from });
  const cpu = (1000 * ((await cpuSeconds()) - before)) / FRAMES;
  const detail = `1 frame in 20 takes ${quantile(intervals, 0.95).toFixed(0)} ms or more`;
  const rate = Math.round(1000 / quantile(intervals, 0.5));
  report(`${action} on 10,000 columns, median`, rate, { atLeast: 60, unit: ' frames/s', detail });
  report(`${action}: the page's CPU time for a frame`, cpu, { atMost: 16, unit: ' ms', detail: 'drawn without a GPU' });
}

const home = mkdtempSync(join(tmpdir(), 'tilesong-bench-'));
const browser = await launchChromium();
const long = platformerOf(randomLevel('mixed', 10_000, 1), { curve: curveOf(1965, () => 0.2) });
const studio = await StudioPage.start(browser, home, { files: { 'long.tilesong': long } });
try {
  const { page } = studio;
  await studio.settled('long');
  await page.getByRole('img', { name: 'The whole level' }).click();
  await measure(page, 'scrolling');

  await studio.press('2');
  const box = await page.getByRole('application').boundingBox();
  const from = { x: box.x + 48, y: box.y + 24 };
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await measure(page, 'painting', from);
  await page.mouse.up();
  const painted = (await studio.saved('long.tilesong')).segments.flatMap(({ pins }) => pins).length;
  report('tiles painted meanwhile', painted, { atLeast: FRAMES });

  await studio.run('Learn from my levels');
  await page.getByLabel('The open document').check();
  await studio.button('Start training').click();
  await page.getByRole('img', { name: /loss has gone from/ }).waitFor();
  await studio.button('Keep editing').click();
  await studio.press('5');
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await measure(page, 'painting while a model trains', from);
} finally {
  await studio.close();
  await browser.close();
  rmSync(home, { recursive: true });
}
