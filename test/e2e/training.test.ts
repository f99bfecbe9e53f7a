import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { shippedFile } from '../../src/main/files/locations.ts';
import { platformerOf } from '../support/documents.ts';
import { describeInChromium } from '../support/end-to-end.ts';
import { sideRoom } from '../support/maps.ts';
import { folderWith, ownLevel, THREE_LEVELS } from '../support/own-levels.ts';
import { flat } from '../support/platformer-levels.ts';

const FILE = 'cave.tilesong';
const dataOf = ({ studio }, ...path) => join(studio.folder, '../data', ...path);

async function chooseFolder(studio, button, name) {
  await studio.button(button).click();
  await studio.button(name).click();
  await studio.page.getByRole('dialog').getByText(studio.path(name), { exact: true }).waitFor();
  await studio.button('Choose this folder').click();
}

async function startStage(studio, minutes) {
  await studio.run('Learn from my levels');
  await studio.page.getByRole('radio', { name: /RPG stages/ }).click();
  await studio.page.getByLabel('Minutes').fill(String(minutes));
}

describeInChromium('training in the studio', (start) => {
  test('learns from a folder, pauses, resumes, and generates with the result', async () => {
    const studio = await start({ files: { [FILE]: platformerOf(flat(112)) } });
    const { page } = studio;
    const odd = ownLevel(3).replaceAll('E', '~');
    folderWith(studio.path('Hills'), { ...THREE_LEVELS, '3.txt': odd, 'notes.txt': 'remember the milk' });
    await studio.settled('cave');
    await studio.run('Learn from my levels');
    await chooseFolder(studio, 'Choose a folder…', 'Hills');
    await studio.status('Found').getByText('2 levels, with 8 segments').waitFor();
    expect(await page.getByRole('list', { name: 'Left out' }).textContent()).toMatch(/3\.txt.*"~".*notes\.txt/);
    await page.getByLabel('Role of ~').selectOption('enemy');
    await studio.status('Found').getByText('3 levels').waitFor();
    await page.getByLabel('Minutes').fill('0.25');
    await studio.button('Start training').click();

    await page.getByRole('img', { name: /Reconstruction loss has gone from/ }).waitFor();
    await studio.button('Pause').click();
    await studio.status('Training').getByText('Paused at').waitFor();
    const checkpoint = dataOf(studio, 'training/Hills/checkpoints/booster.safetensors');
    while (!existsSync(checkpoint)) await page.waitForTimeout(100);
    expect(await page.getByRole('region', { name: 'Samples' }).locator('canvas').count()).toBe(3);
    await studio.button('Resume').click();

    await studio.button('Keep editing').click();
    await studio.press('5');
    await studio.drag([[9, 3]]);
    await studio.sees('The pack "Hills" is ready');
    await studio.button('Training: done').click();
    await studio.button('Generate with it').click();
    await page.getByRole('button', { name: 'Undo generation' }).waitFor();
    await studio.settled();
    await studio.status('Verdict').getByText('Can be finished').waitFor();

    const { pack, rows } = await studio.saved(FILE);
    expect(pack).toBe('Hills');
    expect(rows[9][3]).toBe('o');
    expect(rows.join('').replace('o', '')).toMatch(/^[-XE]*E[-XE]*$/);
    expect(readdirSync(dataOf(studio, 'packs/Hills')).sort()).toEqual(['booster', 'designer', 'repairer']);
    expect(readdirSync(dataOf(studio, 'training'))).toEqual([]);
  });

  test('a run that was killed is offered again, and one that is cancelled leaves nothing', async () => {
    const first = await start({ files: { [FILE]: platformerOf(flat(56)) } });
    await first.settled('cave');
    await startStage(first, 30);
    await first.button('Start training').click();
    await first.page.getByRole('img', { name: /Reward has gone from/ }).waitFor();
    expect(await first.page.locator(':focus').textContent()).toBe('Keep editing');
    await first.studio.stop('SIGKILL');

    const second = await start({ open: FILE });
    await second.button('Training: not finished').click();
    await second.button('Resume').click();
    await second.page.getByRole('img', { name: /Reward has gone from/ }).waitFor();
    await second.button('Pause').click();
    await second.button('Put aside').click();
    expect(await second.page.locator('.unfinished').textContent()).toContain('was not finished');
    await second.button('Resume').click();
    await second.button('Cancel training').click();
    await second.button('Throw it away').click();
    while (existsSync(dataOf(second, 'training/RPG stages'))) await second.page.waitForTimeout(100);
    expect(existsSync(dataOf(second, 'packs'))).toBe(false);
  });

  test('a run that diverges says so, and still gives a pack', async () => {
    const studio = await start({ files: { [FILE]: platformerOf(flat(56)) } });
    await studio.settled('cave');
    await startStage(studio, 1);
    await studio.button('Advanced').click();
    await studio.page.getByLabel('Learning rate', { exact: true }).fill('1000');
    await studio.page.getByLabel('Events').selectOption('12');
    await studio.button('Start training').click();
    await studio.sees(/diverged.*last good weights/);
    await studio.button('Balance with it').click();
    await studio.page.getByRole('button', { name: 'Undo rebalancing' }).waitFor();
    expect((await studio.saved('long.tilesong')).events).toHaveLength(12);
  });

  test('text in unknown symbols, with no legend, becomes a game for maps', async () => {
    const studio = await start({ files: { [FILE]: platformerOf(flat(56)) } });
    const rooms = [sideRoom('#---+----##----#'), sideRoom('#--####--------#', '#-+------------#')];
    folderWith(studio.path('Deep Caves'), {
      'a.txt': rooms.flat().join('\n').replaceAll('#', '█').replaceAll('-', ' '),
    });
    await studio.settled('cave');
    await studio.run('Learn from my levels');
    await studio.page.getByRole('radio', { name: /A game for maps/ }).click();
    await chooseFolder(studio, 'Choose a folder…', 'Deep Caves');
    await studio.status('Found').getByText('No level can be used yet').waitFor();
    await studio.page.getByLabel('Role of +').selectOption('item');
    expect(await studio.page.getByLabel('Role of the space').inputValue()).toBe('empty');
    await studio.page.getByLabel('Minutes').fill('0.05');
    await studio.button('Start training').click();
    await studio.button('Make a map with it').click();
    await studio.page.getByRole('slider', { name: 'Deep Caves' }).waitFor();
    await studio.settled();
    const map = await studio.saved('caves.tilesong');
    expect([map.pack, new Set(map.rooms.map(({ game }) => game))]).toEqual(['Deep Caves', new Set(['deepcaves'])]);

    await studio.run('Use the models that ship');
    await studio.press('Control+g');
    await studio.sees('The game "deepcaves" is in a pack that is not in use');
  });

  test('the form refuses what cannot work before it starts, and forgets what no longer holds', async () => {
    const studio = await start({ files: { [FILE]: platformerOf(flat(56)) }, viewport: { width: 960, height: 600 } });
    const { page } = studio;
    cpSync(shippedFile('models/runner'), dataOf(studio, 'packs/Beats/runner'), { recursive: true });
    folderWith(studio.path('Hills'), THREE_LEVELS);
    await studio.settled('cave');
    expect((await page.getByRole('heading', { level: 1 }).boundingBox()).width).toBeGreaterThan(80);
    await studio.run('Learn from my levels');
    await chooseFolder(studio, 'Choose a folder…', 'Hills');
    await studio.button('Advanced').click();
    await studio.button("Use the paper's settings").click();
    await studio.button("Use Tilesong's").click();
    expect(await page.getByLabel('Start from').inputValue()).toBe('/shipped');

    await page.getByLabel('Start from').selectOption('Beats');
    await page.getByRole('radio', { name: 'Packs' }).click();
    await studio.button('Delete…').click();
    await studio.button('Delete').click();
    await studio.sees('You have no packs yet');
    await page.getByRole('radio', { name: 'Train', exact: true }).click();
    await studio.button('Advanced').click();
    await page.getByLabel('Width of the layers').fill('64');
    await studio.button('Start training').click();
    await studio.sees('layers 128 wide, not 64');
    expect(existsSync(dataOf(studio, 'training'))).toBe(false);

    await page.getByRole('radio', { name: /Runner presses/ }).click();
    expect(await studio.button('Leave the folder out').count()).toBe(0);
  });

  test('a pack that is damaged or renamed while in use is noticed on coming back to the window', async () => {
    const studio = await start({ files: { [FILE]: platformerOf(flat(56), { pack: 'Hills' }) } });
    const comeBack = () => studio.page.evaluate(() => window.dispatchEvent(new Event('focus')));
    await studio.sees('The pack "Hills" is missing');
    cpSync(shippedFile('models/repairer'), dataOf(studio, 'packs/Hills/repairer'), { recursive: true });
    await comeBack();
    await studio.button('Hills').waitFor();
    expect(await studio.page.locator('.notice').count()).toBe(0);

    truncateSync(dataOf(studio, 'packs/Hills/repairer/weights.safetensors'), 5000);
    await comeBack();
    await studio.button('Damaged pack: Hills').waitFor();
    await studio.sees(/weights\.safetensors: the file is damaged/);
    renameSync(dataOf(studio, 'packs/Hills'), dataOf(studio, 'packs/Dales'));
    await comeBack();
    await studio.sees('The pack "Hills" is missing');
  });

  test("a project whose pack is missing opens whole and says so, and a colleague's copy mends that", async () => {
    const project = platformerOf(flat(56), { pack: 'Hills' });
    const studio = await start({ files: { [FILE]: project } });
    await studio.sees('The pack "Hills" is missing');
    await studio.settled('cave');
    await studio.press('Control+g');
    await studio.page.getByRole('button', { name: 'Undo generation' }).waitFor();
    expect((await studio.saved(FILE)).pack).toBe('Hills');

    for (const name of ['Hills', 'Torn'])
      cpSync(shippedFile('models/booster'), studio.path(`${name}/booster`), { recursive: true });
    rmSync(studio.path('Torn/booster/weights.safetensors'));
    await studio.button('Missing pack: Hills').click();
    await chooseFolder(studio, 'Add a pack…', 'Torn');
    await studio.sees(/Torn.booster.weights\.safetensors: no such file/);
    await chooseFolder(studio, 'Add a pack…', 'Hills');
    await studio.page.getByRole('listitem', { name: 'Hills' }).getByText('Used by this document').waitFor();

    await chooseFolder(studio, 'Save a copy…', 'Torn');
    await studio.sees('The copy is the folder "Hills"');
    const weights = 'booster/weights.safetensors';
    expect(
      readFileSync(studio.path(`Torn/Hills/${weights}`)).equals(readFileSync(shippedFile('models', weights))),
    ).toBe(true);
    await studio.button('Delete…').click();
    await studio.button('Delete').click();
    await studio.sees('You have no packs yet');
  });
});
