import { percent } from '../../../shared/words.ts';

/** The exit status for bad input or usage. */
export const BAD_INPUT = 2;

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Tells the user something without touching standard output. */
export function printNote(note: string): void {
  clearProgress();
  process.stderr.write(`${note}\n`);
}

/** Sums up a file that was written, unless that would run on from its contents. */
export function printWritten(path: string, summary: string): void {
  if (path !== '/dev/stdout') console.log(`${path}: ${summary}`);
}

/** Rewrites one line of standard error, on a terminal only. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** Shows the share of some work that is done. */
export function progressOf(work: string): (done: number) => void {
  return (done) => showProgress(`${work}: ${percent(done)}`);
}

export function clearProgress(): void {
  showProgress('');
}

/** Lines up cells in columns: the first to the left, the others to the right. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(width(column)) : cell.padStart(width(column));
  return rows.map((row) => row.map(align).join('  ').trimEnd()).join('\n');
}
