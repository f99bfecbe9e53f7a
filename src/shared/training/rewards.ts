/** Of OPARL's designer, which follows songs. */
export const REWARDS = ['controllability', 'fun', 'playability'] as const;
export type Reward = (typeof REWARDS)[number];

/** Of EDRL's designer, which makes endless levels. */
export const ENDLESS_REWARDS = ['fun', 'deviation', 'playability'] as const;
export type EndlessReward = (typeof ENDLESS_REWARDS)[number];
