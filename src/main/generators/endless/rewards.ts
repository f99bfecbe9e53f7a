export const ENDLESS_REWARDS = ['fun', 'deviation', 'playability'] as const;
export type EndlessReward = (typeof ENDLESS_REWARDS)[number];
