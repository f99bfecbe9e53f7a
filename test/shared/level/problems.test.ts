import { findProblems } from '../../../src/shared/level/problems.ts';

test('whole objects and winged enemies are no problem', () => {
  expect(findProblems(['-E---K--[]', '-<>-B---[]', '-[]-b-E-<>', 'XXXXXXXXXX'])).toEqual([]);
});

test('each broken thing is listed where it is, after the place where the player is stuck', () => {
  const rows = ['----------E', '-<-----B---', '---[]-b----', 'XXXXXXXXXXX'];
  expect(findProblems(rows, { row: 2, column: 9 })).toEqual([
    { kind: 'stuck', row: 2, column: 9 },
    { kind: 'halfPipe', row: 1, column: 1 },
    { kind: 'pipeWithoutTop', row: 2, column: 3 },
    { kind: 'brokenCannon', row: 2, column: 6 },
    { kind: 'brokenCannon', row: 1, column: 7 },
    { kind: 'floatingEnemy', row: 0, column: 10 },
  ]);
});
