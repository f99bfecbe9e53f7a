import { InputError } from '../../../shared/errors.ts';
import type { FoundLevels } from '../../../shared/training/found-levels.ts';
import type { Plan } from '../../../shared/training/plan.ts';
import type { TrainingPart } from '../../learning/training-options.ts';
import { challengeParts } from '../challenge/train.ts';
import { endlessParts } from '../endless/train.ts';
import { gameNameFor, ownGameOf } from '../maps/corpus/own-game.ts';
import { MODEL_NAME as MAPS } from '../maps/model.ts';
import { trainOwnGame } from '../maps/training/train.ts';
import { platformerParts } from '../platformer/train.ts';
import { stagePart } from '../rpg/train.ts';
import { runnerPart } from '../runner/training/train.ts';
import { corpusOf } from '../segments/corpus.ts';

/** What a plan learns from: levels, a folder of charted songs, or nothing but a simulator. */
export interface Material {
  readonly found?: FoundLevels;
  readonly charts?: string;
}

function given<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new InputError(`Choose ${what} to learn from`);
  return value;
}

/** The models that a plan trains, in their order. Throws if there is nothing to learn from. */
export function partsOfPlan(plan: Plan, { found, charts }: Material): TrainingPart[] {
  const { roles, overhead, jump } = plan;
  switch (plan.subject) {
    case 'platformer':
      return platformerParts(corpusOf(given(found, 'some levels'), roles), plan.rewards);
    case 'endless':
      return endlessParts(corpusOf(given(found, 'some levels'), roles), plan.endlessRewards);
    case 'challenge':
      return challengeParts(found && corpusOf(found, roles), plan.policyAlgorithm);
    case 'maps': {
      const chosen = { name: gameNameFor(plan.name), title: plan.name, roles, overhead, jump };
      const game = ownGameOf(given(found, 'some levels'), chosen);
      return [{ model: MAPS, share: 1, train: (options) => trainOwnGame(game, options) }];
    }
    case 'runner':
      return [runnerPart(given(charts, 'a folder of charted songs'))];
    case 'stage':
      return [stagePart(plan.events, plan.stageAlgorithm)];
  }
}
