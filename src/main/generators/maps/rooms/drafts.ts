import { SIDES } from '../../../../shared/maps/sides.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, TALL, withHeight } from '../canvas.ts';
import type { LearntGame, RoomModel } from '../model.ts';
import type { Brief } from './brief.ts';
import type { Tiles } from './palette.ts';

export interface Drafting {
  readonly model: RoomModel;
  readonly brief: Brief;
  readonly random: Random;
  /** Draws near this room: `spread` runs from 0, the room itself, to 1, anywhere. */
  readonly near?: { readonly canvas: Canvas; readonly spread: number };
}

const DRAFTS = 16;
/** Of this many centres of the prior, the one whose label is nearest to the room's is taken. */
const RIVALS = 8;
const NOISE = Number(process.env.NOISE ?? 0.15);
/** How far a mixed label leans towards the room's lead game, without which the games blur into neither. */
const LEAN = Number(process.env.LEAN ?? 0.5);
const OWN = Number(process.env.OWN ?? 0);

function centreFor({ brief, random }: Drafting): LearntGame['prior'][number] {
  const misfit = (open: string): number =>
    SIDES.filter((side) => open.includes(side) !== brief.open.includes(side)).length;
  return range(RIVALS)
    .map(() => random.pick(brief.lead.prior))
    .reduce((best, other) => (misfit(other.open) < misfit(best.open) ? other : best));
}

/** A batch of rooms as the model draws them for a brief, in the map's symbols. */
export function drawDrafts(drafting: Drafting): Tiles[] {
  const { model, brief, random, near } = drafting;
  const { palette, lead, weights, open } = brief;
  const leaning = Object.fromEntries(Object.entries(weights).map(([game, weight]) => [game, (1 - LEAN) * weight]));
  const games = { ...leaning, [lead.name]: LEAN + (leaning[lead.name] ?? 0) };
  const label = model.label(games, open);
  const [origin] = near ? model.cvae.encode([{ cells: withHeight(near.canvas, TALL), label }]) : [[]];
  const spread = near?.spread ?? 1;
  const centres = range(DRAFTS).map(() => centreFor(drafting));
  const latents = centres.map(({ centre }) =>
    Float32Array.from(
      centre,
      (value, at) => (1 - spread) * (origin[at] ?? 0) + spread * value + random.normal(0, NOISE),
    ),
  );
  return model
    .draw(
      latents,
      centres.map((each) => (OWN ? model.label(games, each.open) : label)),
    )
    .map((canvas) => palette.spell(withHeight(canvas, palette.size.rows), lead.name, weights, random));
}
