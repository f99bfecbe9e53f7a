import { range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, canvasDistance, fingerprint, patternsOf, TALL, withHeight } from '../canvas.ts';
import type { RoomModel } from '../model.ts';
import type { Brief } from './brief.ts';
import { type Finished, finishRoom } from './finish.ts';
import { framed } from './frame.ts';
import type { Tiles } from './palette.ts';

export interface Candidate extends Finished {
  readonly canvas: Canvas;
  readonly fingerprint: string;
  /** Higher is better. */
  readonly value: number;
}

export interface Search {
  readonly model: RoomModel;
  readonly brief: Brief;
  readonly random: Random;
  /** Rooms that a new one should not look like. */
  readonly unlike: readonly Canvas[];
  /** Draws near this room: `spread` runs from 0, the room itself, to 1, anywhere. */
  readonly near?: { readonly canvas: Canvas; readonly spread: number };
}

const DRAFTS = 20;
const FINISHED = 4;
const REDRAWS = 1;
/** How far a mixed label leans towards the room's lead game, without which the games blur into neither. */
const LEAN = 0.5;

/** The parts of a room's value. Detail and reach count up to a point, so that clutter does not win. */
const WORTH = { oddSpot: -1, detail: 0.5, change: -0.35, likeness: -1, reach: 30, fault: -1000 };
const ENOUGH = { detail: 60, distance: 30, reach: 0.8 };

function labelFor({ model, brief: { weights, lead, open } }: Search): Float32Array {
  const leaning = Object.entries(weights).map(([game, weight]) => [
    game,
    (1 - LEAN) * weight + (game === lead.name ? LEAN : 0),
  ]);
  return model.label(Object.fromEntries(leaning), open);
}

function drawDrafts(search: Search): Tiles[] {
  const { model, brief, random, near } = search;
  const { palette, lead, weights } = brief;
  const label = labelFor(search);
  const labels = range(DRAFTS).map(() => label);
  const spread = near?.spread ?? 1;
  const [centre] = near ? model.cvae.encode([{ cells: withHeight(near.canvas, TALL), label }]) : [[]];
  const kept = Math.sqrt(1 - spread ** 2);
  const latents = labels.map(() => random.normals(model.cvae.latents).map((noise, at) => kept * (centre[at] ?? 0) + spread * noise));
  let canvases = model.draw(latents, labels);
  const withPins = (canvas: Canvas): Canvas => {
    const pinned = withHeight(canvas, palette.size.rows);
    for (const [cell, tile] of brief.pins) pinned[cell] = palette.kinds[tile];
    return withHeight(pinned, TALL);
  };
  for (let pass = 0; pass < REDRAWS; pass++) canvases = model.redraw(brief.pins.size > 0 ? canvases.map(withPins) : canvases, labels);
  return canvases.map((canvas) => palette.spell(withHeight(canvas, palette.size.rows), lead.name, weights, random));
}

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
