import { InputError } from '../../../shared/errors.ts';
import { type GeneratedStages, type StageDocument, stageOf, withStage } from '../../../shared/games/rpg/document.ts';
import { DEFAULT_GOAL, evaluateStage, WIN_RATE_TOLERANCE } from '../../../shared/games/rpg/evaluation.ts';
import { DEFAULT_RULES } from '../../../shared/games/rpg/rules.ts';
import { type Stage, structureOf } from '../../../shared/games/rpg/stage.ts';
import type { Method } from '../../../shared/level/generated-level.ts';
import { Random } from '../../../shared/random.ts';
import { percent } from '../../../shared/words.ts';
import type { StagePolicies } from './models.ts';
import { paperDrafts } from './paper-method.ts';
import { type StageSearch, studioStages } from './studio-method.ts';

function paperStages(policies: StagePolicies, document: StageDocument, { count, seed, variety }: StageSearch): Stage[] {
  const { events, rules, goal } = document;
  const structure = structureOf(stageOf(events));
  const policy = Object.values(policies).find(({ process }) => String(process.structure) === String(structure));
  const isUsual = JSON.stringify([rules, goal]) === JSON.stringify([DEFAULT_RULES, DEFAULT_GOAL]);
  if (!policy || !isUsual || variety !== undefined || events.some(({ locked }) => locked)) {
    throw new InputError(
      '--method paper: its policies make new stages of 9 or 12 events under the default rules and goal; use --method studio',
    );
  }
  return paperDrafts(policy, count, new Random(seed)).map((draft) => policy.process.stageOf(draft));
}

function missNote(stages: readonly Stage[], { rules, goal, events }: StageDocument): string[] {
  const missOf = (rate: number): number => Math.abs(rate - goal.winRate);
  const [nearest] = stages
    .map((stage) => evaluateStage(stage, rules, goal).winRate)
    .sort((a, b) => missOf(a) - missOf(b));
  if (nearest === undefined || missOf(nearest) <= WIN_RATE_TOLERANCE || goal.weights.winRate === 0) return [];
  const [wanted, got] = [goal.winRate, nearest].map(percent);
  const cause = events.some(({ locked }) => locked) ? 'locks' : 'rules and events';
  return [`No stage with a win rate of ${wanted} was found with these ${cause}. The nearest is ${got}.`];
}

/** Stages with the document's structure, rules, goal and locks. */
export function generateStages(
  policies: StagePolicies,
  document: StageDocument,
  search: StageSearch & { readonly method: Method },
): GeneratedStages {
  const { count, seed, method } = search;
  const stages = [...(method === 'paper' ? paperStages : studioStages)(policies, document, search)];
  const shortfall = `Found ${stages.length} of the ${count} stages asked for; others were worse or too much alike.`;
  return {
    documents: stages.map((stage) => ({ ...withStage(document, stage), seed })),
    notes: [...(method === 'studio' ? missNote(stages, document) : []), ...(stages.length < count ? [shortfall] : [])],
  };
}
