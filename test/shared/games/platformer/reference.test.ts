import { readFileSync } from 'node:fs';
import { replay } from '../../../../src/shared/games/platformer/replay.ts';
import { describeWithShared, sharedPath } from '../../../support/outside-data.ts';

const casesOf = (name) => JSON.parse(readFileSync(sharedPath('reference', name), 'utf8')).cases;

describeWithShared('the game against the reference', () => {
  test('matches every trace, to the last decimal recorded', () => {
    const cases = casesOf('traces.json');
    expect(cases).toHaveLength(50);
    const numbers = ({ x, y, enemies }) => [x, y, ...enemies.flatMap(([, ...place]) => place)];
    const words = ({ mode, status, enemies }) => [mode, status, ...enemies.map(([kind]) => kind)].join();
    const same = (ours, theirs) =>
      words(ours) === words(theirs) &&
      numbers(ours).every((value, index) => Math.abs(value - numbers(theirs)[index]) < 0.0011);
    const mismatches = cases.flatMap(({ name, level, mode, buttons, ticks }) => {
      const ours = replay(level, buttons, { mode, timeLimitSeconds: 20 });
      if (ours.length !== ticks.length) return [{ name, length: ours.length, expected: ticks.length }];
      const tick = ticks.findIndex((theirs, index) => !same(ours[index], theirs));
      return tick < 0 ? [] : [{ name, tick, ours: ours[tick], expected: ticks[tick] }];
    });
    expect(mismatches).toEqual([]);
  });

  test('every recorded win wins here, on its last input', () => {
    const wins = casesOf('verdicts.json').filter(({ won, witness }) => won || witness);
    expect(wins).toHaveLength(95);
    for (const { name, level, buttons, witness = buttons } of wins) {
      const ticks = replay(level, witness);
      expect([name, ticks.length, ticks.at(-1).status]).toEqual([name, witness.length, 'win']);
    }
  });
});
