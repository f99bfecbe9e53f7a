import { USUAL_DAMAGE, USUAL_PATTERNS } from '../../../shared/level/challenge.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { actorPolicy } from '../../learning/agent.ts';
import { randomPolicy } from '../../learning/decision-process.ts';
import { checkGan, type GanChecks } from './gan-checks.ts';
import { challengeDrafts } from './generate.ts';
import { figuresOf, type LevelFigures, policyFigures, USUAL_AIM } from './measures.ts';
import { loadChallengeAgent, loadChallengeModels } from './models.ts';
import { type Dagp, levelDagp } from './paper-method.ts';

export interface ChallengeEvaluation {
  readonly policies: readonly (LevelFigures & {
    readonly name: string;
    readonly thesis?: Pick<LevelFigures, 'reward' | 'unplayable'>;
  })[];
  readonly cgan: GanChecks;
  readonly randomisedStarts: readonly (LevelFigures & {
    readonly randomPatterns: number;
    readonly thesis: Pick<LevelFigures, 'reward' | 'differentTiles' | 'divergence'>;
  })[];
  readonly dagp: readonly (LevelFigures & Dagp)[];
}

const TABLE_6_4 = [
  [1.569, 89, 0.728],
  [1.817, 100, 0.687],
  [1.939, 107, 0.685],
  [1.911, 105, 0.67],
  [1.979, 110, 0.68],
  [2.025, 111, 0.589],
  [2.0, 110, 0.547],
  [1.939, 107, 0.493],
];
const DAGP_GRID: readonly Dagp[] = [0.05, 0.1, 0.2].flatMap((leastDistance) =>
  [5, 10, 20, 40].map((candidates) => ({ candidates, leastDistance })),
);
const GRID_SIDE = 101;
/** A level by `studio` costs a search, so it is judged on fewer. */
const STUDIO_SHARE = 0.2;

/** The experiments of Nam's thesis, sections 6.4.2 and 6.6, on `levels` levels each, and the same measures of `studio`. */
export async function evaluateChallenge(
  options: { seed: number; levels: number; models?: string },
  onProgress: (part: string) => void,
): Promise<ChallengeEvaluation> {
  const { levels } = options;
  const seed = deriveSeed(options.seed, 'evaluate');
  const random = new Random(seed);
  const models = await loadChallengeModels(options.models);
  const { process } = models;
  const [td3, vsTd3] = [
    await loadChallengeAgent(process, 'td3', options.models),
    await loadChallengeAgent(process, 'vs-td3', options.models),
  ].map(({ actor }) => policyFigures(process, actorPolicy(process, actor), levels, seed));
  const { occurrences } = process.gan.library;
  const patchworks = process.randomStarts(levels, USUAL_AIM, USUAL_PATTERNS, random).map((draft) => ({
    ...draft,
    patterns: draft.patterns.map((opener, index) => (index === 0 ? opener : random.pick(occurrences).pattern)),
  }));
  const request = { damage: USUAL_DAMAGE, patterns: USUAL_PATTERNS, method: 'studio', seed } as const;
  const studio = challengeDrafts(models, request, Math.max(2, Math.round(STUDIO_SHARE * levels)), (done) =>
    onProgress(`studio: ${Math.round(100 * done)}%`),
  );
  onProgress('the CGAN and diversity');
  return {
    policies: [
      { name: 'random patterns', ...figuresOf(patchworks, seed) },
      { name: 'random vectors', ...policyFigures(process, randomPolicy(process, random), levels, seed) },
      { name: 'td3', ...td3, thesis: { reward: 0.766, unplayable: 0.04 } },
      { name: 'vs-td3', ...vsTd3, thesis: { reward: 0.8, unplayable: 0.06 } },
      { name: 'studio', ...figuresOf(studio, seed) },
    ],
    cgan: checkGan(process.gan, GRID_SIDE, random),
    randomisedStarts: TABLE_6_4.map(([divergence, differentTiles, reward], index) => ({
      randomPatterns: index + 1,
      ...policyFigures(process, actorPolicy(process, models.agent.actor), levels, seed, index + 1),
      thesis: { reward, differentTiles, divergence },
    })),
    dagp: DAGP_GRID.map((dagp) => ({
      ...dagp,
      ...policyFigures(process, levelDagp(models, dagp, random), levels, seed),
    })),
  };
}
