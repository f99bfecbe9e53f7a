import { create } from 'zustand';
import { useEnvironment } from './environment.ts';
import { watch } from './stores.ts';

const COLOURS = ['accent', 'text', 'muted', 'line', 'panel', 'backdrop', 'wave', 'warning', 'danger'] as const;

/** The style sheet's colours, for what is drawn on canvases. */
export type Theme = Readonly<Record<(typeof COLOURS)[number], string>> & { readonly name: 'light' | 'dark' };

const prefersDark = window.matchMedia('(prefers-color-scheme: dark)');

function applyTheme(): Theme {
  const { theme } = useEnvironment.getState().settings;
  const name = theme === 'system' ? (prefersDark.matches ? 'dark' : 'light') : theme;
  document.documentElement.dataset.theme = name;
  const style = getComputedStyle(document.documentElement);
  const colours = Object.fromEntries(COLOURS.map((colour) => [colour, style.getPropertyValue(`--${colour}`)]));
  return { ...colours, name } as Theme;
}

export const useTheme = create(applyTheme);

export function followTheme(): void {
  const update = (): void => useTheme.setState(applyTheme());
  prefersDark.addEventListener('change', update);
  watch(useEnvironment, ({ settings }) => [settings.theme], update);
}
