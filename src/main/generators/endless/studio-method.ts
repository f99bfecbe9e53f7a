import type { Rows } from '../../../shared/level/rows.ts';
import type { FunBand } from '../../../shared/level/streams.ts';
import { clamp } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import type { Maker } from '../segments/backtracking.ts';
import type { Latent } from '../segments/booster.ts';
import { latentOfDifficulty } from '../segments/column-alphabet.ts';
import { blemishOf, fitted, openSite, type Site } from '../segments/fitting.ts';
import { funDistance } from '../segments/fun.ts';
import { CANDIDATE_PATIENCE, type LevelBuilder, type Placed } from '../segments/level-builder.ts';
import { withWayThrough } from '../segments/playability.ts';
import { isWithin, joinStrips, rowsOf, type Strip, stripDifficulty } from '../segments/strip.ts';
import { ENDLESS_WIDTH, experienceOf, REMEMBERED_SEGMENTS, type Remembered, remembered } from './experience.ts';
import { type EndlessModels, type Memory, RANDOM_DESIGNER } from './models.ts';

export interface EndlessPiece extends Remembered {
  readonly rows: Rows;
  /** The designer's memory after it. */
  readonly memory: Memory;
}

const BATCH_SIZE = 24;
const SHORTLIST = 6;
const COSTS = { outsideBand: 1.5, funDistance: 10, novelty: 2, tension: 3, repeat: 6 };
/** Novelty beyond this is no longer variety but a change of style. */
const ENOUGH_NOVELTY = 1.3;
const REPEAT_WITHIN = 6;
/** The difficulty rises and falls over this many segments, so that an endless run has rests and climaxes. */
const TENSION = { period: 13, least: 0.08, most: 0.45, jitter: 0.08 };

function tensionAt(index: number): number {
  const rise = (index % TENSION.period) / (TENSION.period - 1);
  return TENSION.least + (TENSION.most - TENSION.least) * rise;
}

export interface EndlessPlan {
  readonly band: FunBand;
  /** The segments before those in the builder. */
  readonly earlier: { readonly count: number; readonly history: readonly Remembered[] };
  readonly segmentCount: number;
}

/** The `studio` method: the best of a batch of the designer's candidates that the player can pass. */
export class EndlessMaker implements Maker<EndlessPiece> {
  constructor(
    private readonly models: EndlessModels,
    private readonly builder: LevelBuilder<EndlessPiece>,
    private readonly plan: EndlessPlan,
    private readonly random: Random,
  ) {}

  compose(setbacks: number): Placed<EndlessPiece> | undefined {
    const site = this.site();
    for (const { latent, raw } of this.shortlist(site, tensionAt(this.index) / Math.max(1, setbacks))) {
      const strip = fitted(raw, site, { repairer: this.models.repairer, random: this.random });
      const placed = this.builder.attempt(this.pieceOf(strip, latent), site.isLast, CANDIDATE_PATIENCE);
      if (placed.passed) return placed;
    }
    return undefined;
  }

  clear(): Placed<EndlessPiece> {
    const site = this.site();
    const [{ latent, raw }] = this.shortlist(site, 0);
    return this.builder.attempt(this.pieceOf(withWayThrough(raw), latent), site.isLast);
  }

  private get index(): number {
    return this.plan.earlier.count + this.builder.placed.length;
  }

  private site(): Site {
    const before = joinStrips(this.builder.placed.slice(-1).map(({ piece }) => piece.strip));
    return openSite(ENDLESS_WIDTH, before, this.index + 1 >= this.plan.segmentCount);
  }

  private pieceOf(strip: Strip, latent: Latent): EndlessPiece {
    const memory = this.models.designer.observe(latent, this.builder.placed.at(-1)?.piece.memory);
    return { ...remembered(strip), rows: rowsOf(strip), memory };
  }

  private shortlist(site: Site, tension: number): { latent: Latent; raw: Strip }[] {
    const { booster, designer } = this.models;
    const placed = this.builder.placed.slice(-REMEMBERED_SEGMENTS).map(({ piece }) => piece);
    const history = [...this.plan.earlier.history, ...placed].slice(-REMEMBERED_SEGMENTS);
    const memory = placed.at(-1)?.memory;
    const latents = (memory ? designer : RANDOM_DESIGNER).propose(
      memory ?? new Float32Array(0),
      BATCH_SIZE,
      this.random,
    );
    // The policy learnt to shun gaps, since one bad one ends its episode. Here each is tested, so most may be bolder.
    for (const latent of latents.slice(BATCH_SIZE / 4)) {
      latent[0] = latentOfDifficulty(clamp(this.random.normal(tension, TENSION.jitter), 0, 1));
    }

    const costOf = (raw: Strip): number => {
      const strip = fitted(raw, site);
      const { diversity, novelty } = experienceOf(remembered(strip), history);
      const distance = history.length > 0 ? funDistance(diversity, this.plan.band) : 0;
      return (
        blemishOf(strip, raw, site, booster.patterns) +
        (distance > 0 ? COSTS.outsideBand + COSTS.funDistance * distance : 0) -
        COSTS.novelty * Math.min(novelty, ENOUGH_NOVELTY) +
        COSTS.tension * Math.abs(stripDifficulty(strip) - tension) +
        (history.some((earlier) => isWithin(strip, earlier.strip, REPEAT_WITHIN)) ? COSTS.repeat : 0)
      );
    };
    return booster
      .decode(latents)
      .map((raw, index) => ({ latent: latents[index], raw, cost: costOf(raw) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, SHORTLIST);
  }
}
