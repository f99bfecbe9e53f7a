import { readdirSync, readFileSync } from 'node:fs';
import { joinColumns } from '../../src/shared/level/rows.ts';
import { range } from '../../src/shared/numbers.ts';
import { Random } from '../../src/shared/random.ts';
import { sharedPath } from './outside-data.ts';

/** A 14-row level whose bottom rows are the ones given. */
export const fromBottom = (...rows) => [...Array(14 - rows.length).fill('-'.repeat(rows[0].length)), ...rows];

export const flat = (width) => fromBottom('X'.repeat(width));
export const gap = (width) => fromBottom('-'.repeat(width));
export const wall = (height, width = 2) => fromBottom(...Array(height + 1).fill('X'.repeat(width)));

export const withTile = (rows, row, column, tile) =>
  rows.with(row, rows[row].slice(0, column) + tile + rows[row].slice(column + 1));

function patrolled(width, enemies, random) {
  const columns = random.shuffled(range(width)).slice(0, enemies);
  return columns.reduce((rows, column) => withTile(rows, 12, column, 'E'), flat(width));
}

const island = (width, height) => fromBottom('X'.repeat(width), ...Array(height).fill('-'.repeat(width)));

const PIECES = {
  easy: (random) => [flat(8 + random.below(20)), random.pick([gap(2), wall(2), patrolled(3, 1, random)])],
  mixed: (random) => [
    patrolled(5 + random.below(8), random.below(3), random),
    random.pick([gap(2 + random.below(4)), wall(1 + random.below(4)), joinColumns([gap(2), island(3, 3), gap(3)])]),
  ],
  // About 19 of 28 columns are gaps or enemies.
  hard: (random) => [patrolled(4 + random.below(3), 2, random), gap(3 + random.below(4))],
  crowded: (random) => [patrolled(14, 9, random), gap(random.below(3))],
  athletic: (random) => [gap(2 + random.below(4)), island(2 + random.below(3), 1 + random.below(4))],
};

export const LEVEL_KINDS = Object.keys(PIECES);

/** A level that can be finished, made of random obstacles of one kind, with a safe start and end. */
export function randomLevel(kind, width, seed) {
  const random = new Random(seed);
  const pieces = [flat(8)];
  let used = 8;
  for (;;) {
    const piece = joinColumns(PIECES[kind](random));
    if (used + piece[0].length > width - 3) return joinColumns([...pieces, flat(width - used)]);
    pieces.push(piece);
    used += piece[0].length;
  }
}

export const referenceCases = (name) => JSON.parse(readFileSync(sharedPath('reference', name), 'utf8')).cases;

export function corpusLevels(game = 'Super Mario Bros') {
  const folder = sharedPath('vglc', game, 'Processed');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.txt'))
    .map((name) => ({ name, rows: readFileSync(`${folder}/${name}`, 'utf8').trimEnd().split('\n') }));
}

/** A corridor that ends in a wall. The way on is its roof, which can be climbed only at its mouth. */
export function blindAlley(length) {
  const corridor = fromBottom('X'.repeat(length), ...Array(5).fill('-'.repeat(length)), 'X'.repeat(length));
  return joinColumns([flat(8), wall(3), flat(3), corridor, wall(6), flat(10)]);
}
