import { EventEmitter } from 'node:events';
import { jest } from '@jest/globals';

/** Stands in for the `electron` module, whose binary tests never load. `reset` gives it a new app. */
export function fakeElectron() {
  const seen = { windows: [], handlers: new Map(), becomeReady: undefined };
  const app = new EventEmitter();

  class BrowserWindow extends EventEmitter {
    destroyed = false;
    webContents = Object.assign(new EventEmitter(), {
      send: jest.fn(),
      setWindowOpenHandler: jest.fn(),
      paste: jest.fn(),
    });
    loadURL = jest.fn(async () => undefined);
    focus = jest.fn();
    restore = jest.fn();
    setRepresentedFilename = jest.fn();
    setDocumentEdited = jest.fn();
    isMinimized = () => true;
    isDestroyed = () => this.destroyed;

    constructor(options) {
      super();
      this.options = options;
      seen.windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    close() {
      if (!isPrevented(this, 'close')) this.destroy();
    }

    destroy() {
      this.destroyed = true;
      this.emit('closed');
    }
  }

  const electron = {
    app,
    BrowserWindow,
    nativeTheme: {},
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    Menu: { buildFromTemplate: (template) => template },
    protocol: {},
    dialog: {},
    session: { defaultSession: {} },
  };

  function reset() {
    const mock = (target, ...names) =>
      Object.assign(target, Object.fromEntries(names.map((name) => [name, jest.fn()])));
    seen.windows.length = 0;
    const ready = new Promise((resolve) => {
      seen.becomeReady = resolve;
    });
    mock(app.removeAllListeners(), 'setPath', 'quit');
    Object.assign(app, { isPackaged: true, whenReady: () => ready, requestSingleInstanceLock: jest.fn(() => true) });
    mock(electron.Menu, 'setApplicationMenu');
    mock(electron.protocol, 'registerSchemesAsPrivileged', 'handle');
    mock(electron.dialog, 'showOpenDialog', 'showSaveDialog', 'showMessageBox');
    mock(electron.session.defaultSession, 'setPermissionRequestHandler', 'setPermissionCheckHandler');
  }

  return { electron, seen, reset };
}

/** Emits an event, and tells whether a listener prevented its default. */
export function isPrevented(emitter, name, ...details) {
  const event = { preventDefault: jest.fn() };
  emitter.emit(name, event, ...details);
  return event.preventDefault.mock.calls.length > 0;
}
