import { newPlatformer } from '../../src/shared/level/platformer-document.ts';
import { flatSegment } from '../../src/shared/level/segments.ts';
import { DEMO_SONG } from '../../src/shared/project/fields.ts';
import { describeInChromium } from '../support/end-to-end.ts';

const PARTS = '.top-bar, .status-bar, .timeline > header, .song-name > *, .stage-bar, .stage-scroll, .event-title';

const clipped = ({ page }) =>
  page.$$eval(PARTS, (parts) =>
    parts.filter((part) => part.scrollWidth > part.clientWidth + 1).map((part) => part.textContent),
  );

describeInChromium('the smallest window', (start) => {
  test('clips nothing of a level or a stage, even beside the alternatives', async () => {
    const level = { ...newPlatformer([flatSegment()]), song: { path: DEMO_SONG } };
    const studio = await start({ files: { 'a.tilesong': level }, viewport: { width: 960, height: 600 } });
    const look = async () => {
      expect(await clipped(studio)).toEqual([]);
      await studio.press('a');
      await studio.button('Advanced').waitFor();
      expect(await clipped(studio)).toEqual([]);
      await studio.press('Escape');
    };
    await studio.settled('a');
    await studio.sees('Demo song');
    await look();
    await studio.run('New RPG stage');
    await studio.sees('Boss');
    await look();
  });
});
