import { chromiumPath, launchChromium } from './chromium.ts';
import { describeNeeding } from './outside-data.ts';
import { scratchFolder } from './scratch.ts';
import { StudioPage } from './studio-page.ts';

/**
 * `describe` for tests in real Chromium. They get `start(options)`, whose studios share one folder and one data folder
 * within a test and no others. A console error fails the test.
 */
export function describeInChromium(title, tests) {
  describeNeeding('chromium', chromiumPath, title, () => {
    const scratch = scratchFolder();
    const state = { browser: null, homes: 0, started: [] };
    beforeAll(async () => {
      state.browser = await launchChromium();
    });
    afterAll(() => state.browser.close());
    afterEach(async () => {
      const started = state.started.splice(0);
      state.homes++;
      await Promise.all(started.map((studio) => studio.close()));
      expect(started.flatMap(({ errors }) => errors)).toEqual([]);
    });
    tests(async (options) => {
      const studio = await StudioPage.start(state.browser, scratch(String(state.homes)), options);
      state.started.push(studio);
      return studio;
    });
  });
}
