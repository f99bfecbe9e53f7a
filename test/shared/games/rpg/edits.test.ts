import { newStage, stageDocumentSchema } from '../../../../src/shared/games/rpg/document.ts';
import { withEventMoved, withNewEvent, withoutEvents, withRules } from '../../../../src/shared/games/rpg/edits.ts';
import { DEFAULT_RULES } from '../../../../src/shared/games/rpg/rules.ts';
import { structureOfLayout } from '../../../../src/shared/games/rpg/stage.ts';
import { Random } from '../../../../src/shared/random.ts';

const stage = (layout) => newStage(structureOfLayout(layout));
const layoutOf = (document) => document?.events.map(({ type }) => type[0]).join('');

test('events go to the nearest place where they can stand, and the boss stays last', () => {
  expect(layoutOf(withNewEvent(stage('bbrb'), 'recovery', 3))).toBe('brbrb');
  expect(layoutOf(withNewEvent(stage('bbrb'), 'battle', 3))).toBe('bbrbb');
  expect(layoutOf(withEventMoved(stage('bbrb'), 2, -1))).toBe('brbb');
  expect(layoutOf(withoutEvents(stage('brbb'), [0]))).toBe('bb');
  expect(withEventMoved(stage('bbrb'), 3, -1)).toBeUndefined();
  expect(withoutEvents(stage('bbrb'), [3])).toBeUndefined();
  expect(withNewEvent(stage('b'.repeat(16)), 'battle', 0)).toBeUndefined();
});

test('any run of edits leaves a stage that can be saved', () => {
  const random = new Random(1);
  let document = stage('bbrb');
  for (let step = 0; step < 500; step++) {
    const index = random.below(document.events.length);
    const edits = [
      () => withNewEvent(document, random.pick(['battle', 'recovery']), index),
      () => withoutEvents(document, [index]),
      () => withEventMoved(document, index, random.pick([1, -1])),
      () => withRules(document, { ...DEFAULT_RULES, enemyHp: [1 + random.below(100), 101 + random.below(100)] }),
    ];
    document = random.pick(edits)() ?? document;
    expect(stageDocumentSchema.safeParse(document).error).toBeUndefined();
  }
});
