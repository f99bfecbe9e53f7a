import type { Rows } from '../../level/rows.ts';
import { usualWidth } from './check-rows.ts';

/** Prose may have a few lines of one length, but not this many. */
const FEWEST_ROWS = 6;
const MOST_TITLE_LINES = 3;
const MOST_SYMBOLS = 94;

function gridIn(lines: readonly string[]): Rows | undefined {
  const width = usualWidth(lines);
  const start = lines.findIndex(({ length }) => length === width);
  const rows = lines.slice(start, lines.findLastIndex((line) => line.trim() !== '') + 1);
  const isGrid = rows.length >= FEWEST_ROWS && rows.every(({ length }) => length === width);
  const titles = lines.slice(0, start).filter((line) => line.trim() !== '');
  // A line of nothing but tiles is a damaged row, which must be reported and not dropped.
  const hasOwnLetters = (line: string): boolean =>
    (line.match(/\p{L}/gu) ?? []).some((letter) => rows.every((row) => !row.includes(letter)));
  return isGrid && titles.length <= MOST_TITLE_LINES && titles.every(hasOwnLetters) ? rows : undefined;
}

/** The rows of a text level in any symbols, the space included, or nothing if the text is no grid. */
export function anyGridOf(text: string): Rows | undefined {
  const lines = text.split('\n');
  const rows = gridIn(lines.map((line) => line.trimEnd())) ?? gridIn(lines);
  const symbols = [...new Set(rows?.join(''))];
  const isPlain = (symbol: string): boolean => symbol.length === 1 && !/[\p{C}\ufffd]/u.test(symbol);
  return symbols.length <= MOST_SYMBOLS && symbols.every(isPlain) ? rows : undefined;
}
