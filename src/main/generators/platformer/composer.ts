import { type Curve, samplesBetween } from '../../../shared/curve/curve.ts';
import { bestDifficulty } from '../../../shared/curve/errors.ts';
import type { Padding } from '../../../shared/games/platformer/terrain.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { Rows } from '../../../shared/level/rows.ts';
import { clamp } from '../../../shared/numbers.ts';
import { type Player, paceOf } from '../../../shared/players.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { cleaned } from '../segments/cleaning.ts';
import { fixedCellsOf, type Site } from '../segments/fitting.ts';
import { difficultyOn } from '../segments/foundation.ts';
import { CANDIDATE_PATIENCE, LevelBuilder, type Placed } from '../segments/level-builder.ts';
import { withWayThrough } from '../segments/playability.ts';
import { columnCount, joinStrips, type Strip } from '../segments/strip.ts';
import { type Brief, type Candidate, correctedAim, Judge, misfitCost, proposeDrafts } from './candidates.ts';
import { CONTROLLER_MEMORY, Controller, type Timing } from './controller.ts';
import { type Archive, archiveAfter, EMPTY_ARCHIVE } from './designer.ts';
import type { PlatformerModels } from './models.ts';

/** A segment of a level that is being made. */
export interface Piece {
  readonly rows: Rows;
  readonly strip: Strip;
  /** As the booster made it; the strip itself for a segment that was kept. */
  readonly raw: Strip;
  /** What the designer observes after it. */
  readonly archive: Archive;
  readonly target: number;
}

/** A curve can leap within a slow player's segment, so the search gets more steps than the paper's 50. */
const CONTROLLER_TRIALS = 160;
/** Batches are drawn until one holds a segment that is passed and fits the curve this well. */
const TOLERATED_MISFIT = 0.45;
const MOST_BATCHES = 3;
/** How much easier each further try at a stubborn place is. */
const EASING = 0.12;

export interface Composition {
  readonly curve: Curve | null;
  readonly player: Player;
  readonly seed: number;
  readonly runSeed?: number;
  readonly padding?: Padding;
}

/** The `studio` method, one segment at a time: the best of the designer's candidates that the player can pass. */
export class Composer {
  readonly builder: LevelBuilder<Piece>;
  readonly random: Random;

  constructor(
    private readonly models: PlatformerModels,
    private readonly composition: Composition,
  ) {
    const { player, seed, runSeed = seed, padding } = composition;
    this.builder = new LevelBuilder(player, runSeed, padding);
    this.random = new Random(deriveSeed(seed, 'composer'));
  }

  /** The last two segments. */
  get tail(): Strip {
    return joinStrips(this.builder.placed.slice(-2).map(({ piece }) => piece.strip));
  }

  private get archive(): Archive {
    return this.builder.placed.at(-1)?.piece.archive ?? EMPTY_ARCHIVE;
  }

  /** The next segment's target and the music under it, by LS-KNN on the player's times so far. */
  plan(width: number): Plan | undefined {
    const { curve, player } = this.composition;
    if (!curve) return undefined;
    const timings = this.timings();
    const controller = this.controller(curve, timings, width, paceOf(player));
    return this.planWith(controller, curve, this.builder.seconds, timings.at(-1)?.target);
  }

  /** `timings` and `pace` are per 28 columns. */
  controller(curve: Curve, timings: readonly Timing[], width: number, pace: number): Controller {
    const scale = width / SEGMENT_WIDTH;
    const scaled = timings.map(({ target, seconds }) => ({ target, seconds: seconds * scale }));
    return new Controller(curve, scaled, { trials: CONTROLLER_TRIALS, firstGuessSeconds: pace * scale });
  }

  planWith(controller: Controller, curve: Curve, startSeconds: number, lastTarget: number | undefined): Plan {
    const target = clamp(controller.nextTarget(startSeconds, lastTarget, this.random), 0, 1);
    const endSeconds = startSeconds + controller.estimateSeconds(target);
    return { target, endSeconds, samples: samplesBetween(curve, startSeconds, endSeconds) };
  }

  brief(site: Site, target: number, samples: readonly number[] = [], unlike: readonly Strip[] = []): Brief {
    const others = [...this.builder.placed.map(({ piece }) => piece.strip), ...unlike];
    const isTimed = samples.length > 0;
    return { site, target, samples: isTimed ? samples : [target], isTimed, archive: this.archive, others };
  }

  /** The best new segment for a brief, not yet placed; none if the player passes no candidate. */
  compose(wanted: Brief, setbacks = 0): Placed<Piece> | undefined {
    const eased = Math.max(0, wanted.target - EASING * Math.max(0, setbacks - 1));
    let brief = eased < wanted.target ? { ...wanted, target: eased, samples: [eased], isTimed: false } : wanted;
    let best: { placed: Placed<Piece>; cost: number; misfit: number } | undefined;
    for (
      let batch = 0, aim = brief.target;
      batch < MOST_BATCHES && !(best && best.misfit <= TOLERATED_MISFIT);
      batch++
    ) {
      const drafts = proposeDrafts(this.models, brief, aim, this.random);
      for (const candidate of new Judge(this.models, brief).shortlist(drafts, this.random)) {
        if (best && (candidate.cost >= best.cost || best.misfit <= TOLERATED_MISFIT)) break;
        const placed = this.builder.attempt(
          this.pieceOf(candidate, wanted.target),
          brief.site.isLast,
          CANDIDATE_PATIENCE,
        );
        if (!placed.passed) continue;
        // The player's real time may differ from the estimate that the candidate was scored on.
        const misfitOver = (samples: readonly number[]): number =>
          misfitCost(samples, difficultyOn(brief.site.foundation, candidate.strip), brief.site.width);
        const misfit = misfitOver(this.samplesUnder(placed, brief));
        const cost = candidate.cost - misfitOver(brief.samples) + misfit;
        if (!best || cost < best.cost) best = { placed, cost, misfit };
      }
      // Where the curve leaps, a second more or less calls for quite another difficulty.
      if (best && brief.isTimed) {
        const samples = this.samplesUnder(best.placed, brief);
        brief = { ...brief, samples, target: bestDifficulty(samples, brief.site.width) };
      }
      aim = correctedAim(drafts, brief, aim);
    }
    return best?.placed;
  }

  /** A candidate as it is, or with its way cleared, whether or not the player can pass it. */
  force(brief: Brief, clearWay: boolean): Placed<Piece> {
    const drafts = proposeDrafts(this.models, brief, brief.target, this.random);
    const [candidate] = new Judge(this.models, brief).shortlist(drafts, this.random);
    const isFixed = fixedCellsOf(brief.site);
    const strip = clearWay ? cleaned(withWayThrough(candidate.strip, isFixed), isFixed) : candidate.strip;
    const piece = this.pieceOf({ ...candidate, strip, rows: brief.site.toRows(strip) }, brief.target);
    return this.builder.attempt(piece, brief.site.isLast);
  }

  /** A segment that the booster did not make, with the latent that its encoder finds. */
  keptPiece(rows: Rows, strip: Strip, target: number): Piece {
    return { rows, strip, raw: strip, target, archive: archiveAfter(this.archive, this.models.booster.encode(strip)) };
  }

  private pieceOf({ rows, strip, raw, latents }: Candidate, target: number): Piece {
    return { rows, strip, raw, target, archive: latents.reduce(archiveAfter, this.archive) };
  }

  private samplesUnder({ startSeconds, endSeconds }: Placed<Piece>, brief: Brief): readonly number[] {
    const { curve } = this.composition;
    const samples = curve && brief.isTimed ? samplesBetween(curve, startSeconds, endSeconds) : [];
    return samples.length > 0 ? samples : brief.samples;
  }

  /** Per 28 columns. */
  private timings(): Timing[] {
    return this.builder.placed.slice(-CONTROLLER_MEMORY).map(({ piece, startSeconds, endSeconds }) => ({
      target: piece.target,
      seconds: ((endSeconds - startSeconds) * SEGMENT_WIDTH) / columnCount(piece.strip),
    }));
  }
}

export interface Plan {
  readonly target: number;
  readonly samples: readonly number[];
  readonly endSeconds: number;
}
