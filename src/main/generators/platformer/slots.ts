import type { RegenerateRequest } from '../../../shared/level/generated-level.ts';
import { groundRowOf, withModelBand } from '../../../shared/level/ground.ts';
import { type Cell, type Rows, sliceColumns } from '../../../shared/level/rows.ts';
import { range } from '../../../shared/numbers.ts';
import { isBroken } from '../segments/cleaning.ts';
import { NO_COLUMNS, type Site } from '../segments/fitting.ts';
import { difficultyOn, foundationOf, rootedCells, withBridges } from '../segments/foundation.ts';
import { columnsOf, HEIGHT, rowsOf, type Strip, stripDistance, stripOf } from '../segments/strip.ts';

/** The start and exit marks say where a level begins and ends, so they stay as if pinned. */
const MARKS = /[MF]/g;

/** One segment of an existing level. */
export interface Slot {
  readonly column: number;
  readonly width: number;
  readonly locked: boolean;
  readonly regenerate: boolean;
  readonly rows: Rows;
  readonly strip: Strip;
  readonly difficulty: number;
  /** Whether it has ground below the rows that may change. */
  readonly limitsGaps: boolean;
  /** Where a new segment would go, after the columns given. */
  siteAfter(before: Strip): Site;
}

export type ExistingLevel = Pick<RegenerateRequest, 'rows' | 'segments' | 'pins'>;

/** The halves of pipes in one column whose other halves lie in the next one to the left or right. */
function pipeHalvesIn(level: Rows, column: number, side: -1 | 1): Cell[] {
  const pairs = level.map((text) => (side < 0 ? text[column - 1] + text[column] : text[column] + text[column + 1]));
  return pairs.flatMap((pair, row) => (pair === '<>' || pair === '[]' ? [{ row, column }] : []));
}

export function slotsOf({ rows: level, segments, pins }: ExistingLevel): Slot[] {
  const groundRow = groundRowOf(level);
  const topRow = groundRow + 1 - HEIGHT;
  const marks = level.flatMap((text, row) => [...text.matchAll(MARKS)].map(({ index }) => ({ row, column: index })));
  const isNew = segments.map(({ locked, regenerate }) => regenerate && !locked);
  const columns = [0];
  for (const [index, { width }] of segments.entries()) columns.push(columns[index] + width);
  // A pipe across the border with a segment that stays would be left as half a pipe.
  const sharedPipes = range(segments.length - 1).flatMap((index) => {
    if (isNew[index] === isNew[index + 1]) return [];
    return isNew[index] ? pipeHalvesIn(level, columns[index + 1] - 1, 1) : pipeHalvesIn(level, columns[index + 1], -1);
  });
  const keptPipes = [...rootedCells(level, groundRow), ...sharedPipes];
  const wholeStrip = stripOf(level, topRow);
  const oddCells = keptPipes
    .filter(({ row }) => row >= topRow && row <= groundRow)
    .map(({ row, column }) => column * HEIGHT + row - topRow)
    .filter((cell) => isBroken(wholeStrip, cell));
  const fixed = [...pins, ...marks, ...keptPipes].filter(({ row }) => row >= topRow && row <= groundRow);
  const wholeFoundation = foundationOf(level, groundRow);
  const slots: Slot[] = [];

  for (const [index, { width, locked }] of segments.entries()) {
    const column = columns[index];
    const rows = sliceColumns(level, column, width);
    const strip = stripOf(rows, topRow);
    const foundation = wholeFoundation.slice(column, column + width);
    const siteAfter = (before: Strip): Site => {
      const own = fixed.filter((pin) => pin.column >= column && pin.column < column + width);
      const cells = own.map((pin) => (pin.column - column) * HEIGHT + pin.row - topRow);
      // Rows that a low level lacks must stay empty, or the segment would be scored on tiles that it cannot keep.
      for (let cell = 0; cell < strip.length; cell++) if (topRow + (cell % HEIGHT) < 0) cells.push(cell);
      const toRows = (made: Strip): Rows => {
        const result = withModelBand(rows, rowsOf(withBridges(foundation, made)), groundRow);
        // A strip knows fewer symbols than a level, so whatever stays is copied from the level itself.
        const isKept = range(width).map((at) => stripDistance(columnsOf(made, at, 1), columnsOf(strip, at, 1)) === 0);
        const pinned = new Set(own.map((pin) => pin.row * width + pin.column - column));
        return result.map((text, row) =>
          [...text].map((symbol, at) => (isKept[at] || pinned.has(row * width + at) ? rows[row][at] : symbol)).join(''),
        );
      };
      const next = slots[index + 1];
      return {
        width,
        before,
        after: next && !next.regenerate ? next.strip : NO_COLUMNS,
        isFirst: index === 0,
        isLast: !next,
        pins: new Map(cells.map((cell) => [cell, strip[cell]])),
        oddPins: new Set(oddCells.map((cell) => cell - column * HEIGHT)),
        foundation,
        toRows,
      };
    };
    const difficulty = difficultyOn(foundation, strip);
    const limitsGaps = foundation.some(({ under }) => under === 'earth');
    slots.push({
      column,
      width,
      locked,
      regenerate: isNew[index],
      rows,
      strip,
      difficulty,
      limitsGaps,
      siteAfter,
    });
  }
  return slots;
}
