import { type Canvas, canvasDistance, fingerprint, patternsOf, TALL, withHeight } from '../canvas.ts';
import { type Drafting, drawDrafts } from './drafts.ts';
import { type Finished, finishRoom } from './finish.ts';
import { framed } from './frame.ts';
import type { Tiles } from './palette.ts';

export interface Candidate extends Finished {
  readonly canvas: Canvas;
  readonly fingerprint: string;
  /** Higher is better. */
  readonly value: number;
}

export interface Search extends Drafting {
  /** Rooms that a new one should not look like. */
  readonly unlike: readonly Canvas[];
}

const FINISHED = 4;

/** The parts of a room's value. Detail and reach count up to a point, so that clutter does not win. */
const WORTH = { oddSpot: -1, detail: 0.5, change: -0.35, likeness: -1, reach: 30, fault: -1000 };
const ENOUGH = { detail: 60, distance: 30, reach: 0.8 };

/** How much a room is like the work of its games' designers, and unlike the rooms around it. */
function looksOf(draft: Canvas, room: Canvas, { model, brief, unlike }: Search): number {
  const known = Object.keys(brief.weights).map((game) => model.patterns.get(game));
  const isKnown = (pattern: number): boolean => known.some((patterns) => patterns?.has(pattern));
  const patterns = patternsOf(withHeight(draft, TALL));
  const familiar = patterns.filter(isKnown);
  const nearest = Math.min(ENOUGH.distance, ...unlike.map((other) => canvasDistance(room, other)));
  return (
    WORTH.oddSpot * (patterns.length - familiar.length) +
    WORTH.detail * Math.min(ENOUGH.detail, new Set(familiar).size) +
    WORTH.change * canvasDistance(draft, room) +
    WORTH.likeness * (ENOUGH.distance - nearest)
  );
}

export function candidateOf(draft: Tiles, search: Search): Candidate {
  const { palette } = search.brief;
  const finished = finishRoom(draft, search.brief);
  const canvas = palette.canvasOf(finished.tiles);
  const reach = Math.min(ENOUGH.reach, finished.survey.heart.size / Math.max(1, finished.survey.footholds));
  const value = looksOf(palette.canvasOf(draft), canvas, search) + WORTH.reach * reach + WORTH.fault * finished.faults;
  return { ...finished, canvas, value, fingerprint: fingerprint(canvas) };
}

/** The model draws a batch of rooms; the most promising are finished, and those that copy its corpus are dropped. */
export function proposeRooms(search: Search): Candidate[] {
  const { model, brief } = search;
  const { palette } = brief;
  return drawDrafts(search)
    .map((draft) => ({ draft, room: palette.canvasOf(framed(draft, brief).tiles) }))
    .filter(({ room }) => !model.fingerprints.has(fingerprint(room)))
    .map(({ draft, room }) => ({ draft, promise: looksOf(palette.canvasOf(draft), room, search) }))
    .sort((first, second) => second.promise - first.promise)
    .slice(0, FINISHED)
    .map(({ draft }) => candidateOf(draft, search))
    .filter((candidate) => !model.fingerprints.has(candidate.fingerprint));
}
