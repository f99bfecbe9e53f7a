/** Columns of B per packed panel: two vectors. With four rows of A, the sums just fit the registers. */
const PANEL: u32 = 8;
/** Rows of B packed at a time, so that a panel stays in the first-level cache. */
const DEPTH: u32 = 256;
/** Rows of A that meet every panel before the next rows do, so that they stay in the second-level cache. */
const ROW_BLOCK: u32 = 256;

export function scratchBytes(columns: u32): u32 {
  return (columns + PANEL) * DEPTH * 4;
}

function packPanels(b: u32, rowStep: u32, columnStep: u32, depth: u32, columns: u32, packed: u32): void {
  for (let first: u32 = 0; first < columns; first += PANEL) {
    const width = min(PANEL, columns - first);
    let source = b + first * columnStep;
    for (let k: u32 = 0; k < depth; k++, source += rowStep, packed += 32) {
      if (width === PANEL && columnStep === 4) {
        v128.store(packed, v128.load(source));
        v128.store(packed, v128.load(source, 16), 16);
      } else {
        for (let j: u32 = 0; j < PANEL; j++)
          store<f32>(packed + j * 4, j < width ? load<f32>(source + j * columnStep) : 0);
      }
    }
  }
}

function addLanes(target: u32, lanes: v128, count: u32): void {
  if (count > 0) store<f32>(target, load<f32>(target) + f32x4.extract_lane(lanes, 0));
  if (count > 1) store<f32>(target, load<f32>(target, 4) + f32x4.extract_lane(lanes, 1), 4);
  if (count > 2) store<f32>(target, load<f32>(target, 8) + f32x4.extract_lane(lanes, 2), 8);
  if (count > 3) store<f32>(target, load<f32>(target, 12) + f32x4.extract_lane(lanes, 3), 12);
}

function addRow(target: u32, low: v128, high: v128, width: u32): void {
  if (width >= PANEL) {
    v128.store(target, f32x4.add(v128.load(target), low));
    v128.store(target, f32x4.add(v128.load(target, 16), high), 16);
  } else {
    addLanes(target, low, width);
    if (width > 4) addLanes(target + 16, high, width - 4);
  }
}

/** Adds up to four rows of A, times one panel, to C. Missing rows repeat the first and are not stored. */
function multiplyTile(
  a: u32,
  rowStep: u32,
  depthStep: u32,
  rows: u32,
  panel: u32,
  depth: u32,
  c: u32,
  cStep: u32,
  width: u32,
): void {
  const second: u32 = rows > 1 ? rowStep : 0;
  const third: u32 = rows > 2 ? 2 * rowStep : 0;
  const fourth: u32 = rows > 3 ? 3 * rowStep : 0;
  let low0 = f32x4.splat(0);
  let high0 = low0;
  let low1 = low0;
  let high1 = low0;
  let low2 = low0;
  let high2 = low0;
  let low3 = low0;
  let high3 = low0;
  const end = panel + depth * 32;
  do {
    const low = v128.load(panel);
    const high = v128.load(panel, 16);
    let factor = v128.load32_splat(a);
    low0 = f32x4.add(low0, f32x4.mul(factor, low));
    high0 = f32x4.add(high0, f32x4.mul(factor, high));
    factor = v128.load32_splat(a + second);
    low1 = f32x4.add(low1, f32x4.mul(factor, low));
    high1 = f32x4.add(high1, f32x4.mul(factor, high));
    factor = v128.load32_splat(a + third);
    low2 = f32x4.add(low2, f32x4.mul(factor, low));
    high2 = f32x4.add(high2, f32x4.mul(factor, high));
    factor = v128.load32_splat(a + fourth);
    low3 = f32x4.add(low3, f32x4.mul(factor, low));
    high3 = f32x4.add(high3, f32x4.mul(factor, high));
    a += depthStep;
    panel += 32;
  } while (panel !== end);
  addRow(c, low0, high0, width);
  if (rows > 1) addRow(c + cStep, low1, high1, width);
  if (rows > 2) addRow(c + 2 * cStep, low2, high2, width);
  if (rows > 3) addRow(c + 3 * cStep, low3, high3, width);
}

/** C = A B, where A is rows x depth and B is depth x columns once their transposes are taken. */
export function multiply(
  a: u32,
  b: u32,
  c: u32,
  rows: u32,
  depth: u32,
  columns: u32,
  transposeA: bool,
  transposeB: bool,
  scratch: u32,
): void {
  const aRow: u32 = transposeA ? 4 : depth * 4;
  const aDepth: u32 = transposeA ? rows * 4 : 4;
  const bDepth: u32 = transposeB ? 4 : columns * 4;
  const bColumn: u32 = transposeB ? depth * 4 : 4;
  memory.fill(c, 0, rows * columns * 4);
  for (let k: u32 = 0; k < depth; k += DEPTH) {
    const span = min(DEPTH, depth - k);
    packPanels(b + k * bDepth, bDepth, bColumn, span, columns, scratch);
    for (let block: u32 = 0; block < rows; block += ROW_BLOCK) {
      for (let column: u32 = 0; column < columns; column += PANEL) {
        const panel = scratch + column * span * 4;
        for (let row = block; row < min(rows, block + ROW_BLOCK); row += 4) {
          const target = c + (row * columns + column) * 4;
          multiplyTile(
            a + row * aRow + k * aDepth,
            aRow,
            aDepth,
            rows - row,
            panel,
            span,
            target,
            columns * 4,
            columns - column,
          );
        }
      }
    }
  }
}
