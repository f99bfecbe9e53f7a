import { readFileSync, writeFileSync } from 'node:fs';
import { playLevel } from '../../src/main/playtest/play-level.ts';
import { TICK_SECONDS } from '../../src/shared/games/platformer/state.ts';
import { quantile } from '../../src/shared/numbers.ts';
import { platformerOf } from '../support/documents.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { describeNeeding, programPath } from '../support/outside-data.ts';
import { flat } from '../support/platformer-levels.ts';
import { scratchFolder } from '../support/scratch.ts';
import { chord, decoded, ffmpeg, sine, synthesise, wavBytes } from '../support/sounds.ts';

const RATE = 8000;
const scratch = scratchFolder();

function encoded(name, seconds, sample, ...options) {
  writeFileSync(scratch('song.wav'), wavBytes(decoded(RATE, synthesise(seconds, RATE, sample))));
  ffmpeg('-i', scratch('song.wav'), ...options, scratch(name));
  return readFileSync(scratch(name));
}

/** Runs in the page: notes the loudest pitch that really sounds, with the time that the window shows meanwhile. */
function listen() {
  const { play } = HTMLMediaElement.prototype;
  window.heard = [];
  HTMLMediaElement.prototype.play = function () {
    const context = new AudioContext();
    const analyser = new AnalyserNode(context, { fftSize: 4096, smoothingTimeConstant: 0 });
    context.createMediaElementSource(this).connect(analyser).connect(context.destination);
    const levels = new Float32Array(analyser.frequencyBinCount);
    setInterval(() => {
      analyser.getFloatFrequencyData(levels);
      const loudest = Math.max(...levels);
      const [minutes, seconds] = document.querySelector('[role=timer]').textContent.split(/[: ]/).map(Number);
      const hertz = (levels.indexOf(loudest) * context.sampleRate) / analyser.fftSize;
      if (loudest > -40) window.heard.push({ hertz, shown: 60 * minutes + seconds });
    }, 100);
    return play.call(this);
  };
}

describeNeeding('ffmpeg', programPath('ffmpeg'), 'encoded songs', () =>
  describeInChromium('in the window', (start) => {
    test('an M4A gives a curve, and a damaged one a message', async () => {
      const m4a = encoded('swell.m4a', 12, (time) => chord(time) * (time < 6 ? 0.05 : 0.8), '-ar', '22050');
      const studio = await start({ files: { 'a.tilesong': platformerOf(flat(56)) } });
      await studio.settled('a');
      await studio.drop('broken.m4a', m4a.subarray(0, 200));
      await studio.sees('broken.m4a: the file is cut off');
      await studio.drop('swell.m4a', m4a);
      await studio.button('Undo change of song').waitFor();
      const { curve } = await studio.saved('a.tilesong');
      expect(curve.durationSeconds).toBeCloseTo(12, 0);
      expect(curve.difficulty.at(-1)).toBeGreaterThan(curve.difficulty[0] + 0.3);
    });

    test('after a seek late in a long MP3, the sound, the clock and the player agree', async () => {
      // Silence makes the bit rate uneven, which is what throws a seek. Then each half second has its own pitch.
      const [silence, seconds] = [240, 300];
      const pitchAt = (time) => 300 + 25 * Math.floor(2 * (time - silence));
      const mp3 = encoded(
        'long.mp3',
        seconds,
        (time) => (time < silence ? 0 : sine(pitchAt(time), time) / 2),
        '-q:a',
        '2',
      );
      const rows = flat(56 * 28);
      const document = { ...platformerOf(rows), song: { path: 'long.mp3' } };
      const studio = await start({ files: { 'long.tilesong': document, 'long.mp3': mp3 } });
      const { page } = studio;
      await studio.sees('/ 5:00');
      await studio.settled('long');
      await page.evaluate(listen);

      const song = page.getByRole('slider', { name: 'Place in the song' });
      await song.click({ position: { x: (await song.boundingBox()).width * 0.88, y: 20 } });
      await studio.button('Preview').click();
      await page.waitForFunction(() => window.heard.length >= 15);
      await studio.button('Pause').click();
      const heard = await page.evaluate(() => window.heard);
      const errors = heard.map(({ hertz, shown }) => Math.abs(silence + (hertz - 300) / 50 + 0.25 - shown));
      expect(quantile(errors, 0.5)).toBeLessThan(0.6);

      const shown = Number(await song.getAttribute('aria-valuenow'));
      const { arrivalTicks } = playLevel(rows, document.player, document.seed);
      const playersColumn = arrivalTicks.findIndex((ticks) => ticks * TICK_SECONDS >= shown);
      expect(shown).toBeGreaterThan(260);
      expect(Math.abs((await studio.middle()).column - playersColumn)).toBeLessThan(10);
    });
  }),
);
