import { readFileSync } from 'node:fs';
import { newStage } from '../../src/shared/games/rpg/document.ts';
import { stagesJson } from '../../src/shared/games/rpg/formats.ts';
import { STRUCTURES } from '../../src/shared/games/rpg/stage.ts';
import { parseProject } from '../../src/shared/project/project-file.ts';
import { describeInChromium } from '../support/end-to-end.ts';

const FILE = 'run.tilesong';

describeInChromium('an RPG stage', (start) => {
  test('is edited, locked, rebalanced, varied, played and exported', async () => {
    const studio = await start({ files: { [FILE]: newStage(STRUCTURES[9]) } });
    const { page } = studio;
    const field = (card, name) =>
      page.getByRole('group', { name: card, exact: true }).getByLabel(name, { exact: true });
    const numbers = () => page.locator('.event-card input').evaluateAll((inputs) => inputs.map(({ value }) => value));
    await studio.settled('run');
    expect(await studio.status('Verdict').textContent()).toContain('Too hard');

    await field('Enemy 2', 'HP').fill('500');
    await studio.sees('A whole number from 20 to 120');
    await field('Enemy 2', 'HP').fill('99');
    await studio.button('Lock Enemy 2').click();
    await studio.button('Add battle').click();
    await studio.press('Alt+ArrowLeft', 'Escape');
    await studio.button('Generate').click();
    await studio.status('Verdict').getByText('Balanced').waitFor();

    const balanced = await numbers();
    await studio.press('a');
    const alternative = page.getByRole('listitem').getByRole('button', { name: /^Alternative 2/ });
    await alternative.hover();
    await page.waitForFunction(
      (before) => [...document.querySelectorAll('.event-card input')].some(({ value }, at) => value !== before[at]),
      balanced,
    );
    await alternative.click();
    await studio.button('Undo choice of alternative').waitFor();
    expect(await numbers()).not.toEqual(balanced);
    await studio.press('Control+z');
    await studio.button('Undo rebalancing').waitFor();
    expect(await numbers()).toEqual(balanced);

    await studio.press('Control+s');
    await studio.status('Saving').getByText('Saved', { exact: true }).waitFor();
    const saved = parseProject(readFileSync(studio.path(FILE)), FILE);
    expect(saved.events.map(({ type }) => type[0]).join('')).toBe('bbbrbbbbrb');
    expect(saved.events[1]).toEqual({ type: 'battle', hp: 99, attack: 18, locked: true });

    await studio.button('Play').click();
    await page.getByRole('button', { name: /^Retreat/ }).click();
    await studio.sees('You have 85 HP and 25 attack');
    await studio.button('Close').click();

    await studio.press('Control+e');
    await studio.name('run.json');
    await studio.sees('Exported run.json');
    expect(JSON.parse(readFileSync(studio.path('run.json'), 'utf8'))).toEqual(stagesJson([saved]));
  });

  test('gives way to a new challenge level, which can be finished', async () => {
    const studio = await start({ files: { [FILE]: newStage(STRUCTURES[9]) } });
    await studio.settled('run');
    await studio.run('New challenge level');
    await studio.page.getByRole('slider', { name: 'Length' }).press('Home');
    await studio.button('Make the level').click();
    await studio.settled('Challenge');
    expect(await studio.status('Verdict').textContent()).toContain('Can be finished');
    expect((await studio.saved('challenge.tilesong')).rows[0]).toHaveLength(13);
  });
});
