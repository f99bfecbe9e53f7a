import { z } from 'zod';
import { packSchema, seedSchema } from '../../project/fields.ts';
import type { Immutable } from '../../project/immutable.ts';
import { DEFAULT_GOAL, LEAST_WIN_RATE, MOST_WIN_RATE, weightsSchema } from './evaluation.ts';
import { DEFAULT_RULES, limitsOf, numberFrom, type Rules, rulesSchema } from './rules.ts';
import { battlesOf, FEWEST_BATTLES, MOST_BATTLES, type Stage, type Structure } from './stage.ts';

const locked = z.boolean().describe('Balancing leaves a locked event as it is.');
const eventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('battle'), hp: z.number(), attack: z.number(), locked }),
  z.object({ type: z.literal('recovery'), share: z.number().describe('Of full health.'), locked }),
]);
export type StageEvent = Immutable<z.infer<typeof eventSchema>>;

/** Why events of these types, in this order, make no stage; undefined if they do. */
export function orderFault(events: readonly Pick<StageEvent, 'type'>[]): string | undefined {
  const battles = events.filter(({ type }) => type === 'battle').length;
  if (battles < FEWEST_BATTLES) return `a stage needs at least ${FEWEST_BATTLES} battles, counting the boss`;
  if (battles > MOST_BATTLES) {
    return `${battles} battles have too many strategies to enumerate; the limit is ${MOST_BATTLES}, counting the boss`;
  }
  if (events.at(-1)?.type !== 'battle') return 'a stage ends with the boss';
  const isStray = events.some(({ type }, index) => type === 'recovery' && events[index - 1]?.type !== 'battle');
  return isStray ? 'each recovery follows a battle' : undefined;
}

/** Which of an event's numbers is out of range, with the limits; undefined if none is. */
function valueFault(event: StageEvent, isBoss: boolean, rules: Rules): string | undefined {
  if (event.type === 'recovery') {
    return event.share >= 0 && event.share <= 1 ? undefined : 'a recovery is a share from 0 to 1';
  }
  const limits = limitsOf(rules, isBoss);
  for (const [field, name] of [
    ['hp', 'HP'],
    ['attack', 'attack'],
  ] as const) {
    const [value, [low, high]] = [event[field], limits[field]];
    if (Number.isInteger(value) && value >= low && value <= high) continue;
    return `${isBoss ? "the boss's" : "an enemy's"} ${name} is a whole number from ${low} to ${high}, not ${value}`;
  }
  return undefined;
}

export function stageFault(events: readonly StageEvent[], rules: Rules): string | undefined {
  const faults = events.flatMap((event, index) => {
    const fault = valueFault(event, index === events.length - 1, rules);
    return fault ? [`event ${index + 1}: ${fault}`] : [];
  });
  return orderFault(events) ?? faults[0];
}

export const goalSchema = z.object({
  winRate: numberFrom(LEAST_WIN_RATE, MOST_WIN_RATE).describe('The share of all strategies that should win.'),
  weights: weightsSchema,
});

export const stageDocumentSchema = z
  .object({
    kind: z.literal('stage'),
    seed: seedSchema,
    pack: packSchema,
    rules: rulesSchema,
    goal: goalSchema,
    events: z.array(eventSchema).describe('In order. The last is the boss.'),
  })
  .superRefine(({ events, rules }, context) => {
    const fault = stageFault(events, rules);
    if (fault) context.addIssue(fault);
  });
export type StageDocument = Immutable<z.infer<typeof stageDocumentSchema>>;

export interface GeneratedStages {
  readonly documents: readonly StageDocument[];
  /** What the user should be told, in plain sentences. */
  readonly notes: readonly string[];
}

export function stageOf(events: readonly StageEvent[]): Stage {
  return events.flatMap((event, index) => {
    if (event.type !== 'battle') return [];
    const next = events[index + 1];
    return [{ hp: event.hp, attack: event.attack, recovery: next?.type === 'recovery' ? next.share : null }];
  });
}

export function eventsOf(stage: Stage): StageEvent[] {
  return stage.flatMap(({ hp, attack, recovery }): StageEvent[] => [
    { type: 'battle', hp, attack, locked: false },
    ...(recovery === null ? [] : [{ type: 'recovery', share: recovery, locked: false } as const]),
  ]);
}

/** A stage of this structure with every number in the middle of its range. */
export function newStage(structure: Structure, rules = DEFAULT_RULES): StageDocument {
  const middles = structure.flatMap(() => [0.5, 0.5, 0.5]);
  return { kind: 'stage', seed: 1, rules, goal: DEFAULT_GOAL, events: eventsOf(battlesOf(middles, structure, rules)) };
}

/** The document with the numbers of a stage of the same structure, except in its locked events. */
export function withStage(document: StageDocument, stage: Stage): StageDocument {
  const proposed = eventsOf(stage);
  return { ...document, events: document.events.map((event, index) => (event.locked ? event : proposed[index])) };
}
