import fc from 'fast-check';
import { record, redo, startHistory, undo } from '../../../src/shared/project/history.ts';
import { automaticEdit, handEdit, SEEDED, workedSegments } from '../../support/documents.ts';

const GESTURES = [undefined, Symbol(), Symbol()];
const action = fc.oneof(
  fc.tuple(fc.oneof(handEdit, automaticEdit), fc.constantFrom(...GESTURES)).map(
    ([edit, gesture]) =>
      (history) =>
        record(history, edit(history.present), 'edit', gesture),
  ),
  fc.constantFrom(undo, redo),
);

test('undoing everything restores the start, and redoing it all restores the end', () => {
  fc.assert(
    fc.property(workedSegments, fc.array(action, { maxLength: 15, size: 'max' }), (start, actions) => {
      // Compared as text, which would show an edit that changed its input in place.
      const startText = JSON.stringify(start);
      const end = actions.reduce((history, act) => act(history), startHistory(start));
      const undone = end.past.reduce(undo, end);
      expect(JSON.stringify(undone.present)).toBe(startText);
      expect(end.past.reduce(redo, undone).present).toBe(end.present);
    }),
    SEEDED,
  );
});

test('a gesture is one step, until something else comes between', () => {
  const stroke = Symbol();
  const paint = (history, state) => record(history, state, 'painting', stroke);
  const painted = [1, 2, 3].reduce(paint, startHistory(0));
  expect(undo(painted).present).toBe(0);
  expect(undo(paint(redo(undo(painted)), 4)).present).toBe(3);
  expect(record(undo(painted), 9, 'lock').future).toEqual([]);
});
