import fc from 'fast-check';
import { newPlatformer } from '../../src/shared/level/platformer-document.ts';
import {
  cutIntoSegments,
  flatSegmentFor,
  layoutOf,
  withAnchors,
  withSegmentCount,
} from '../../src/shared/level/segments.ts';
import { setPins, writeGenerated, writeTiles } from '../../src/shared/level/write-tiles.ts';
import { movePieces, withLocks } from '../../src/shared/project/pieces.ts';
import { Random } from '../../src/shared/random.ts';
import { randomLevel } from './platformer-levels.ts';

export const SEEDED = { seed: 20_240, numRuns: 150 };

export const platformerOf = (rows, fields = {}) => ({ ...newPlatformer(cutIntoSegments(rows)), ...fields });

/** Some lie outside the level. */
const cell = fc.record({ row: fc.integer({ min: -1, max: 15 }), column: fc.integer({ min: -2, max: 125 }) });
const changes = fc.array(
  fc.tuple(cell, fc.constantFrom(...'-XS?QEo<>[]Bb')).map(([place, tile]) => ({ ...place, tile })),
  { maxLength: 40, size: 'max' },
);
const indices = fc.uniqueArray(fc.nat(4), { minLength: 1 });
const seed = fc.nat(1000);

function noise(width, height, noiseSeed) {
  const random = new Random(noiseSeed);
  return Array.from({ length: height }, () => Array.from({ length: width }, () => random.pick([...'-XSEo'])).join(''));
}

/** Functions from segments to segments, as the designer's hand makes them. */
export const handEdit = fc.oneof(
  changes.map((list) => (segments) => writeTiles(segments, list, 'hand')),
  fc.tuple(changes, fc.boolean()).map(
    ([cells, pinned]) =>
      (segments) =>
        setPins(segments, cells, pinned),
  ),
  fc.tuple(indices, fc.boolean()).map(
    ([chosen, locked]) =>
      (segments) =>
        withAnchors(withLocks(segments, chosen, locked), [0, 5.512, 11]),
  ),
  fc.tuple(indices, fc.nat(4)).map(
    ([chosen, to]) =>
      (segments) =>
        movePieces(segments, chosen, to),
  ),
  fc.nat(4).map((index) => (segments) => segments.toSpliced(index, 0, flatSegmentFor(segments))),
);

/** The same for automatic work, here at its most careless. */
export const automaticEdit = fc.oneof(
  changes.map((list) => (segments) => writeTiles(segments, list, 'automatic')),
  seed.map((value) => (segments) => writeGenerated(segments, noise(layoutOf(segments).width, 14, value))),
  fc.tuple(seed, fc.nat(110)).map(
    ([value, column]) =>
      (segments) =>
        writeGenerated(segments, noise(28, 14, value), column),
  ),
  fc.nat(7).map((count) => (segments) => withSegmentCount(segments, count)),
);

/** Segments that a designer has worked on. The last is narrower than the rest. */
export const workedSegments = fc
  .tuple(seed, fc.array(handEdit, { maxLength: 6 }))
  .map(([value, edits]) =>
    edits.reduce((segments, edit) => edit(segments), cutIntoSegments(randomLevel('mixed', 120, value))),
  );
