import type { Learner } from './settings.ts';

/** What a user can train, each a set of models that work together. */
export const SUBJECTS = ['platformer', 'endless', 'challenge', 'maps', 'runner', 'stage'] as const;
export type Subject = (typeof SUBJECTS)[number];

export const LEARNERS: Readonly<Record<Subject, readonly Learner[]>> = {
  platformer: ['booster', 'repairer', 'designer'],
  endless: ['endless-booster', 'endless-designer'],
  challenge: ['challenge-cgan', 'challenge-policy'],
  maps: ['maps'],
  runner: ['runner'],
  stage: ['stage'],
};

/** Those that can go on from trained weights. The others learn from nothing in a minute or two. */
export const ADAPTABLE: readonly Subject[] = ['platformer', 'endless', 'maps'];

/** The subject of a model, by the name of its folder. */
export function subjectOf(model: string): Subject | undefined {
  if (LEARNERS.platformer.some((name) => name === model)) return 'platformer';
  return SUBJECTS.find((subject) => model === subject || model.startsWith(`${subject}-`));
}
