import {
  type Alternative,
  type AlternativesRequest,
  type AlternativesResult,
  DEFAULT_CANDIDATES,
  DEFAULT_FLOOR,
  leastDistanceOf,
} from '../../../shared/level/alternatives.ts';
import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import { type Rows, sliceColumns, tileDistance, widthOf, withColumns } from '../../../shared/level/rows.ts';
import { range, sum } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { solve } from '../../playtest/solver.ts';
import { difficultyOn } from '../segments/foundation.ts';
import { stripDistance } from '../segments/strip.ts';
import { dagpChoice } from '../variety/dagp.ts';
import { firstOf, variedPicksOfBatches } from '../variety/varied-picks.ts';
import { type Brief, type Candidate, correctedAim, draftsOf, Judge, proposeDrafts } from './candidates.ts';
import { type Designer, randomLatent } from './designer.ts';
import { PlaceCheck } from './in-place.ts';
import type { PlatformerModels } from './models.ts';
import { regenerateLevel } from './regenerate.ts';
import { Selection, scoreOf } from './selection.ts';

type Models = PlatformerModels<Designer>;

const MOST_BATCHES = 14;
/** Each batch strays further from the designer's own choice, whose neighbourhood the earlier ones have used up. */
const WIDENING = 0.15;
const DIFFICULTY_TOLERANCE = 0.05;
const NARROW = 0.8 * SEGMENT_WIDTH;
/** Whole stretches tried for each one asked for. */
const TRIES_PER_STRETCH = 2;

interface Search {
  readonly models: Models;
  readonly request: AlternativesRequest;
  readonly selection: Selection;
  readonly random: Random;
  /** In tiles, over the whole selection. */
  readonly leastDistance: number;
  /** The same, not in proportion but as for a segment of nearly the usual width. */
  readonly wantedDistance: number;
  /** Called between pieces of work. */
  readonly onWork: () => void;
}

/** The variety of one try. Without one in the request, tries sweep from close to wild and back. */
function varietyAt({ variety, count }: AlternativesRequest, attempt: number): number {
  return variety ?? (attempt % count) / Math.max(1, count - 1);
}

function* candidateBatches({ models, request, selection, random, onWork }: Search): Generator<Candidate[]> {
  const plain = selection.briefOf(selection.first);
  const base = selection.stripIn(request.around ?? selection.rows, selection.first);
  const count = request.candidates ?? DEFAULT_CANDIDATES;
  // In a narrow segment one hazard is worth more than the tolerance.
  const tolerance = Math.max(DIFFICULTY_TOLERANCE, 0.5 / plain.site.width);
  for (let batch = 0, aim = plain.target; batch < MOST_BATCHES; batch++) {
    onWork();
    const brief: Brief = { ...plain, variation: { base, variety: varietyAt(request, batch) } };
    const drafts = proposeDrafts(models, brief, aim, random, { count, widening: 1 + WIDENING * batch });
    aim = correctedAim(drafts, brief, aim);
    yield new Judge(models, brief)
      .shortlist(drafts, random, count / 2)
      .filter(({ strip }) => Math.abs(difficultyOn(brief.site.foundation, strip) - brief.target) <= tolerance);
  }
}

/** DAGP carried further: the picks also keep apart from each other and from what is there, and are checked in place. */
function* forOneSegment(search: Search): Generator<Alternative> {
  const { request, selection, leastDistance, wantedDistance } = search;
  const check = new PlaceCheck(request, selection.slots, selection.first, selection.last);
  const taken = [selection.rows, request.around ?? selection.rows].map((rows) => ({ rows, cost: 0 }));
  const seen: Candidate[] = [];
  function* batches(): Generator<Candidate[]> {
    for (const batch of candidateBatches(search)) {
      seen.push(...batch);
      yield batch;
    }
  }
  function* picks(from: Iterable<Candidate[]>, leastDistance: number): Generator<Alternative> {
    for (const pick of variedPicksOfBatches<{ rows: Rows; cost: number }>(from, {
      value: ({ cost }) => scoreOf(cost),
      distance: (first, second) => tileDistance(first.rows, second.rows),
      leastDistance,
      apartFrom: taken,
      floor: request.floor ?? DEFAULT_FLOOR,
      accepts: ({ rows }) => check.accepts(rows),
    })) {
      taken.push(pick);
      yield selection.describe(pick.rows, pick.cost);
    }
  }
  yield* picks(batches(), wantedDistance);
  // A narrow segment has too few tiles to differ in so many.
  if (leastDistance < wantedDistance) yield* picks([seen], leastDistance);
}

/** The thesis's DAGP: of n random latents, the one of highest Q-value that is not near the policy's own choice. */
function* byPlainDagp({ models, request, selection, random, leastDistance }: Search): Generator<Alternative> {
  const brief = selection.briefOf(selection.first);
  const judge = new Judge(models, brief);
  const [own] = proposeDrafts(models, brief, brief.target, random, { count: 1, spread: 0, jitter: 0 });
  for (;;) {
    const chains = range(request.candidates ?? DEFAULT_CANDIDATES).map(() =>
      own.latents.map(() => randomLatent(random)),
    );
    const pick = dagpChoice(own, draftsOf(models, chains, brief.site.width), {
      value: ({ latents }) => models.designer.values(brief, latents.slice(0, 1))[0],
      distance: (first, second) => stripDistance(first.raw, second.raw),
      leastDistance,
    });
    const { rows, cost } = judge.finish(pick, random);
    yield selection.describe(rows, cost);
  }
}

function forStretch({ models, request, selection, leastDistance, onWork }: Search): Generator<Alternative> {
  const { column, rows: present } = selection;
  const rows = withColumns(request.rows, column, request.around ?? present);
  function* tries(): Generator<Alternative[]> {
    let wasFinishable: boolean | undefined;
    for (let attempt = 0; attempt < TRIES_PER_STRETCH * request.count; attempt++) {
      const seed = deriveSeed(request.seed, 'alternative', attempt);
      const level = regenerateLevel(
        models,
        { ...request, rows, seed, runSeed: request.runSeed ?? request.seed, variety: varietyAt(request, attempt) },
        onWork,
      );
      if (level.buttons.length === 0 && request.method === 'studio') {
        wasFinishable ??= solve(request.rows).verdict === 'playable';
        if (wasFinishable) continue;
      }
      yield [selection.alternativeOf(sliceColumns(level.rows, column, widthOf(present)))];
    }
  }
  return variedPicksOfBatches<Alternative>(tries(), {
    value: ({ score }) => score,
    distance: (first, second) => tileDistance(first.rows, second.rows),
    leastDistance,
    apartFrom: [selection.describe(present, 0)],
    floor: request.floor ?? DEFAULT_FLOOR,
  });
}

/**
 * Good, clearly different replacements for the marked segments. `onProgress` gets those found so far, also between
 * finds, and may throw to cancel.
 */
export function findAlternatives(
  models: Models,
  request: AlternativesRequest,
  onProgress?: (found: readonly Alternative[]) => void,
): AlternativesResult {
  const selection = new Selection(models, request);
  const alternatives: Alternative[] = [];
  const perSegment = request.leastDistance ?? leastDistanceOf(request.variety ?? 0);
  const columns = sum(selection.slots.filter(({ regenerate }) => regenerate).map(({ width }) => width));
  const tilesOver = (width: number): number => Math.max(1, Math.ceil((perSegment * width) / SEGMENT_WIDTH));
  const search: Search = {
    models,
    request,
    selection,
    random: new Random(deriveSeed(request.seed, 'alternatives')),
    // Nothing can differ in the column of the flag.
    leastDistance: tilesOver(selection.last === selection.slots.length - 1 && columns < NARROW ? columns - 1 : columns),
    wantedDistance: tilesOver(Math.max(columns, NARROW)),
    onWork: () => onProgress?.(alternatives),
  };
  const find = selection.first < selection.last ? forStretch : request.method === 'paper' ? byPlainDagp : forOneSegment;
  for (const alternative of firstOf(find(search), request.count)) {
    alternatives.push(alternative);
    search.onWork();
  }
  const note = `Found ${alternatives.length} of the ${request.count} asked for: no others fit here and differ enough.`;
  return { column: selection.column, alternatives, notes: alternatives.length < request.count ? [note] : [] };
}
