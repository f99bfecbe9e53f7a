import fc from 'fast-check';
import { generateRunner } from '../../../../src/main/generators/runner/generate.ts';
import { newRunner } from '../../../../src/shared/games/runner/document.ts';
import {
  allowedPresses,
  hasEdits,
  replaceElement,
  replacePress,
  sectionOfPress,
  settled,
  withDuration,
  withoutEdits,
  withRecording,
  withSectionLocks,
} from '../../../../src/shared/games/runner/edits.ts';
import { CLICK_SECONDS, latencyOf } from '../../../../src/shared/games/runner/latency.ts';
import { ELEMENT_KINDS, sectionAt } from '../../../../src/shared/games/runner/level.ts';
import { range } from '../../../../src/shared/numbers.ts';
import { formatProject, parseProject } from '../../../../src/shared/project/project-file.ts';
import { randomTiming } from '../../../support/sounds.ts';

const made = newRunner(generateRunner(randomTiming(1, 24), { method: 'studio', seed: 1 }).level);
const tap = (startSeconds, length = 0.08) => ({ startSeconds, endSeconds: startSeconds + length });
const take = (startSeconds, endSeconds, starts) => ({
  startSeconds,
  endSeconds,
  presses: starts.map((start) => tap(start)),
});
const startsOf = (presses) => presses.map(({ startSeconds }) => startSeconds);

test('no run of edits changes a locked section, or makes a project that cannot be read back', () => {
  const locked = withSectionLocks(made, [1], true);
  const middleOf = ({ presses, elements }) => [
    presses.filter((press) => sectionOfPress(press) === 1),
    elements.filter(({ frame }) => sectionAt(frame) === 1),
  ];
  const nearBorder = fc
    .tuple(fc.constantFrom(8, 16), fc.integer({ min: -300, max: 300 }))
    .map(([at, by]) => at + by / 1000);
  const nearest = (document, seconds) => document.presses.find(({ startSeconds }) => startSeconds >= seconds) ?? null;
  const edits = [
    (document, seconds) => replacePress(document, null, tap(seconds, 1)),
    (document, seconds) => replacePress(document, nearest(document, seconds), null),
    (document, seconds) => replacePress(document, nearest(document, seconds - 1), tap(seconds)),
    (document, seconds) => withRecording(document, take(seconds - 1, seconds + 1, [seconds - 0.5, seconds])),
    (document) => withoutEdits(document, [0, 1, 2]),
    ...ELEMENT_KINDS.map(
      (kind) => (document, seconds) =>
        replaceElement(document, null, settled(document, { kind, frame: Math.round(12 * seconds), y: seconds % 1 })),
    ),
  ];
  const steps = fc.array(fc.tuple(fc.nat(edits.length - 1), nearBorder), { maxLength: 8 });
  fc.assert(
    fc.property(steps, (chosen) => {
      const edited = chosen.reduce((document, [index, seconds]) => edits[index](document, seconds), locked);
      expect(middleOf(edited)).toEqual(middleOf(locked));
      expect(parseProject(Buffer.from(formatProject(edited)), 'run.tilesong')).toEqual(edited);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a deleted press is not detected again until the edits are discarded', () => {
  const edited = replacePress(made, made.presses[3], null);
  expect(allowedPresses(edited, made.presses)).toEqual(made.presses.toSpliced(3, 1));
  expect([0, 1].map((section) => hasEdits(edited, section))).toEqual([true, false]);
  expect(allowedPresses(withoutEdits(edited, [0]), made.presses)).toEqual(made.presses);
});

test('a press is not dropped onto another', () => {
  expect(replacePress(made, made.presses[3], tap(made.presses[5].startSeconds))).toBe(made);
});

test('a later take cuts an earlier one, and a shorter song cuts both', () => {
  const recorded = [take(1, 6, [1, 2, 3, 4, 5]), take(2.5, 4.5, [3.5])].reduce(withRecording, made);
  expect(recorded.recordings.map(({ presses }) => startsOf(presses))).toEqual([[1, 2], [3.5], [5]]);
  expect(startsOf(recorded.presses).filter((start) => start >= 1 && start < 6)).toEqual([1, 2, 3.5, 5]);
  expect(withDuration(recorded, 4).recordings.map(({ endSeconds }) => endSeconds)).toEqual([2.5, 4]);
});

test.each([-40, 0, 120, 400])('taps that come %i ms after the clicks give that latency, despite a slip', (late) => {
  const taps = range(8).map((click) => (click + 1) * CLICK_SECONDS + late / 1000 + (click === 3 ? 0.3 : 0));
  expect(latencyOf(taps) + 0).toBe(late);
  expect(latencyOf(taps.slice(1))).toBeUndefined();
});

test('taps that ignore the clicks give no latency', () => {
  expect(latencyOf(range(8).map((index) => index * 0.6))).toBeUndefined();
});
