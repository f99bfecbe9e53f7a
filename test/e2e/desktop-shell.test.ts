import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { builtFile } from '../../src/main/files/locations.ts';
import { chromiumPath, launchChromium } from '../support/chromium.ts';
import { fakeElectron } from '../support/fake-electron.ts';
import { describeNeeding } from '../support/outside-data.ts';
import { scratchFolder } from '../support/scratch.ts';

const { electron, seen, reset } = fakeElectron();
jest.unstable_mockModule('electron', () => electron);
const { startElectronHost } = await import('../../src/main/hosts/electron/start.ts');
const scratch = scratchFolder();

// Chromium cannot be given our scheme. Requests for this address are answered by its handler and never reach a socket.
const ADDRESS = 'http://127.0.0.1/';

/** Shows the real page, with the real preload script, in place of Electron's own web contents. */
async function showPage(browser, { webContents }) {
  const page = await browser.newPage();
  await page.route('**/*', async (route) => {
    const response = await electron.protocol.handle.mock.calls[0][1]({
      url: route.request().url().replace(ADDRESS, 'tilesong://app/'),
    });
    await route.fulfill({
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    });
  });
  const event = { sender: webContents, senderFrame: { url: 'tilesong://app/' } };
  await page.exposeFunction('invoke', (channel, ...values) => seen.handlers.get(channel)(event, ...values));
  await page.addInitScript(`window.relays = new Set(); ((require) => { ${readFileSync(builtFile('preload.cjs'), 'utf8')} })(() => ({
    contextBridge: { exposeInMainWorld: (name, api) => { window[name] = api; } },
    ipcRenderer: {
      invoke: (...values) => window.invoke(...values),
      on: (_, relay) => window.relays.add(relay),
      off: (_, relay) => window.relays.delete(relay),
    },
  }));`);
  webContents.send.mockImplementation((_, sent) =>
    page.evaluate((value) => [...window.relays].map((relay) => relay({}, value)), sent).catch(() => undefined),
  );
  await page.goto(ADDRESS);
  return page;
}

async function until(find) {
  for (let tries = 0; !find(); tries++) {
    if (tries > 1500) throw new Error(`Waited in vain for ${find}`);
    await pause(50);
  }
  return find();
}

const itemsIn = (template) => template.flatMap((item) => (item.submenu ? itemsIn(item.submenu) : [item]));
async function choose(label) {
  const isWanted = (item) => item.enabled && label.test(item.label);
  (await until(() => itemsIn(electron.Menu.setApplicationMenu.mock.lastCall[0]).find(isWanted))).click(
    {},
    undefined,
    {},
  );
}

describeNeeding('Chromium', chromiumPath, 'the page under the desktop shell', () => {
  test('opens a double-clicked level, edits and exports it by the native menus, and asks before closing', async () => {
    reset();
    process.env.TILESONG_DATA = scratch('data');
    jest.spyOn(console, 'log').mockImplementation(() => undefined);
    writeFileSync(scratch('cave.txt'), `${`${'-'.repeat(28)}\n`.repeat(13)}${'X'.repeat(28)}\n`);
    seen.becomeReady();
    await startElectronHost(['tilesong', scratch('cave.txt')]);
    const [shell] = seen.windows;
    const browser = await launchChromium();
    try {
      const page = await showPage(browser, shell);
      await page.waitForFunction(() => document.title.includes('cave'));
      await choose(/^Insert.*after/i);
      await until(() => shell.setDocumentEdited.mock.lastCall[0]);

      electron.dialog.showSaveDialog.mockResolvedValue({ filePath: scratch('out') });
      await choose(/^VGLC/);
      await until(() => existsSync(scratch('out.txt')));
      expect(readFileSync(scratch('out.txt'), 'utf8').split('\n')[13]).toBe('X'.repeat(56));

      shell.close();
      await page.getByRole('button', { name: /discard|don.t save/i }).click();
      await until(() => electron.app.quit.mock.calls.length > 0);
    } finally {
      if (!shell.destroyed) shell.destroy();
      await browser.close();
    }
  });
});
