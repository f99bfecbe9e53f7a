import { BLOCKED, SOLID } from '../../../../shared/maps/movement.ts';
import { cellsAlong, isUpright, SIDES, type Side, sidesIn } from '../../../../shared/maps/sides.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { KIND } from '../canvas.ts';
import type { Brief } from './brief.ts';
import type { Tiles } from './palette.ts';

/** A room being worked on, and what may still be done to each cell. */
export interface Site {
  readonly tiles: Tiles;
  readonly rules: Uint8Array;
}

export const KEEP_SOLID = 1;
export const KEEP_CLEAR = 2;
export const PINNED = 4;

/** An opening this narrow is a doorway, which the next room takes over whole. */
const DOORWAY = 4;

/** Zelda's walls are two tiles thick, with a door in the middle unless the next room has its way in elsewhere. */
function buildDoubleWalls({ tiles, rules }: Site, { palette, lead, open, edges }: Brief): void {
  const lines = (side: Side): number[][] => [0, 1].map((depth) => cellsAlong(palette.size, side, depth));
  for (const cell of SIDES.flatMap(lines).flat()) {
    tiles[cell] = palette.tile(lead.name, KIND.ground);
    rules[cell] = KEEP_SOLID;
  }
  for (const side of sidesIn(open)) {
    const [outer, inner] = lines(side);
    const width = isUpright(side) ? 3 : 2;
    const usual = (outer.length - width) / 2;
    const shifts = (edges[side]?.ways ?? []).map((way) => way - clamp(way, usual, usual + width - 1));
    const [shift = 0] = shifts.sort((first, second) => Math.abs(first) - Math.abs(second));
    for (const cell of [outer, inner].flatMap((line) => line.slice(usual + shift, usual + shift + width))) {
      tiles[cell] = palette.tile(lead.name, KIND.door);
      rules[cell] = 0;
    }
  }
}

function frameSide({ tiles, rules }: Site, { palette, lead, open, edges }: Brief, side: Side): void {
  const { traits, kinds } = palette;
  const [outer, inner] = [0, 1].map((depth) => cellsAlong(palette.size, side, depth));
  const facing = edges[side]?.tiles;
  const isDoorway = facing !== undefined && facing.filter((tile) => !(traits[tile] & BLOCKED)).length <= DOORWAY;
  for (const [at, cell] of outer.entries()) {
    const isCorner = at === 0 || at === outer.length - 1;
    const isWall = isCorner || !open.includes(side) || (facing !== undefined && (traits[facing[at]] & BLOCKED) !== 0);
    if (isWall) rules[cell] |= KEEP_SOLID;
    if (!(traits[tiles[cell]] & SOLID) && (isWall || traits[tiles[cell]] & BLOCKED)) {
      tiles[cell] = palette.tile(lead.name, KIND.ground);
    }
    if (!isWall && isDoorway && !(rules[cell] & KEEP_SOLID)) {
      const isDoor = isUpright(side) && kinds[facing[at]] === KIND.door;
      if (isDoor || traits[tiles[cell]] & BLOCKED)
        tiles[cell] = palette.tile(lead.name, isDoor ? KIND.door : KIND.empty);
    }
    if (isWall && kinds[tiles[inner[at]]] === KIND.door && lead.tileSet !== 'zelda') {
      tiles[inner[at]] = palette.tile(lead.name, KIND.empty);
    }
  }
}

/** Walls up a draft wherever it must be shut: on its shut sides, and where it faces a neighbour's wall. */
export function framed(draft: Tiles, brief: Brief): Site {
  const site = { tiles: draft.slice(), rules: new Uint8Array(draft.length) };
  if (brief.lead.tileSet === 'zelda') buildDoubleWalls(site, brief);
  for (const side of SIDES) frameSide(site, brief, side);
  for (const [cell, tile] of brief.pins) {
    site.tiles[cell] = tile;
    site.rules[cell] = PINNED;
  }
  return site;
}
