export const REWARDS = ['controllability', 'fun', 'playability'] as const;
export type Reward = (typeof REWARDS)[number];
