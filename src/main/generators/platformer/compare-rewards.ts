import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Curve } from '../../../shared/curve/curve.ts';
import { deriveSeed } from '../../../shared/random.ts';
import { REWARDS } from '../../../shared/training/rewards.ts';
import { copyModels, modelsIn } from '../../learning/model-store.ts';
import type { Metrics } from '../../learning/training.ts';
import { EPISODE_SEGMENTS } from './designer-environments.ts';
import { type Measured, measureLevels } from './measure-levels.ts';
import { loadPlatformerModels } from './models.ts';
import { measureInTraining, trainDesigner } from './train-designer.ts';

/** OPARL's Table I: fun distance, unplayable and 1 - C in training, and then fun distance, unplayable, overall and Div. */
const TABLE_ONE = {
  F: [0.0108, 0.0912, null, 0.0106, 0.0906, 0.436, 0.066],
  P: [0.112, 0.0022, null, 0.112, 0, 0.482, 0.066],
  'F+P': [0.0206, 0.0042, null, 0.0229, 0, 0.499, 0.046],
  C: [0.168, 0.467, 0.019, 0.192, 0.294, 0.0224, 0.056],
  'C+F': [0.0448, 0.153, 0.0288, 0.0183, 0.0566, 0.0295, 0.057],
  'C+P': [0.119, 0.004, 0.0377, 0.175, 0.0044, 0.0499, 0.062],
  'C+F+P': [0.0681, 0.004, 0.0436, 0.0786, 0.0002, 0.0493, 0.035],
};

export interface RewardComparison {
  /** The folder of the booster and the repairer, if not the shipped ones. */
  readonly models?: string;
  readonly curve: Curve;
  /** Each designer trains from nothing for this many steps, with the same seed. */
  readonly steps: number;
  readonly runs: number;
  readonly seed: number;
  readonly workers: number;
  readonly onStage?: (name: string) => void;
}

export interface RewardRow {
  readonly rewards: string;
  readonly training: Metrics;
  readonly online: Measured;
  readonly published: Record<'training' | 'online', Record<string, number | null>>;
}

function publishedOf([funDistance, unplayable, error, ...online]: readonly (number | null)[]): RewardRow['published'] {
  return {
    training: { funDistance, unplayable, error },
    online: { funDistance: online[0], unplayable: online[1], overall: online[2], diversity: online[3] },
  };
}

/** Trains a designer for each of the paper's seven combinations of rewards, and measures it as the paper does. */
export async function compareRewards(comparison: RewardComparison): Promise<RewardRow[]> {
  const { curve, steps, runs, seed, workers, onStage } = comparison;
  const output = await mkdtemp(join(tmpdir(), 'tilesong-rewards-'));
  const trial = { curve, player: 'speedrunner', segmentCount: EPISODE_SEGMENTS, method: 'paper', runs } as const;
  const rows: RewardRow[] = [];
  try {
    const { models: own } = comparison;
    if (own !== undefined) await copyModels(own, output, modelsIn(own));
    for (const [letters, figures] of Object.entries(TABLE_ONE)) {
      onStage?.(`a designer rewarded for ${letters}`);
      const rewards = REWARDS.filter((name) => letters.includes(name[0].toUpperCase()));
      await trainDesigner(rewards, { output, steps, workers, seed: deriveSeed(seed, 'rewards') });
      const models = await loadPlatformerModels(output);
      const training = await measureInTraining(models, runs, seed);
      rows.push({
        rewards: letters,
        training,
        online: measureLevels(models, trial, seed),
        published: publishedOf(figures),
      });
    }
    return rows;
  } finally {
    await rm(output, { recursive: true, force: true });
  }
}
