import type { Rows } from '../../../../shared/level/rows.ts';
import { mean, range, standardDeviation } from '../../../../shared/numbers.ts';
import type { PublishedGame } from '../corpus/published-games.ts';

const DENSE: Readonly<Record<PublishedGame, string>> = {
  zelda: 'BDWIMS',
  metroid: '#BD',
  megaman: '#BCDHM|',
  loderunner: 'Bb#-',
};

export function densityOf(rows: Rows, game: PublishedGame): number {
  return mean(Array.from(rows.join(''), (symbol) => Number(DENSE[game].includes(symbol))));
}

/** As the authors' code has it: rows are mirrored, but each column is compared with the one half a room on. */
export function symmetryOf(rows: Rows): number {
  const half = rows[0].length / 2;
  const sideways = rows.flatMap((row) => range(half).map((column) => row[column] === row[column + half]));
  const upright = range(rows.length / 2).flatMap((row) =>
    Array.from(rows[row], (symbol, column) => symbol === rows[rows.length - 1 - row][column]),
  );
  return mean([...sideways, ...upright].map(Number));
}

export interface Spread {
  readonly mean: number;
  readonly deviation: number;
}

export const spreadOf = (values: readonly number[]): Spread => ({
  mean: mean(values),
  deviation: standardDeviation(values),
});

export type Point = readonly [number, number];

/** The energy distance of Székely and Rizzo: 0 for samples of one distribution. */
export function energyDistance(first: readonly Point[], second: readonly Point[]): number {
  const apart = (ones: readonly Point[], others: readonly Point[]): number =>
    mean(
      ones.map((one) => mean(others.map((other) => Math.sqrt((one[0] - other[0]) ** 2 + (one[1] - other[1]) ** 2)))),
    );
  return 2 * apart(first, second) - apart(first, first) - apart(second, second);
}
