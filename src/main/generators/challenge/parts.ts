/** Generation prefers the first that a folder of models holds. */
export const POLICY_ALGORITHMS = ['td3', 'vs-td3'] as const;
export type PolicyAlgorithm = (typeof POLICY_ALGORITHMS)[number];
export const CHALLENGE_PARTS = ['cgan', ...POLICY_ALGORITHMS] as const;
export type ChallengePart = (typeof CHALLENGE_PARTS)[number];

export function challengeModelName(part: ChallengePart): string {
  return `challenge-${part}`;
}
