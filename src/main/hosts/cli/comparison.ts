import { formatFigures } from './figures.ts';

type Figures = Readonly<Record<string, number | null | undefined>>;

/** A column's key in the figures, its heading, and its decimals or `%`. */
export type Column = readonly [key: string, heading: string, format: number | '%'];

function cell(value: number | null | undefined, format: Column[2]): string {
  if (value === null || value === undefined) return '-';
  return format === '%' ? `${(100 * value).toFixed(1)}%` : value.toFixed(format);
}

/** A titled table with one row for each set of figures. */
export function comparison(title: string, columns: readonly Column[], rows: Readonly<Record<string, object>>): string {
  const lines = Object.entries(rows).map(([name, figures]) => [
    name,
    ...columns.map(([key, , format]) => cell((figures as Figures)[key], format)),
  ]);
  return `${formatFigures(title, ['', ...columns.map(([, heading]) => heading)], lines)}\n`;
}
