import { bestDifficulty, meanDistance } from '../../../shared/curve/errors.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { Rows } from '../../../shared/level/rows.ts';
import { clamp, mean, range, standardDeviation } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { Latent } from '../segments/booster.ts';
import { blemishOf, fitted, type Site } from '../segments/fitting.ts';
import { difficultyOn, withOpenPits } from '../segments/foundation.ts';
import { funDistance, oparlDiversity, oparlWindows, type PatternCounts } from '../segments/fun.ts';
import { columnsOf, countHazards, isWithin, joinStrips, type Strip } from '../segments/strip.ts';
import { strayingFrom } from '../segments/style.ts';
import { type Archive, archiveAfter } from './designer.ts';
import type { PlatformerModels } from './models.ts';
import { splices, strayCost, type Variation } from './variations.ts';

/** What is asked of one segment. */
export interface Brief {
  readonly site: Site;
  readonly archive: Archive;
  readonly target: number;
  /** The curve while it is expected to be played; just the target where there is no music. */
  readonly samples: readonly number[];
  /** Segments that it must not resemble. */
  readonly others: readonly Strip[];
  readonly variation?: Variation;
  /** The samples follow the simulated player's clock, and so may be corrected by its real times. */
  readonly isTimed?: boolean;
}

export interface Draft {
  /** One latent for each 28 columns. */
  readonly latents: readonly Latent[];
  /** As the booster made it. */
  readonly raw: Strip;
}

export interface Candidate extends Draft {
  readonly strip: Strip;
  readonly rows: Rows;
  /** Lower is better. */
  readonly cost: number;
}

const BATCH_SIZE = 32;
/** How many of a batch are worth repairing and playing. */
const SHORTLIST = 8;
/** Some of the batch aim a little off, since the booster does not hit every difficulty exactly. */
const AIM_DEVIATION = 0.025;
const SPREAD = 1.2;
/** A designer settles on a few kinds of segment, and a game's style needs its rarer kinds too. */
const STYLED_BREADTH = { count: 64, spread: 2 };
const COSTS = { missedHazard: 2, funDistance: 1.5, accent: 1.2, repeat: 12, bitOfStyle: 60 };
const REPEAT_WITHIN = 14;

/** What it costs that a difficulty is further from the curve than the best one would be. */
export function misfitCost(samples: readonly number[], difficulty: number, width: number): number {
  const excess = meanDistance(samples, difficulty) - meanDistance(samples, bestDifficulty(samples, width));
  return COSTS.missedHazard * SEGMENT_WIDTH * excess;
}

/** Scores segments on what they really contain. */
export class Judge {
  private readonly windows: PatternCounts[];
  /** For each column, how much louder its music is than the segment's, in deviations. */
  private readonly loudness: number[];
  private readonly straying: (strip: Strip) => number;
  private readonly misfits = new Map<number, number>();

  constructor(
    private readonly models: PlatformerModels,
    private readonly brief: Brief,
  ) {
    const { samples, site } = brief;
    const { style } = models.booster;
    this.straying = style ? strayingFrom(style, brief.others) : () => 0;
    this.windows = oparlWindows(site.before);
    // The floor keeps a level stretch of music from being read as a shaped one.
    const [centre, deviation] = [mean(samples), standardDeviation(samples) + 0.01];
    this.loudness = range(site.width).map(
      (column) => (samples[Math.floor(((column + 0.5) / site.width) * samples.length)] - centre) / deviation,
    );
  }

  cost(strip: Strip, raw: Strip): number {
    const { site, samples, variation } = this.brief;
    const difficulty = difficultyOn(site.foundation, strip);
    const misfit = this.misfits.get(difficulty) ?? misfitCost(samples, difficulty, site.width);
    this.misfits.set(difficulty, misfit);
    const dullness = this.windows.length > 0 ? funDistance(oparlDiversity(strip, this.windows)) : 0;
    const blemish = blemishOf(strip, raw, site, this.models.booster.patterns);
    const stray = variation ? strayCost(strip, variation) : 0;
    const offStyle = COSTS.bitOfStyle * this.straying(strip);
    return misfit + blemish + stray + offStyle + COSTS.funDistance * dullness - COSTS.accent * this.accent(strip);
  }

  /** Repairs a draft and gives its final score. */
  finish(draft: Draft, random: Random): Candidate {
    const { site, others } = this.brief;
    const strip = fitted(draft.raw, site, { repairer: this.models.repairer, random });
    const repeats = others.some((other) => other.length === strip.length && isWithin(strip, other, REPEAT_WITHIN));
    const cost = this.cost(strip, draft.raw) + (repeats ? COSTS.repeat : 0);
    return { ...draft, strip, rows: site.toRows(strip), cost };
  }

  /** The most promising drafts, finished, best first. */
  shortlist(drafts: readonly Draft[], random: Random, count = SHORTLIST): Candidate[] {
    return drafts
      .map((draft) => ({ draft, cost: this.cost(fitted(draft.raw, this.brief.site), draft.raw) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, count)
      .map(({ draft }) => this.finish(draft, random))
      .sort((a, b) => a.cost - b.cost);
  }

  /** The mean loudness under the hazards. */
  private accent(strip: Strip): number {
    let [total, hazards] = [0, 1];
    for (const [column, loudness] of this.loudness.entries()) {
      const here = countHazards(columnsOf(strip, column, 1));
      total += here * loudness;
      hazards += here;
    }
    return total / hazards;
  }
}

/** Decodes chains of latents into segments of a site's width. */
export function draftsOf({ booster }: PlatformerModels, chains: readonly Latent[][], width: number): Draft[] {
  const strips = booster.decode(chains.flat());
  return chains.map((latents, index) => {
    const parts = strips.slice(index * latents.length, (index + 1) * latents.length);
    // A narrow site has room for only a part of a segment, and the first columns of all are much alike.
    const first = width <= SEGMENT_WIDTH / 2 ? index % (SEGMENT_WIDTH - width + 1) : 0;
    return { latents, raw: columnsOf(joinStrips(parts), first, width) };
  });
}

/** Asks the designer for a batch of segments near a difficulty. */
export function proposeDrafts(
  models: PlatformerModels,
  { site, archive, variation }: Pick<Brief, 'site' | 'archive' | 'variation'>,
  aim: number,
  random: Random,
  breadth: {
    readonly count?: number;
    readonly spread?: number;
    readonly widening?: number;
    readonly jitter?: number;
  } = {},
): Draft[] {
  const usual = models.booster.style ? STYLED_BREADTH : { count: BATCH_SIZE, spread: SPREAD };
  const { count = usual.count, widening = 1, spread = widening * usual.spread, jitter = AIM_DEVIATION } = breadth;
  let wishes = range(count).map(() => ({ archive, target: clamp(random.normal(aim, jitter), 0, 1) }));
  const chains = wishes.map((): Latent[] => []);
  for (let column = 0; column < site.width; column += SEGMENT_WIDTH) {
    const latents = models.designer.propose(wishes, random, spread);
    for (const [index, latent] of latents.entries()) chains[index].push(latent);
    wishes = wishes.map((wish, index) => ({ ...wish, archive: archiveAfter(wish.archive, latents[index]) }));
  }
  const drafts = draftsOf(models, chains, site.width).map(({ latents, raw }) => ({
    latents,
    raw: withOpenPits(site.foundation, raw, random),
  }));
  return variation
    ? drafts.flatMap(({ latents, raw }) => splices(raw, variation, random).map((mixed) => ({ latents, raw: mixed })))
    : drafts;
}

/** The aim that would have put a batch on target, given what pins and the booster's bias made of the last aim. */
export function correctedAim(drafts: readonly Draft[], { site, target }: Brief, aim: number): number {
  return clamp(aim + target - mean(drafts.map(({ raw }) => difficultyOn(site.foundation, fitted(raw, site)))), 0, 1);
}
