import fc from 'fast-check';
import { cutIntoSegments, layoutOf, pinsOf, withSegmentCount } from '../../../src/shared/level/segments.ts';
import { setPins, writeGenerated, writeTiles } from '../../../src/shared/level/write-tiles.ts';
import { mergeProposal, withLocks } from '../../../src/shared/project/pieces.ts';
import { automaticEdit, handEdit, SEEDED, workedSegments } from '../../support/documents.ts';
import { flat } from '../../support/platformer-levels.ts';

const brick = (row, column) => [{ row, column, tile: 'S' }];
const solid = (segments) => layoutOf(segments).rows.map((row) => 'Q'.repeat(row.length));

test('no sequence of automatic operations alters a locked or pinned tile', () => {
  let guarded = 0;
  fc.assert(
    fc.property(workedSegments, fc.array(automaticEdit, { minLength: 1, maxLength: 6 }), (before, edits) => {
      const after = edits.reduce((segments, edit) => edit(segments), before);
      before.forEach((segment, index) => {
        if (segment.locked) expect(after[index]).toBe(segment);
      });
      const tilesAtPins = (segments) => pinsOf(before).map(({ row, column }) => layoutOf(segments).rows[row][column]);
      expect(pinsOf(after)).toEqual(pinsOf(before));
      expect(tilesAtPins(after)).toEqual(tilesAtPins(before));
      guarded += pinsOf(before).length;
    }),
    SEEDED,
  );
  expect(guarded).toBeGreaterThan(500);
});

test('automatic work does change every other tile', () => {
  const pinned = writeTiles(withLocks(cutIntoSegments(flat(56)), [1], true), brick(3, 4), 'hand');
  const { rows } = layoutOf(writeGenerated(pinned, solid(pinned)));
  expect(rows[3]).toBe(`QQQQS${'Q'.repeat(23)}${'-'.repeat(28)}`);
});

test('the hand pins what it paints and may repaint a pin, but not a locked segment', () => {
  const painted = writeTiles(cutIntoSegments(flat(56)), brick(3, 30), 'hand');
  expect(painted[1].pins).toEqual([{ row: 3, column: 2 }]);
  expect(writeTiles(painted, [{ row: 3, column: 30, tile: 'o' }], 'hand')[1].rows[3][2]).toBe('o');
  const locked = withLocks(painted, [1], true);
  expect(writeTiles(locked, brick(4, 30), 'hand')).toBe(locked);
  expect(setPins(locked, brick(3, 30), false)).toBe(locked);
});

test('a write that changes nothing gives the same segments, and so makes no step of history', () => {
  const painted = writeTiles(cutIntoSegments(flat(56)), brick(3, 30), 'hand');
  expect(writeTiles(painted, [...brick(3, 30), ...brick(14, 0), ...brick(0, 56)], 'hand')).toBe(painted);
});

test('a level is not shortened past what the designer claimed', () => {
  const segments = writeTiles(cutIntoSegments(flat(140)), brick(3, 90), 'hand');
  expect([1, 7].map((count) => withSegmentCount(segments, count).length)).toEqual([4, 7]);
});

test('a result that arrives after newer edits never overwrites them', () => {
  fc.assert(
    fc.property(workedSegments, fc.array(handEdit, { maxLength: 4 }), (base, edits) => {
      const proposed = writeGenerated(base, solid(base));
      const current = edits.reduce((segments, edit) => edit(segments), base);
      const expected = current.map((segment) => proposed[base.indexOf(segment)] ?? segment);
      expect(mergeProposal(base, current, proposed)).toEqual(expected);
    }),
    SEEDED,
  );
});
