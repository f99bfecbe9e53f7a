import { InputError } from '../errors.ts';

export interface SettingKind {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly isWhole?: boolean;
}

const SETTING_KINDS = {
  learningRate: { label: 'Learning rate', min: 1e-7, max: 1000 },
  actorLearningRate: { label: "Actor's learning rate", min: 1e-7, max: 1000 },
  criticLearningRate: { label: "Critic's learning rate", min: 1e-7, max: 1000 },
  batchSize: { label: 'Batch size', min: 2, max: 1024, isWhole: true },
  warmUp: { label: 'Share of the run without the critic', min: 0, max: 1 },
  weightDecay: { label: 'Weight decay', min: 0, max: 1 },
  width: { label: 'Width of the layers', min: 16, max: 512, isWhole: true },
  updatesPerStep: { label: 'Updates per step', min: 1, max: 64, isWhole: true },
  discount: { label: 'Discount', min: 0, max: 1 },
  targetEntropy: { label: 'Target entropy', min: -100, max: 13 },
  targetRate: { label: 'Target update rate', min: 1e-6, max: 1 },
  clip: { label: 'Clip', min: 0.01, max: 1 },
  lambda: { label: 'GAE lambda', min: 0, max: 1 },
  entropyWeight: { label: 'Entropy weight', min: 0, max: 10 },
  initialDeviation: { label: 'First deviation', min: 0.01, max: 10 },
  funWeight: { label: 'Weight of fun', min: 0, max: 100 },
  klWeight: { label: 'KL weight', min: 0, max: 100 },
  klWarmUp: { label: 'Share of the run while KL rises', min: 0, max: 1 },
  examples: { label: 'Examples', min: 50, max: 50_000, isWhole: true },
} satisfies Record<string, SettingKind>;
export type SettingName = keyof typeof SETTING_KINDS;

type Values = readonly [usual: number, paper?: number];

/**
 * What a user may set for each learner: our value, and then its paper's. The papers' values suit runs of hours or
 * days, and ours runs of minutes.
 */
const LEARNER_SETTINGS = {
  booster: { learningRate: [3e-3, 3e-4], criticLearningRate: [2e-3, 3e-4], batchSize: [32, 128], warmUp: [0.8, 0] },
  repairer: { learningRate: [5e-3, 2e-4], batchSize: [128, 32], weightDecay: [0.01, 5e-4] },
  designer: {
    learningRate: [1e-3, 3e-4],
    batchSize: [192, 384],
    width: [128, 256],
    updatesPerStep: [8, 10],
    discount: [0.7, 0.7],
    targetEntropy: [6, -20],
  },
  'endless-booster': {
    learningRate: [3e-3, 5e-5],
    criticLearningRate: [2e-3, 5e-5],
    batchSize: [32, 32],
    warmUp: [0.8, 0],
  },
  'endless-designer': {
    learningRate: [1e-3, 2.5e-4],
    clip: [0.2, 0.1],
    discount: [0.98, 0.99],
    lambda: [0.7, 0.95],
    entropyWeight: [0.3, 0.1],
    initialDeviation: [0.7, 1],
    funWeight: [2.2, 1],
  },
  'challenge-cgan': {
    learningRate: [5e-3, 5e-5],
    criticLearningRate: [5e-4, 5e-5],
    batchSize: [32, 16],
    warmUp: [0.7, 0],
  },
  'challenge-policy': {
    learningRate: [2e-3, 5e-5],
    actorLearningRate: [4e-4, 5e-6],
    batchSize: [128, 32],
    targetRate: [0.03, 5e-5],
  },
  stage: {
    learningRate: [3e-3, 1e-4],
    actorLearningRate: [1e-3, 1e-5],
    batchSize: [128, 64],
    targetRate: [0.02, 1e-3],
  },
  maps: { learningRate: [2e-3, 1e-3], batchSize: [64, 32], klWeight: [0.5, 1], klWarmUp: [0.7, 0.25] },
  runner: { examples: [3000] },
} as const satisfies Record<string, Partial<Record<SettingName, Values>>>;
export type Learner = keyof typeof LEARNER_SETTINGS;

/** The values that a user chose, under keys such as `booster.learningRate`. */
export type ChosenSettings = Readonly<Record<string, number>>;

export interface Setting extends SettingKind {
  readonly key: string;
  readonly name: SettingName;
  readonly usual: number;
  readonly paper?: number;
}

export function settingsOf(learner: Learner): Setting[] {
  return (Object.entries(LEARNER_SETTINGS[learner]) as [SettingName, Values][]).map(([name, [usual, paper]]) => ({
    ...SETTING_KINDS[name],
    key: `${learner}.${name}`,
    name,
    usual,
    paper,
  }));
}

/** A learner's values: those that were chosen, and ours for the rest. */
export function valuesFor<Name extends Learner>(
  learner: Name,
  chosen: ChosenSettings = {},
): Record<keyof (typeof LEARNER_SETTINGS)[Name], number> {
  const values = settingsOf(learner).map(({ key, name, usual }) => [name, chosen[key] ?? usual]);
  return Object.fromEntries(values);
}

export function papersSettings(learners: readonly Learner[]): ChosenSettings {
  return Object.fromEntries(learners.flatMap(settingsOf).map(({ key, usual, paper }) => [key, paper ?? usual]));
}

export function checkSettings(chosen: ChosenSettings, learners: readonly Learner[]): void {
  const settings = learners.flatMap(settingsOf);
  for (const [key, value] of Object.entries(chosen)) {
    const setting = settings.find((each) => each.key === key);
    if (!setting)
      throw new InputError(`${key}: no such setting; there are ${settings.map((each) => each.key).join(', ')}`);
    const { min, max, isWhole } = setting;
    if (value >= min && value <= max && (!isWhole || Number.isInteger(value))) continue;
    throw new InputError(`${key}: give a ${isWhole ? 'whole ' : ''}number from ${min} to ${max}`);
  }
}
