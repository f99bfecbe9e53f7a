/** Those with an actor and a critic, which generation can use. It prefers the first that a folder of models holds. */
export const AGENT_ALGORITHMS = ['ddpg', 'vs-ddpg', 'supervised'] as const;
export const STAGE_ALGORITHMS = [...AGENT_ALGORITHMS, 'dqn'] as const;
export type StageAlgorithm = (typeof STAGE_ALGORITHMS)[number];

/** For challenge levels. Here too, generation prefers the first that a folder holds. */
export const POLICY_ALGORITHMS = ['td3', 'vs-td3'] as const;
export type PolicyAlgorithm = (typeof POLICY_ALGORITHMS)[number];
