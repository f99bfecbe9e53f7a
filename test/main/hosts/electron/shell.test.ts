import { EventEmitter } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { jest } from '@jest/globals';
import { builtFile } from '../../../../src/main/files/locations.ts';
import { fakeElectron, isPrevented } from '../../../support/fake-electron.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const { electron, seen, reset } = fakeElectron();
const { app, dialog, protocol } = electron;
jest.unstable_mockModule('electron', () => electron);
const { startElectronHost } = await import('../../../../src/main/hosts/electron/start.ts');

const scratch = scratchFolder();
const LEVEL = scratch('côte 1.txt');
writeFileSync(LEVEL, '----\nXXXX\n');
const SAVE = { command: 'file.save', label: 'Save', enabled: true, group: '' };
let runs = 0;

beforeEach(() => {
  reset();
  process.env.TILESONG_DATA = scratch(`data-${runs++}`);
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
});
afterEach(() => Promise.all(seen.windows.map((window) => window.destroyed || window.destroy())));

async function until(holds) {
  while (!holds()) await nextTurn();
}

/** Runs the built preload script as a sandbox would, with nothing to load but `electron`, and gives what it exposes. */
function pageIn({ webContents }, senderFrame = { url: 'tilesong://app/' }) {
  const page = {};
  const ipcRenderer = Object.assign(new EventEmitter(), {
    invoke: async (channel, ...values) => seen.handlers.get(channel)({ sender: webContents, senderFrame }, ...values),
  });
  webContents.send?.mockImplementation((channel, event) => ipcRenderer.emit(channel, { sender: ipcRenderer }, event));
  const modules = {
    electron: {
      ipcRenderer,
      contextBridge: { exposeInMainWorld: (name, api) => Object.assign(page, { [name]: api }) },
      webUtils: { getPathForFile: (file) => file.onDisk ?? '' },
    },
  };
  runInNewContext(readFileSync(builtFile('preload.cjs'), 'utf8'), { require: (name) => modules[name] });
  return page.tilesong;
}

async function start(argv = ['tilesong'], beforeReady = () => undefined) {
  const started = startElectronHost(argv);
  beforeReady();
  seen.becomeReady();
  await started;
  const [window] = seen.windows;
  const [bridge, events] = [pageIn(window), []];
  bridge.onEvent((...received) => events.push(...received));
  const listen = () => bridge.call('describeMenus', { menus: [{ label: 'File', items: [SAVE] }] });
  return { window, bridge, events, listen };
}

test('the page is sandboxed, cannot leave or open windows, and gets three functions', async () => {
  const { window, bridge } = await start(undefined, () =>
    expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([
      { scheme: 'tilesong', privileges: { standard: true, secure: true } },
    ]),
  );
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    webSecurity: true,
    nodeIntegration: false,
  });
  expect(window.loadURL).toHaveBeenCalledWith('tilesong://app/');
  expect(isPrevented(window.webContents, 'will-navigate')).toBe(true);
  expect(isPrevented(window.webContents, 'will-attach-webview')).toBe(true);
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  expect(Object.keys(bridge).sort()).toEqual(['call', 'onEvent', 'pathOfDropped']);
});

test('only our page may use the clipboard, and nothing else is permitted', async () => {
  await start();
  const { setPermissionRequestHandler, setPermissionCheckHandler } = electron.session.defaultSession;
  const answers = (url, permission) => {
    const answer = jest.fn();
    setPermissionRequestHandler.mock.calls[0][0]({}, permission, answer, { requestingUrl: url });
    return [answer.mock.calls[0][0], setPermissionCheckHandler.mock.calls[0][0]({ getURL: () => url }, permission)];
  };
  expect(answers('tilesong://app/', 'clipboard-read')).toEqual([true, true]);
  expect(answers('tilesong://app/', 'media')).toEqual([false, false]);
  expect(answers('tilesong://other/', 'clipboard-read')).toEqual([false, false]);
});

test('the scheme serves the built page with its policy, and no other file', async () => {
  await start();
  const get = (url) => protocol.handle.mock.calls[0][1]({ url });
  expect((await get('tilesong://app/')).headers.get('content-security-policy')).toContain("default-src 'self'");
  for (const url of ['tilesong://app/..%2Fcli.js', 'tilesong://app/../cli.js', 'tilesong://other/']) {
    expect((await get(url)).status).toBe(404);
  }
});

test('calls from another page, a lost frame or another window are refused, and so are bad requests', async () => {
  const { window, bridge } = await start();
  for (const stranger of [
    pageIn(window, { url: 'file:///page.html' }),
    pageIn(window, null),
    pageIn({ webContents: {} }),
  ]) {
    await expect(stranger.call('welcome', {})).rejects.toThrow('Not our page');
    await expect(stranger.pathOfDropped({ onDisk: LEVEL })).rejects.toThrow('Not our page');
  }
  expect(await bridge.call('openFile', { path: 7 })).toMatchObject({ ok: false });
});

test('a file is out of reach until it is dropped', async () => {
  const { bridge } = await start();
  expect(await bridge.call('openFile', { path: LEVEL })).toMatchObject({ ok: false });
  expect(await bridge.pathOfDropped({})).toBe('');
  const path = await bridge.pathOfDropped({ onDisk: LEVEL });
  expect(await bridge.call('openFile', { path })).toMatchObject({ ok: true, value: { type: 'level' } });
});

test('dialogs choose what to open and where to save, and ask again before an added extension replaces a file', async () => {
  const { bridge } = await start();
  const choose = async (purpose) =>
    (await bridge.call('chooseFile', { purpose, title: '', filters: [{ name: 'Text', extensions: ['txt'] }] })).value;
  dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: [] }).mockResolvedValueOnce({ filePaths: [LEVEL] });
  expect([await choose('open'), await choose('open')]).toEqual([null, LEVEL]);
  expect(await bridge.call('openFile', { path: LEVEL })).toMatchObject({ ok: true });
  dialog.showSaveDialog.mockResolvedValueOnce({ filePath: scratch('new') });
  expect(await choose('save')).toBe(scratch('new.txt'));
  dialog.showSaveDialog
    .mockResolvedValueOnce({ filePath: scratch('côte 1') })
    .mockResolvedValueOnce({ canceled: true });
  expect(await choose('save')).toBeNull();
  expect(dialog.showSaveDialog.mock.lastCall[1].defaultPath).toBe(LEVEL);
});

test.each(
  [
    ['a path', true, ['tilesong', '--flag', LEVEL]],
    ['a URL', true, ['tilesong', pathToFileURL(LEVEL).href]],
    ['a path after the checkout', false, ['electron', '.', LEVEL]],
    ["macOS's early event", true, ['tilesong'], () => expect(isPrevented(app, 'open-file', LEVEL)).toBe(true)],
  ].map(([what, isPackaged, argv, early]) => ({ what, isPackaged, argv, early })),
)('a double click opens its file, given as $what', async ({ isPackaged, argv, early }) => {
  app.isPackaged = isPackaged;
  const { bridge } = await start(argv, early);
  expect((await bridge.call('welcome', {})).value).toMatchObject({ file: LEVEL, folder: null });
});

test('a second instance hands over its file and quits', async () => {
  app.requestSingleInstanceLock.mockReturnValue(false);
  await startElectronHost(['tilesong', LEVEL]);
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: LEVEL });
  expect([app.quit.mock.calls.length, seen.windows.length]).toEqual([1, 0]);
});

test('the first instance comes to the front, and opens that file once its page listens', async () => {
  const { window, bridge, events, listen } = await start();
  app.emit('second-instance', {}, [], '/', { file: LEVEL });
  expect([window.restore.mock.calls.length, window.focus.mock.calls.length, events]).toEqual([1, 1, []]);
  await listen();
  expect(events).toEqual([{ type: 'openFile', path: LEVEL }]);
  expect(await bridge.call('openFile', { path: LEVEL })).toMatchObject({ ok: true });
});

test("the native menu runs the page's commands", async () => {
  const { events, listen } = await start();
  await listen();
  const file = electron.Menu.setApplicationMenu.mock.lastCall[0].find(({ label }) => label === 'File');
  file.submenu[0].click({}, undefined, {});
  expect(events).toEqual([{ type: 'command', command: 'file.save' }]);
});

test('closing waits for the page to deal with unsaved work, and then quits', async () => {
  const { window, bridge, events, listen } = await start();
  await listen();
  window.close();
  expect([window.destroyed, events]).toEqual([false, [{ type: 'closeRequested' }]]);
  await bridge.call('closeWindow', {});
  await until(() => app.quit.mock.calls.length > 0);
  expect(window.destroyed).toBe(true);
});

test('a page that hangs does not hold the window open', async () => {
  const { window, listen } = await start();
  await listen();
  window.emit('unresponsive');
  window.close();
  expect(window.destroyed).toBe(true);
});

test('after a crash the page is loaded again and offered its unsaved work', async () => {
  const { window, bridge } = await start(['tilesong', LEVEL]);
  await bridge.call('welcome', {});
  const job = { id: 1, name: 'importLevel', request: { inputPath: LEVEL } };
  const { document } = (await bridge.call('runJob', job)).value;
  await bridge.call('keepRecovery', { name: 'Cave', path: null, document });
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  window.webContents.emit('render-process-gone');
  await until(() => window.loadURL.mock.calls.length === 2);
  expect((await bridge.call('welcome', {})).value.recoverable).toMatchObject([{ name: 'Cave' }]);
});
