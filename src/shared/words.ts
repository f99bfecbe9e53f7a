export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

export function clockTime(seconds: number, decimals = 0): string {
  const shown = Math.floor(seconds * 10 ** decimals) / 10 ** decimals;
  return `${Math.floor(shown / 60)}:${(shown % 60).toFixed(decimals).padStart(decimals > 0 ? 3 + decimals : 2, '0')}`;
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
