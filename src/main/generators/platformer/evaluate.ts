import type { Curve } from '../../../shared/curve/curve.ts';
import type { Method } from '../../../shared/level/generated-level.ts';
import { PLAYER_NAMES } from '../../../shared/players.ts';
import type { Metrics } from '../../learning/training.ts';
import type { Strip } from '../segments/strip.ts';
import { RANDOM_PROPOSER } from './designer.ts';
import { EPISODE_SEGMENTS } from './designer-environments.ts';
import { type Measured, measureLevels } from './measure-levels.ts';
import { measureHalvedPace } from './measure-live.ts';
import type { PlatformerModels } from './models.ts';
import { measureInTraining } from './train-designer.ts';

/** The row of OPARL's Table I for the designer with all three rewards. */
export const PUBLISHED = {
  training: { funDistance: 0.0681, unplayable: 0.004, error: 0.0436 },
  online: { funDistance: 0.0786, unplayable: 0.0002, inner: 0.0087, outer: 0.0474, overall: 0.0493, diversity: 0.035 },
};

export interface OparlOptions {
  /** The first stands where the paper has Ginseng. */
  readonly curves: readonly (readonly [string, Curve])[];
  readonly corpus?: readonly Strip[];
  readonly runs: number;
  readonly seed: number;
  readonly onStage?: (name: string) => void;
}

export interface OparlEvaluation {
  readonly published: typeof PUBLISHED;
  readonly training: Record<'designer' | 'randomLatents', Metrics>;
  /** Table I: 50 segments of the first curve for `speedrunner`. */
  readonly online: Record<Method | 'paperRandomLatents' | 'studioRandomLatents', Measured>;
  /** Figure 6, and the measures of `studio`: each curve with each player. */
  readonly players: readonly ({ curve: string; player: string } & Record<Method, Measured>)[];
  /** The overall error for a player who halves its pace in mid-song. */
  readonly halvedPace: readonly { curve: string; live: number; inAdvance: number }[];
}

/** Each of Figure 6's many cells gets this share of the runs, and at least the two that Div needs. */
const SHARE_OF_RUNS = 0.1;

export async function evaluateOparl(models: PlatformerModels, options: OparlOptions): Promise<OparlEvaluation> {
  const { curves, corpus, runs, seed, onStage } = options;
  const baseline = { ...models, designer: RANDOM_PROPOSER };
  const fewRuns = Math.max(2, Math.round(SHARE_OF_RUNS * runs));
  const tableOne = (used: PlatformerModels, method: Method, count: number): Measured => {
    onStage?.(`Table I, ${method}`);
    const trial = {
      curve: curves[0][1],
      player: 'speedrunner',
      segmentCount: EPISODE_SEGMENTS,
      method,
      runs: count,
    } as const;
    return measureLevels(used, trial, seed, corpus);
  };
  return {
    published: PUBLISHED,
    training: {
      designer: await measureInTraining(models, runs, seed),
      randomLatents: await measureInTraining(baseline, runs, seed),
    },
    online: {
      paper: tableOne(models, 'paper', runs),
      paperRandomLatents: tableOne(baseline, 'paper', fewRuns),
      studio: tableOne(models, 'studio', fewRuns),
      studioRandomLatents: tableOne(baseline, 'studio', fewRuns),
    },
    players: curves.flatMap(([name, curve]) =>
      PLAYER_NAMES.map((player) => {
        onStage?.(`${name}, ${player}`);
        const measure = (method: Method): Measured =>
          measureLevels(models, { curve, player, method, runs: fewRuns }, seed, corpus);
        return { curve: name, player, paper: measure('paper'), studio: measure('studio') };
      }),
    ),
    halvedPace: curves.map(([name, curve]) => ({ curve: name, ...measureHalvedPace(models, curve, seed) })),
  };
}
