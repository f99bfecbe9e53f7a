import { z } from 'zod';
import { InputError } from '../../errors.ts';
import type { Format } from '../../formats/format.ts';
import { parseJson } from '../../formats/text.ts';
import { roundTo } from '../../numbers.ts';
import { eventsOf, goalSchema, type StageDocument, stageFault, stageOf } from './document.ts';
import { DEFAULT_GOAL, evaluateStage, type Goal, TERMS, type Terms } from './evaluation.ts';
import { DEFAULT_RULES, type Rules, rulesSchema } from './rules.ts';
import type { Stage } from './stage.ts';

/** One stage or more, all under the same rules and goal. */
export type Stages = readonly StageDocument[];

/** What `tilesong stage --json` prints. */
export interface StagesJson {
  readonly stages: readonly { battles: Stage; winRate: number; score: number; terms: Terms }[];
  readonly rules: Rules;
  readonly goal: Goal;
  readonly seed: number;
}

export function stagesJson(documents: Stages): StagesJson {
  const [{ rules, goal, seed }] = documents;
  const stages = documents.map(({ events }) => {
    const battles = stageOf(events);
    const { winRate, score, terms } = evaluateStage(battles, rules, goal);
    const rounded = Object.fromEntries(TERMS.map((term) => [term, roundTo(terms[term], 6)])) as Terms;
    return { battles, winRate, score: roundTo(score, 6), terms: rounded };
  });
  return { stages, rules, goal, seed };
}

const battlesSchema = z.array(
  z.object({ hp: z.number(), attack: z.number(), recovery: z.number().nullable().default(null) }),
);
const fileSchema = z.object({
  stages: z
    .array(z.object({ battles: battlesSchema }), 'give a list of stages, as `tilesong stage --json` does')
    .min(1),
  rules: rulesSchema.optional(),
  goal: goalSchema.optional(),
  seed: z.int().min(0).default(1),
});

export function readStagesJson(bytes: Uint8Array, name: string): Stages {
  const { stages, rules = DEFAULT_RULES, goal = DEFAULT_GOAL, seed } = parseJson(fileSchema, bytes, name);
  return stages.map(({ battles }, index) => {
    const events = eventsOf(battles);
    const fault = stageFault(events, rules);
    if (fault) throw new InputError(`${name}: stage ${index + 1}: ${fault}`);
    return { kind: 'stage', seed, rules, goal, events };
  });
}

const locksLost = (documents: Stages): string[] =>
  documents.some(({ events }) => events.some(({ locked }) => locked)) ? ['the locks'] : [];

export const STAGES_SIGNATURE = /"battles"\s*:/;

const json: Format<Stages> = {
  id: 'json',
  title: 'RPG stages (JSON)',
  extensions: ['json'],
  signature: STAGES_SIGNATURE,
  read: async ({ bytes, name }) => readStagesJson(bytes, name),
  write: (documents) => ({ data: `${JSON.stringify(stagesJson(documents), null, 2)}\n`, losses: locksLost(documents) }),
};

const csv: Format<Stages> = {
  id: 'csv',
  title: 'RPG stages (CSV)',
  extensions: ['csv'],
  write(documents) {
    const rows = stagesJson(documents).stages.flatMap(({ battles, winRate, score }, stage) =>
      battles.map(({ hp, attack, recovery }, index) => {
        const kind = index === battles.length - 1 ? 'boss' : 'enemy';
        return [stage + 1, index + 1, kind, hp, attack, recovery ?? '', winRate, score].join(',');
      }),
    );
    return {
      data: `${['stage,battle,kind,hp,attack,recovery,winRate,score', ...rows].join('\n')}\n`,
      losses: ['the rules and the goal', ...locksLost(documents)],
    };
  },
};

export const STAGE_FORMATS: readonly Format<Stages>[] = [json, csv];
