import { isAbsolute } from 'node:path';
import { app, BrowserWindow, type IpcMainInvokeEvent, ipcMain, Menu, nativeTheme } from 'electron';
import type { Menu as PageMenu, StudioEvent, WindowState } from '../../../shared/api.ts';
import { builtFile, shippedFile } from '../../files/locations.ts';
import type { Session, Studio } from '../../studio/studio.ts';
import { CHANNELS, READY_LINE } from './channels.ts';
import { askToReopen, chooseFile } from './dialogs.ts';
import { type MenuActions, menuTemplate } from './menus.ts';
import { isOurPage, PAGE_URL } from './security.ts';

/** The app's one window, and its page's connection to the studio. */
export class StudioWindow {
  private readonly window = new BrowserWindow({
    title: 'Tilesong',
    icon: shippedFile('assets', 'icon.png'),
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1f1730' : '#fffaf0',
    webPreferences: {
      preload: builtFile('preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      webSecurity: true,
      nodeIntegration: false,
      // Checking spelling would fetch dictionaries.
      spellcheck: false,
    },
  });
  private session: Session;
  /** Events wait here until the page listens. */
  private waiting: StudioEvent[] | undefined;
  private isHung = false;

  constructor(
    private readonly studio: Studio,
    file: string | undefined,
  ) {
    const { window } = this;
    this.handle(CHANNELS.call, (method, request) => this.session.call(method, request));
    this.handle(CHANNELS.grant, (path) => (typeof path === 'string' && isAbsolute(path) ? studio.grant(path) : ''));
    window.on('close', (event) => {
      // A page that cannot answer must not hold the window open. Its unsaved work is offered at the next start.
      if (this.waiting || this.isHung) return;
      event.preventDefault();
      this.send({ type: 'closeRequested' });
    });
    window.on('unresponsive', () => this.markHung(true)).on('responsive', () => this.markHung(false));
    window.on('closed', () => this.session.close().finally(() => app.quit()));
    window.webContents.on('render-process-gone', () => this.reopen());
    this.session = this.load(file);
  }

  /** Comes to the front, and opens a file that the user gave the app. */
  show(file?: string): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (file !== undefined) this.send({ type: 'openFile', path: this.studio.grant(file) });
  }

  private markHung(isHung: boolean): void {
    this.isHung = isHung;
  }

  /** The only way in from the page. The studio validates what comes through it. */
  private handle(channel: string, answer: (...values: unknown[]) => unknown): void {
    ipcMain.handle(channel, ({ sender, senderFrame }: IpcMainInvokeEvent, ...values: unknown[]) => {
      if (sender !== this.window.webContents || !isOurPage(senderFrame?.url)) throw new Error('Not our page');
      return answer(...values);
    });
  }

  private load(file?: string): Session {
    this.waiting ??= [];
    this.showMenus([]);
    this.window.loadURL(PAGE_URL).catch((error: unknown) => console.error(error));
    return this.studio.connect({
      file,
      send: (event) => this.send(event),
      chooseFile: (choice) => chooseFile(this.window, choice),
      showState: (state) => this.showState(state),
      showMenus: (menus) => {
        this.showMenus(menus);
        this.markListening();
      },
      close: () => this.window.destroy(),
    });
  }

  private async reopen(): Promise<void> {
    this.waiting = [];
    this.isHung = false;
    await this.session.close();
    if (this.window.isDestroyed()) return;
    if (await askToReopen(this.window)) this.session = this.load();
    else this.window.destroy();
  }

  private send(event: StudioEvent): void {
    if (this.waiting) this.waiting.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.event, event);
  }

  /** The page describes its menus once it is listening for their commands. */
  private markListening(): void {
    const { waiting } = this;
    if (!waiting) return;
    this.waiting = undefined;
    for (const event of waiting) this.send(event);
    console.log(READY_LINE);
  }

  /** The title is the page's own. These two show on macOS only. */
  private showState({ path, unsaved }: WindowState): void {
    this.window.setRepresentedFilename(path ?? '');
    this.window.setDocumentEdited(unsaved);
  }

  private showMenus(menus: readonly PageMenu[]): void {
    const actions: MenuActions = {
      run: (command) => this.send({ type: 'command', command }),
      edit: (action) => this.window.webContents[action](),
    };
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, actions, process.platform)));
  }
}
