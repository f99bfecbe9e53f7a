import type { Rows } from '../../../shared/level/rows.ts';
import type { Random } from '../../../shared/random.ts';
import { cellsWhere, cleaned, type IsFixed, isBroken } from './cleaning.ts';
import { countCoveredPits, type Foundation, fillDents } from './foundation.ts';
import type { KnownPatterns } from './patterns.ts';
import { withFinish, withStart } from './playability.ts';
import type { Repairer } from './repairer.ts';
import {
  columnCount,
  EMPTY,
  ENEMY,
  GROUND_ROW,
  HEIGHT,
  hasCliff,
  isGap,
  joinStrips,
  rowsOf,
  type Strip,
  SYMBOLS,
  stripDistance,
} from './strip.ts';

/** The place in a level that a new segment must fit. */
export interface Site {
  readonly width: number;
  /** The columns just before it and just after it; empty where there are none, or none yet. */
  readonly before: Strip;
  readonly after: Strip;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** The tiles that must stay, by cell. */
  readonly pins: ReadonlyMap<number, number>;
  /** Pinned cells of pipes that the level has in a shape unknown to the models, such as upside down. */
  readonly oddPins?: ReadonlySet<number>;
  readonly foundation: Foundation;
  /** Turns a strip into rows of the level's own height, with its own symbols on the pins. */
  readonly toRows: (strip: Strip) => Rows;
}

export const NO_COLUMNS: Strip = new Uint8Array(0);

/** The site at the end of a plain 14-row level. */
export function openSite(width: number, before: Strip, isLast: boolean): Site {
  return {
    width,
    before,
    after: NO_COLUMNS,
    isFirst: before.length === 0,
    isLast,
    pins: new Map(),
    foundation: [],
    toRows: rowsOf,
  };
}

export function fixedCellsOf(site: Site): IsFixed {
  return (cell) => site.pins.has(cell);
}

interface Mending {
  readonly repairer: Repairer;
  readonly random: Random;
}

/** A booster's output made to stand at a site: pinned, repaired if asked, grounded, and given its start or finish. */
export function seated(raw: Strip, site: Site, mending?: Mending): Strip {
  const isFixed = fixedCellsOf(site);
  let strip: Strip = raw.slice();
  for (const [cell, tile] of site.pins) strip[cell] = tile;
  if (mending) strip = mending.repairer.repair(strip, mending.random, isFixed);
  fillDents(site.foundation, strip, isFixed);
  if (site.isFirst) strip = withStart(strip, isFixed);
  return site.isLast ? withFinish(strip, isFixed) : strip;
}

/** The same, cleaned. */
export function fitted(raw: Strip, site: Site, mending?: Mending): Strip {
  return cleaned(seated(raw, site, mending), fixedCellsOf(site));
}

/** What each blemish costs. One hazard too many or too few costs about 2. */
const COSTS = {
  oddShare: 14,
  oddWindow: 0.03,
  changedTile: 0.06,
  brokenTile: 3,
  plainness: 2.4,
  sameness: 1,
  cliff: 2,
  coveredPit: 0.8,
};
/** Features per column at which a segment no longer looks bare. */
const RICH_FEATURES = 1;
const REWARD_TILES = [...'?Qo'].map((symbol) => SYMBOLS.indexOf(symbol));
const HARD = 0.25;
const SEAM_CELLS = 2 * HEIGHT;

/** A hard segment should have both enemies and gaps, and some ground to rest on. */
function sameness(strip: Strip): number {
  const width = columnCount(strip);
  let [enemies, gaps] = [0, 0];
  for (let cell = 0; cell < strip.length; cell++) if (strip[cell] === ENEMY) enemies++;
  for (let column = 0; column < width; column++) if (isGap(strip, column)) gaps++;
  const hazards = enemies + gaps;
  if (hazards < HARD * width) return 0;
  const shortfall = (count: number, wanted: number): number => Math.max(0, 1 - count / wanted);
  return (
    shortfall(enemies, Math.min(3, 0.25 * hazards)) +
    shortfall(gaps, 0.3 * hazards) +
    shortfall(width - gaps, width / 7)
  );
}

/** Too little to look at, or no reward to go for. */
function plainness(strip: Strip): number {
  let [features, rewards] = [0, 0];
  for (let cell = 0; cell < strip.length; cell++) {
    const [tile, row] = [strip[cell], cell % HEIGHT];
    if (tile === EMPTY || row === GROUND_ROW) continue;
    // The inside of a mass of one tile adds little.
    features += strip[cell - 1] === tile ? 0.5 : 1;
    if (REWARD_TILES.includes(tile)) rewards++;
  }
  const width = columnCount(strip);
  return Math.max(0, 1 - features / (RICH_FEATURES * width)) + (rewards > 0 ? 0 : 0.3);
}

/** How far a fitted segment is from looking designed, seams included. 0 is flawless. */
export function blemishOf(strip: Strip, raw: Strip, site: Site, patterns: KnownPatterns): number {
  const seamed = joinStrips([site.before.subarray(-SEAM_CELLS), strip, site.after.subarray(0, SEAM_CELLS)]);
  const firstCell = Math.min(SEAM_CELLS, site.before.length);
  const isOwn = (cell: number): boolean =>
    cell >= firstCell && cell < firstCell + strip.length && !site.oddPins?.has(cell - firstCell);
  const { odd, windows } = patterns.oddSpots(seamed);
  return (
    (COSTS.oddShare * odd.length) / (windows || 1) +
    COSTS.oddWindow * odd.length +
    COSTS.changedTile * stripDistance(strip, raw) +
    // Cleaning leaves a piece broken only around a pin.
    COSTS.brokenTile * (site.pins.size > 0 ? cellsWhere(seamed, isBroken).filter(isOwn).length : 0) +
    COSTS.plainness * plainness(strip) +
    (hasCliff(strip) ? COSTS.cliff : 0) +
    COSTS.coveredPit * countCoveredPits(site.foundation, strip) +
    COSTS.sameness * sameness(strip)
  );
}
