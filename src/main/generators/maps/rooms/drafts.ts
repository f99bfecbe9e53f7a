import { cellsAlong, isUpright, SIDES } from '../../../../shared/maps/sides.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { withHeight } from '../canvas.ts';
import type { LearntGame, RoomModel } from '../model.ts';
import type { Brief } from './brief.ts';
import type { Tiles } from './palette.ts';

/** A room to stay close to. `spread` runs from 0, which redraws a corner of it, to 1, which redraws it all. */
export interface Near {
  readonly tiles: Tiles;
  readonly spread: number;
}

export interface Drafting {
  readonly model: RoomModel;
  readonly brief: Brief;
  readonly random: Random;
  readonly near?: Near;
}

const DRAFTS = 16;
/** Of this many centres of the prior, the one whose label is nearest to the room's is taken. */
const RIVALS = 8;
const NOISE = 0.1;
/** How far a mixed label leans towards the room's lead game, without which the games blur into neither. */
const LEAN = 0.6;
const LEAST_REDRAWN = 0.3;

function centreFor({ brief, random }: Drafting): LearntGame['prior'][number] {
  const misfit = (open: string): number =>
    SIDES.filter((side) => open.includes(side) !== brief.open.includes(side)).length;
  return range(RIVALS)
    .map(() => random.pick(brief.lead.prior))
    .reduce((best, other) => (misfit(other.open) < misfit(best.open) ? other : best));
}

/** Lays a draft over the old room from one side. The scoring of patterns then favours the seams that fit. */
function grafted(draft: Tiles, { tiles, spread }: Near, { brief, random }: Drafting): Tiles {
  const { size } = brief.palette;
  const side = random.pick(SIDES);
  const depth = (LEAST_REDRAWN + (1 - LEAST_REDRAWN) * spread) * (isUpright(side) ? size.columns : size.rows);
  const room = tiles.slice();
  for (const cell of range(Math.round(depth)).flatMap((line) => cellsAlong(size, side, line))) room[cell] = draft[cell];
  return room;
}

/** A batch of rooms as the model draws them for a brief, in the map's symbols. */
export function drawDrafts(drafting: Drafting): Tiles[] {
  const { model, brief, random, near } = drafting;
  const { palette, lead, weights } = brief;
  const leaning = Object.fromEntries(Object.entries(weights).map(([game, weight]) => [game, (1 - LEAN) * weight]));
  const games = { ...leaning, [lead.name]: LEAN + (leaning[lead.name] ?? 0) };
  const centres = range(DRAFTS).map(() => centreFor(drafting));
  const latents = centres.map(({ centre }) => Float32Array.from(centre, (value) => random.normal(value, NOISE)));
  // A centre is decoded with its own sides: others would blur it, and the framing sees to any that differ.
  return model
    .draw(
      latents,
      centres.map((each) => model.label(games, each.open)),
    )
    .map((canvas) => palette.spell(withHeight(canvas, palette.size.rows), lead.name, weights, random))
    .map((draft) => (near ? grafted(draft, near, drafting) : draft));
}
