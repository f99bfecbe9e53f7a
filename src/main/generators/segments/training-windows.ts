import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { cellsWhere, cleaned, isBroken, mirrored } from './cleaning.ts';
import type { KnownPatterns } from './patterns.ts';
import {
  columnCount,
  columnsOf,
  countHazards,
  countRoofedColumns,
  EMPTY,
  ENEMY,
  GROUND_ROW,
  HEIGHT,
  HIGHEST_JUMP,
  hasCliff,
  hasFooting,
  isSolid,
  joinStrips,
  type Strip,
} from './strip.ts';

/** Columns that two places must share for a walk to cross between them. With two, no 3 x 3 pattern is new. */
const SHARED_COLUMNS = 2;
const CROSSING_CHANCE = 0.15;
const MOST_ADDED_ENEMIES_PER_COLUMN = 0.16;
const LEAST_FEATURES_PER_COLUMN = 0.45;
/** Where less than this of the corpus has a roof, a scrap of one would look out of place among the other segments. */
const OPEN_AIR_ROOF_SHARE = 0.3;
/** Comfortable jumps, in tiles. */
const LONGEST_JUMP = 6;
/** A window may follow any other, which may end over a gap or under bricks, so its first step is a modest one. */
const LONGEST_DROP_AT_EDGE = 2;
const HIGHEST_RISE_AT_EDGE = 3;

/** Walks along the corpus and its mirror image, now and then crossing to another place that looks the same. */
class CorpusWalk {
  private readonly columns: Strip;
  /** For each column, the columns that may follow it. */
  private readonly followers: number[][] = [];
  private readonly isLast = new Set<number>();

  constructor(levels: readonly Strip[]) {
    const both = levels.flatMap((level) => [cleaned(level), mirrored(cleaned(level))]);
    this.columns = joinStrips(both);
    const byContext = new Map<string, number[]>();
    for (const level of both) {
      for (let column = 0; column < columnCount(level); column++) {
        const first = Math.max(0, column + 1 - SHARED_COLUMNS);
        const context = columnsOf(level, first, column + 1 - first).join();
        const followers = byContext.get(context) ?? [];
        byContext.set(context, followers);
        if (column + 1 < columnCount(level)) followers.push(this.followers.length + 1);
        else this.isLast.add(this.followers.length);
        this.followers.push(followers);
      }
    }
  }

  window(width: number, random: Random): Strip | undefined {
    const strip = new Uint8Array(width * HEIGHT);
    let at = random.below(this.followers.length);
    for (let column = 0; column < width; column++) {
      for (let row = 0; row < HEIGHT; row++) strip[column * HEIGHT + row] = this.columns[at * HEIGHT + row];
      if (this.followers[at].length === 0) return undefined;
      at = this.isLast.has(at) || random.chance(CROSSING_CHANCE) ? random.pick(this.followers[at]) : at + 1;
    }
    return strip;
  }
}

/** A rough test that keeps the gaps which the corpus crosses on moving platforms out of the training set. */
function looksPassable(strip: Strip): boolean {
  const width = columnCount(strip);
  // For each column, the highest row that can be stood in.
  const highest = new Array<number>(width).fill(Infinity);
  for (let column = 0; column < width; column++) {
    let reach = column <= LONGEST_DROP_AT_EDGE ? GROUND_ROW - 1 - HIGHEST_RISE_AT_EDGE : Infinity;
    for (let length = 1; length <= Math.min(column, LONGEST_JUMP); length++) {
      reach = Math.min(reach, highest[column - length] - Math.min(HIGHEST_JUMP, LONGEST_JUMP + 2 - length));
    }
    for (let row = Math.max(reach, 0); row < GROUND_ROW && highest[column] === Infinity; row++) {
      if (hasFooting(strip, column * HEIGHT + row)) highest[column] = row;
    }
    // A wall that rises from the bottom past all reach cannot be jumped through either.
    if (highest[column] === Infinity && isSolid(strip[column * HEIGHT + GROUND_ROW])) return false;
  }
  return highest.slice(-1 - LONGEST_DROP_AT_EDGE).some(Number.isFinite);
}

function startsWithWall(strip: Strip): boolean {
  const top = GROUND_ROW - HIGHEST_RISE_AT_EDGE;
  return [0, 1].some((column) => columnsOf(strip, column, 1).subarray(top).every(isSolid));
}

function addEnemies(strip: Strip, patterns: KnownPatterns, random: Random): void {
  const width = columnCount(strip);
  const places = range(strip.length).filter(
    (cell) => cell % HEIGHT > 2 && strip[cell] === EMPTY && hasFooting(strip, cell),
  );
  const wanted = Math.floor(random.next() * MOST_ADDED_ENEMIES_PER_COLUMN * width);
  for (let added = 0, tries = 0; added < wanted && tries < 3 * wanted && places.length > 0; tries++) {
    const cell = random.pick(places);
    if (strip[cell] !== EMPTY) continue;
    const around = columnsOf(strip, Math.max(0, Math.floor(cell / HEIGHT) - 2), 5);
    const oddBefore = patterns.oddSpots(around).odd.length;
    strip[cell] = ENEMY;
    if (patterns.oddSpots(around).odd.length > oddBefore) strip[cell] = EMPTY;
    else added++;
  }
}

function isEventful(strip: Strip): boolean {
  let features = 0;
  for (let cell = 0; cell < strip.length; cell++) {
    if ((strip[cell] === EMPTY) === (cell % HEIGHT === GROUND_ROW)) features++;
  }
  return features >= LEAST_FEATURES_PER_COLUMN * columnCount(strip);
}

export interface WindowRequest {
  readonly width: number;
  /** Windows with a tile numbered this or higher are left out. */
  readonly tileCount: number;
  readonly walks: number;
  /** Whether to keep roofed windows even where most of the corpus is open air. */
  readonly keepsRoofs?: boolean;
}

/**
 * Training windows, grouped by their number of hazards. The corpus's own windows are few, and nearly all are easy
 * ground or all gaps; splicing them and adding enemies fills the range between with passages that mix both.
 */
export function trainingWindows(
  levels: readonly Strip[],
  patterns: KnownPatterns,
  { width, tileCount, walks, keepsRoofs }: WindowRequest,
  random: Random,
): Strip[][] {
  const walk = new CorpusWalk(levels);
  const groups = range(width + 1).map((): Strip[] => []);
  const whole = joinStrips(levels);
  const isOpenAir = !keepsRoofs && countRoofedColumns(whole) < OPEN_AIR_ROOF_SHARE * columnCount(whole);
  const groupLimit = walks / width / 5;
  for (let attempt = 0; attempt < walks; attempt++) {
    const strip = walk.window(width, random);
    if (!strip || strip.some((tile) => tile >= tileCount)) continue;
    const hazards = countHazards(strip);
    if (groups.slice(hazards, hazards + 3).every((group) => group.length >= groupLimit)) continue;
    if (isOpenAir && countRoofedColumns(strip) > 0) continue;
    if (hasCliff(strip) || startsWithWall(strip) || !looksPassable(strip) || cellsWhere(strip, isBroken).length > 0)
      continue;
    addEnemies(strip, patterns, random);
    const group = groups[countHazards(strip)];
    if (group && group.length < groupLimit && isEventful(strip)) group.push(strip);
  }
  return groups;
}
