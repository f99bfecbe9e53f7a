import { POLICY_ALGORITHMS } from '../../../shared/training/algorithms.ts';

export const CHALLENGE_PARTS = ['cgan', ...POLICY_ALGORITHMS] as const;
export type ChallengePart = (typeof CHALLENGE_PARTS)[number];

export function challengeModelName(part: ChallengePart): string {
  return `challenge-${part}`;
}
