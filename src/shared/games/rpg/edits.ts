import { clamp } from '../../numbers.ts';
import { mapChanged, movePieces } from '../../project/pieces.ts';
import { orderFault, type StageDocument, type StageEvent } from './document.ts';
import { limitsOf, type Rules, valueAt } from './rules.ts';

/** Brings unlocked battles within the limits of these rules. Locked ones stay as they are, even if they then lie outside. */
export function withRules(document: StageDocument, rules: Rules): StageDocument {
  const events = mapChanged(document.events, (event, index): StageEvent => {
    if (event.locked || event.type === 'recovery') return event;
    const limits = limitsOf(rules, index === document.events.length - 1);
    const [hp, attack] = (['hp', 'attack'] as const).map((field) =>
      clamp(event[field], limits[field][0], limits[field][1]),
    );
    return hp === event.hp && attack === event.attack ? event : { ...event, hp, attack };
  });
  return { ...document, rules, events };
}

/** The document with other events, if they make a stage with the same boss. */
function rearranged(document: StageDocument, events: readonly StageEvent[]): StageDocument | undefined {
  return orderFault(events) || events.at(-1) !== document.events.at(-1) ? undefined : { ...document, events };
}

/** Adds a middling event after the one at `index`, or else at the nearest place before that where it can stand. */
export function withNewEvent(
  document: StageDocument,
  type: StageEvent['type'],
  index: number,
): StageDocument | undefined {
  const { enemyHp, enemyAttack } = document.rules;
  const event: StageEvent =
    type === 'battle'
      ? { type, hp: valueAt(0.5, enemyHp), attack: valueAt(0.5, enemyAttack), locked: false }
      : { type, share: 0.5, locked: false };
  for (let at = index + 1; at >= 0; at--) {
    const changed = rearranged(document, document.events.toSpliced(at, 0, event));
    if (changed) return changed;
  }
  return undefined;
}

/** Removes unlocked events, and any unlocked recovery that then follows no battle. */
export function withoutEvents(document: StageDocument, indices: readonly number[]): StageDocument | undefined {
  const left = document.events
    .filter(({ locked }, index) => locked || !indices.includes(index))
    .filter(({ type, locked }, index, all) => locked || type === 'battle' || all[index - 1]?.type === 'battle');
  return left.length === document.events.length ? undefined : rearranged(document, left);
}

/** Moves an event to the next place in that direction where it can stand. */
export function withEventMoved(document: StageDocument, index: number, step: 1 | -1): StageDocument | undefined {
  for (let to = index + step; to in document.events; to += step) {
    const changed = rearranged(document, movePieces(document.events, [index], to));
    if (changed) return changed;
  }
  return undefined;
}
