import type { FileChoice, Menu, StudioEvent, WindowState } from '../../shared/api.ts';

export interface StudioOptions {
  /** Where settings, recovery copies and uploads are kept. */
  readonly dataFolder: string;
  /**
   * For a host without dialogs: the one folder that the page may list, read and write. Recent and recovered files
   * outside it stay out of reach.
   */
  readonly folder?: string;
}

/** What a host does for one window. A host without dialogs or menus of its own gives only `send`. */
export interface HostWindow {
  send(event: StudioEvent): void;
  /** What the window opens first. The studio grants it. */
  readonly file?: string;
  /** Shows an open or save dialog. The studio grants the path that was chosen. */
  chooseFile?(choice: FileChoice): Promise<string | null>;
  showState?(state: WindowState): void;
  showMenus?(menus: readonly Menu[]): void;
  /** Closes for good: the page has been sent `closeRequested` and has dealt with unsaved work. */
  close?(): void;
}
