import { restoreSettings, type Settings } from '../../shared/api.ts';
import { ask } from '../studio/client.ts';
import { commandStore } from './stores.ts';

interface Environment {
  /** Set if the page draws its own menus and file dialogs. */
  readonly folder: string | null;
  readonly settings: Settings;
  readonly recentFiles: readonly string[];
}

export const useEnvironment = commandStore<Environment>({
  folder: null,
  settings: restoreSettings({}),
  recentFiles: [],
});

export function changeSettings(change: Partial<Settings>): Promise<void> {
  const settings = { ...useEnvironment.getState().settings, ...change };
  useEnvironment.setState({ settings });
  return ask('saveSettings', settings);
}

export async function refreshRecentFiles(): Promise<void> {
  useEnvironment.setState({ recentFiles: await ask('recentFiles', {}) });
}
