import { landing } from '../../../../shared/maps/movement.ts';
import { cellsAlong, type Side, sidesIn } from '../../../../shared/maps/sides.ts';
import { type Survey, surveyRoom } from '../../../../shared/maps/survey.ts';
import { range } from '../../../../shared/numbers.ts';
import { COLUMNS, KIND } from '../canvas.ts';
import type { Brief } from './brief.ts';
import { Digger } from './digger.ts';
import { framed, PINNED, type Site } from './frame.ts';
import type { Tiles } from './palette.ts';

export interface Finished {
  readonly tiles: Tiles;
  readonly survey: Survey;
  /** How many of its open sides the player cannot get through. */
  readonly faults: number;
}

/** One route can spoil another, so a room may take a few more than it has sides. */
const SPARE_ROUTES = 3;

function wantedWays({ edges, palette }: Brief, side: Side): readonly number[] {
  return edges[side]?.ways ?? range(cellsAlong(palette.size, side).length).slice(1, -1);
}

/** Takes away pick-ups that the player could never get. */
function removeLostItems({ tiles, rules }: Site, { palette, lead }: Brief, { heart }: Survey): void {
  const terrain = palette.terrainOf(tiles);
  for (const [cell, tile] of tiles.entries()) {
    if (palette.kinds[tile] !== KIND.item || rules[cell] & PINNED || lead.overhead) continue;
    const [foot, air] = [landing(terrain, cell), palette.tile(lead.name, KIND.empty)];
    const isWithinReach = heart.has(foot) && foot - cell <= palette.jump * COLUMNS;
    if (!isWithinReach && palette.traits[tile] === palette.traits[air]) tiles[cell] = air;
  }
}

/** Makes a draft keep to its brief, changing as little as it can. */
export function finishRoom(draft: Tiles, brief: Brief): Finished {
  const site = framed(draft, brief);
  const digger = new Digger(site, brief);
  const sides = sidesIn(brief.open);
  const hopeless = new Set<Side>();
  for (let routes = sides.length + SPARE_ROUTES; ; routes--) {
    const survey = surveyRoom(brief.palette.terrainOf(site.tiles), brief.open);
    const unserved = sides.filter((side) => !wantedWays(brief, side).some((way) => survey.ways[side].includes(way)));
    const side = unserved.find((each) => !hopeless.has(each));
    if (side === undefined || routes === 0) {
      removeLostItems(site, brief, survey);
      return { tiles: site.tiles, survey, faults: unserved.length + Number(survey.heart.size === 0) };
    }
    if (!digger.dig(survey.heart, side, wantedWays(brief, side))) hopeless.add(side);
  }
}
