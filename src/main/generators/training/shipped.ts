import { existsSync } from 'node:fs';
import { InputError } from '../../../shared/errors.ts';
import { EVENT_COUNTS } from '../../../shared/games/rpg/stage.ts';
import { sum } from '../../../shared/numbers.ts';
import { STAGE_ALGORITHMS } from '../../../shared/training/algorithms.ts';
import { ENDLESS_REWARDS, REWARDS } from '../../../shared/training/rewards.ts';
import { hasModel, type ModelCard, modelFolder, readCard, SHIPPED_MODELS } from '../../learning/model-store.ts';
import { type TrainingOptions, type TrainingPart, trainInTurn } from '../../learning/training-options.ts';
import { challengeParts } from '../challenge/train.ts';
import { endlessParts } from '../endless/train.ts';
import { holdsPublishedGames, type MapTraining, trainFromFolder } from '../maps/training/train-folder.ts';
import { platformerParts } from '../platformer/train.ts';
import { stagePart } from '../rpg/train.ts';
import { runnerPart } from '../runner/training/train.ts';
import { isShippedCorpus, readCorpus } from '../segments/corpus.ts';

export interface ShippedData extends Pick<MapTraining, 'corpus' | 'metroid' | 'labels' | 'also'> {
  /** The song packs. */
  readonly charts: string;
}

export async function shippedParts(
  data: ShippedData,
  { onNote }: Pick<TrainingOptions, 'onNote'>,
): Promise<TrainingPart[]> {
  if (!isShippedCorpus(data.corpus)) throw new InputError(`${data.corpus}: not a clone of the VGLC`);
  for (const folder of [data.metroid, data.labels, ...(data.also ?? [])]) {
    if (folder !== undefined && !existsSync(folder)) throw new InputError(`${folder}: no such folder`);
  }
  const corpus = await readCorpus(data.corpus);
  const stages = EVENT_COUNTS.flatMap((events) => STAGE_ALGORITHMS.map((algorithm) => stagePart(events, algorithm)));
  const parts = [
    ...platformerParts(corpus, REWARDS),
    ...endlessParts(corpus, ENDLESS_REWARDS),
    ...challengeParts(undefined, 'td3'),
    ...challengeParts(undefined, 'vs-td3').slice(1),
    ...stages.filter(({ model }) => hasModel(SHIPPED_MODELS, model)),
  ];
  if (existsSync(data.charts)) parts.push(runnerPart(data.charts));
  else onNote?.(`Skipped runner: there are no song packs in ${data.charts}; give their folder with --charts.`);
  if (holdsPublishedGames(data)) parts.push({ model: 'maps', share: 1, train: (each) => trainFromFolder(data, each) });
  else onNote?.(`Skipped maps: ${data.corpus} holds none of its games.`);
  return parts;
}

/** Trains every model that ships. Given minutes, each gets the share of them that the shipped one took. */
export async function trainShipped(data: ShippedData, options: TrainingOptions): Promise<ModelCard[]> {
  const parts = await shippedParts(data, options);
  const cards = await Promise.all(parts.map(({ model }) => readCard(modelFolder(model))));
  const seconds = cards.map(({ trainingSeconds }) => Math.max(1, trainingSeconds));
  return trainInTurn(
    parts.map((part, index) => ({ ...part, share: seconds[index] / sum(seconds) })),
    options,
  );
}
