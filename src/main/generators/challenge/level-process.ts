import { USUAL_DAMAGE, USUAL_PATTERNS } from '../../../shared/level/challenge.ts';
import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { DecisionProcess } from '../../learning/decision-process.ts';
import { randomisedStarts } from '../variety/randomised-start.ts';
import { type Draft, judge } from './draft.ts';
import { type PatternGan, VECTOR_SIZE } from './pattern-gan.ts';
import { CONTEXT_PATTERNS, match } from './pattern-library.ts';
import { OUTLINE_SIZE } from './pattern-traits.ts';
import { MONOTONY_WEIGHT, monotonyReward, RANDOM_PATTERNS } from './rewards.ts';

/** Fewer than the thesis's ten, since more episodes teach more than surer rewards do. */
const TRAINING_TRIALS = 4;
/** The share of training episodes that aim at the thesis's damage; the others aim anywhere up to the highest. */
const [USUAL_SHARE, HIGHEST_AIM] = [0.5, 6];
const SUMMARY_SIZE = 8;

/** How far the level has come, what is wanted of it, and the hazards that it holds, all by the pattern. */
function summaryOf({ patterns, length, damage }: Draft): number[] {
  let [holes, edges, enemies, run, longestRun] = [0, 0, 0, 0, 0];
  for (const { outline } of patterns) {
    for (let at = 0; at < OUTLINE_SIZE; at += 3) {
      run = outline[at] * (run + 1);
      longestRun = Math.max(longestRun, run);
      holes += outline[at];
      edges += Number(run === 1);
      enemies += outline[at + 2];
    }
  }
  const wanted = Math.min(HIGHEST_AIM, (damage * USUAL_PATTERNS) / length);
  const hazards = [holes / 2, 2 * edges, 2 * enemies].map((count) => count / length);
  const isLast = patterns.length === length - 1;
  return [
    (2 * patterns.length) / length - 1,
    Number(isLast),
    wanted - 3,
    ...hazards,
    run / 4,
    Math.min(2, longestRun / 8),
  ];
}

/** Nam's thesis, section 6.3: each action is a vector, which the CGAN and Matching turn into the next pattern. */
export class LevelProcess implements DecisionProcess<Draft> {
  readonly observationSize = CONTEXT_PATTERNS * OUTLINE_SIZE + SUMMARY_SIZE;
  readonly actionSize = VECTOR_SIZE;

  constructor(readonly gan: PatternGan) {}

  start(random: Random): Draft {
    const damage = random.chance(USUAL_SHARE) ? USUAL_DAMAGE : random.between(0, HIGHEST_AIM);
    return this.randomStarts(1, { damage, length: USUAL_PATTERNS }, RANDOM_PATTERNS, random)[0];
  }

  randomStarts(count: number, aim: Pick<Draft, 'damage' | 'length'>, randomPatterns: number, random: Random): Draft[] {
    const { occurrences } = this.gan.library;
    const empty = range(count).map(() => ({ ...aim, imagined: random.pick(occurrences).before, patterns: [] }));
    return randomisedStarts(this, empty, randomPatterns, random);
  }

  observe(draft: Draft): Float32Array {
    const observation = new Float32Array(this.observationSize);
    for (const [back, { outline }] of draft.patterns.slice(-CONTEXT_PATTERNS).reverse().entries()) {
      observation.set(outline, back * OUTLINE_SIZE);
    }
    observation.set(summaryOf(draft), CONTEXT_PATTERNS * OUTLINE_SIZE);
    return observation;
  }

  advance(drafts: readonly Draft[], vectors: readonly Float32Array[]): Draft[] {
    const { library } = this.gan;
    const contexts = drafts.map(({ imagined, patterns }) =>
      [...imagined, ...patterns.slice(-CONTEXT_PATTERNS).map(({ strip }) => strip)].slice(-CONTEXT_PATTERNS),
    );
    return this.gan.chances(contexts, vectors).map((chances, index) => {
      const { patterns } = drafts[index];
      const next = match(chances, patterns.length === 0 ? library.openers : library.patterns);
      return { ...drafts[index], patterns: [...patterns, next] };
    });
  }

  isComplete({ patterns, length }: Draft): boolean {
    return patterns.length >= length;
  }

  reward(draft: Draft, random: Random): number {
    const monotony = MONOTONY_WEIGHT * monotonyReward(draft.patterns, draft.patterns.length - 1);
    return monotony + (this.isComplete(draft) ? judge(draft, random.nextSeed(), TRAINING_TRIALS).difficulty : 0);
  }
}
