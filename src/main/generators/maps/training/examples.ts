import { tileSetOf } from '../../../../shared/level/tile-sets.ts';
import { cellsAlong, labelOf, OPPOSITE, type Side } from '../../../../shared/maps/sides.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, COLUMNS, canvasDistance, canvasOf, KIND, mirrored, TALL, withHeight } from '../canvas.ts';
import { distinct, type GameCorpus } from '../corpus/segments.ts';

export interface Example {
  readonly canvas: Canvas;
  readonly open: string;
}

const PARTNERS = 16;
/** A splice should be this many tiles from both its parents, if a few tries can find one. */
const NOVELTY = { tiles: 12, tries: 6 };
const SYMMETRIC_SHARE = 0.8;
const BLOCKING: readonly number[] = [KIND.ground, KIND.block, KIND.hazard];

const mirror = ({ canvas, open }: Example): Example => ({
  canvas: mirrored(canvas),
  open: labelOf((side) => open.includes(side === 'L' || side === 'R' ? OPPOSITE[side] : side)),
});

/** Takes one room up to a straight cut and another after it. A side is open if it keeps a way out of either. */
function splice(first: Example, partners: readonly Example[], random: Random): Example & { novelty: number } {
  const size = { rows: first.canvas.length / COLUMNS, columns: COLUMNS };
  const upright = random.chance(0.5);
  const middle = upright ? COLUMNS / 2 : Math.floor(size.rows / 2);
  const cut = middle + random.pick(upright ? [-3, -2, 2, 3] : [-2, 3]);
  const seam = [cut - 1, cut].flatMap((depth) => cellsAlong(size, upright ? 'L' : 'U', depth));
  const misfit = ({ canvas }: Example): number => seam.filter((cell) => canvas[cell] !== first.canvas[cell]).length;
  const second = partners.reduce((best, other) => (misfit(other) < misfit(best) ? other : best));

  const source = (cell: number): Example => ((upright ? cell % COLUMNS : cell / COLUMNS) < cut ? first : second);
  const canvas = first.canvas.map((_, cell) => source(cell).canvas[cell]);
  const leadsOut = (side: Side): boolean => {
    const inner = cellsAlong(size, side, 1);
    return cellsAlong(size, side).some(
      (cell, at) =>
        source(cell).open.includes(side) && (!BLOCKING.includes(canvas[cell]) || canvas[inner[at]] === KIND.door),
    );
  };
  const novelty = Math.min(canvasDistance(canvas, first.canvas), canvasDistance(canvas, second.canvas));
  return { canvas, open: labelOf(leadsOut), novelty };
}

/** Folds a room's left half onto its right, as the designers of dungeons often do. */
function symmetric({ canvas, open }: Example): Example {
  const other = mirrored(canvas);
  const isKept = (cell: number): boolean => cell % COLUMNS < COLUMNS / 2 || cell % COLUMNS >= COLUMNS - 2;
  return { canvas: canvas.map((kind, cell) => (isKept(cell) ? kind : other[cell])), open };
}

function novelSplice(rooms: readonly Example[], random: Random): Example {
  for (let tries = 1; ; tries++) {
    const made = splice(
      random.pick(rooms),
      range(PARTNERS).map(() => random.pick(rooms)),
      random,
    );
    if (made.novelty >= NOVELTY.tiles || tries === NOVELTY.tries) return made;
  }
}

export interface GameExamples {
  readonly rooms: readonly Example[];
  readonly mirrorImages: readonly Example[];
  /** They bring the labels that the game lacks, and rooms that it never had. */
  readonly splices: readonly Example[];
}

export function examplesOf({ game, segments }: GameCorpus, splices: number, random: Random): GameExamples {
  const tileSet = tileSetOf({ game: game.tileSet, legend: game.legend });
  const own = distinct(segments).map(({ rows, open }) => ({ canvas: canvasOf(rows, tileSet), open }));
  const rooms = own.flatMap((room) => [room, mirror(room)]);
  const tall = ({ canvas, open }: Example): Example => ({ canvas: withHeight(canvas, TALL), open });
  const spliced = range(splices).map(() => novelSplice(rooms, random));
  const folded = spliced.map((each) =>
    game.tileSet === 'zelda' && random.chance(SYMMETRIC_SHARE) ? symmetric(each) : each,
  );
  return { rooms: own.map(tall), mirrorImages: own.map(mirror).map(tall), splices: folded.map(tall) };
}
