import { formatTable } from './output.ts';

/** A table under a title. Numbers get three decimals, and a missing figure is left blank. */
export function formatFigures(
  title: string,
  headings: readonly string[],
  rows: readonly (readonly (string | number | null)[])[],
): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'number' ? cell.toFixed(3) : (cell ?? ''))));
  return `${title}\n${formatTable([headings, ...cells])}`;
}
