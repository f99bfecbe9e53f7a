import { AudioWaveform, Flame, InfinityIcon, LayoutGrid, type LucideIcon, Music, Swords } from 'lucide-react';
import type { TileRole } from '../../shared/level/tile-set.ts';
import type { Subject } from '../../shared/training/subjects.ts';
import { capitalised } from '../../shared/words.ts';

export interface SubjectWords {
  readonly title: string;
  readonly icon: LucideIcon;
  /** What is trained, by the papers' names. */
  readonly method: string;
  /** What to give it, or that it needs nothing. */
  readonly needs: string;
  /** What a source holds, and what each of those is counted in. */
  readonly nouns: readonly [whole: string, piece: string, pieces?: string];
  readonly minutes: number;
  /** The button that tries the result. */
  readonly trial: string;
}

const LEVELS = 'Text levels, Tiled or LDtk maps, or projects. Three levels are enough.';

export const SUBJECT_WORDS: Readonly<Record<Subject, SubjectWords>> = {
  platformer: {
    title: 'Platformer levels',
    icon: Music,
    method: 'OPARL: GAN, CNet, SAC',
    needs: LEVELS,
    nouns: ['level', 'segment'],
    minutes: 10,
    trial: 'Generate with it',
  },
  endless: {
    title: 'Endless levels',
    icon: InfinityIcon,
    method: 'EDRL: GAN, PPO',
    needs: LEVELS,
    nouns: ['level', 'segment'],
    minutes: 10,
    trial: 'Play with it',
  },
  challenge: {
    title: 'Challenge levels',
    icon: Flame,
    method: 'CGAN, TD3',
    needs: `${LEVELS} With none, it learns from Tilesong's own.`,
    nouns: ['level', 'segment'],
    minutes: 2,
    trial: 'Make a level with it',
  },
  maps: {
    title: 'A game for maps',
    icon: LayoutGrid,
    method: 'Conditional VAE',
    needs: 'Text levels, with a VGLC legend beside them if you have one. The game can then be blended with the others.',
    nouns: ['level', 'room'],
    minutes: 5,
    trial: 'Make a map with it',
  },
  runner: {
    title: 'Runner presses',
    icon: AudioWaveform,
    method: 'SVM',
    needs: 'A folder of three songs or more, each a folder with its audio and a notes.mid, as Frets on Fire has them.',
    nouns: ['song', 'press', 'presses'],
    minutes: 2,
    trial: 'Generate with it',
  },
  stage: {
    title: 'RPG stages',
    icon: Swords,
    method: 'DDPG, DQN',
    needs: 'It learns by playing stages in the simulator, and needs nothing from you.',
    nouns: ['stage', 'event'],
    minutes: 1,
    trial: 'Balance with it',
  },
};

const MODEL_TITLES: readonly (readonly [RegExp, string])[] = [
  [/booster$/, 'Booster'],
  [/designer$/, 'Designer'],
  [/cgan$/, 'CGAN'],
  [/^maps$/, 'Rooms'],
  [/^runner$/, 'Presses'],
];

export function modelTitle(model: string): string {
  const algorithm = /(vs-)?(td3|ddpg|dqn)$/.exec(model)?.[0].toUpperCase();
  return MODEL_TITLES.find(([pattern]) => pattern.test(model))?.[1] ?? algorithm ?? capitalised(model);
}

/** A name such as `funDistance`, in words. */
export const spelledOut = (name: string): string =>
  capitalised(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** The figures that are charted, in their order, each with the way that it should go. */
export const METRICS: Readonly<Record<string, readonly [title: string, better?: 'lower' | 'higher']>> = {
  reward: ['Reward', 'higher'],
  pressScore: ['F on the song left out', 'higher'],
  paperPressScore: ["The same, by the paper's method", 'higher'],
  reconstruction: ['Reconstruction loss', 'lower'],
  wrong: ['Reconstruction loss', 'lower'],
  prior: ['Loss on new rooms', 'lower'],
  error: ['Error', 'lower'],
  withinBand: ['Share that is fun', 'higher'],
  novelty: ['Novelty', 'higher'],
  funDistance: ['Fun distance', 'lower'],
  unplayable: ['Share unplayable', 'lower'],
  loss: ['Loss'],
  criticLoss: ["Critic's loss"],
  critic: ["Critic's loss"],
  discriminator: ["Critic's loss"],
  kl: ['KL'],
};

export const ROLE_WORDS: Readonly<Record<TileRole, string>> = {
  empty: 'Empty',
  void: 'Outside the level',
  ground: 'Ground',
  breakable: 'Breakable',
  block: 'Block',
  platform: 'Platform',
  ladder: 'Ladder',
  rope: 'Rope',
  door: 'Door',
  hazard: 'Hazard',
  enemy: 'Enemy',
  item: 'Item',
  start: 'Start',
  exit: 'Exit',
};

export function figureText(value: number): string {
  return Number.isInteger(value) || Math.abs(value) >= 1000 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
}
