function loadLanes(source: u32, count: u32): v128 {
  if (count >= 4) return v128.load(source);
  let lanes = v128.load32_zero(source);
  if (count > 1) lanes = f32x4.replace_lane(lanes, 1, load<f32>(source, 4));
  if (count > 2) lanes = f32x4.replace_lane(lanes, 2, load<f32>(source, 8));
  return lanes;
}

function storeLanes(target: u32, lanes: v128, count: u32): void {
  if (count >= 4) {
    v128.store(target, lanes);
    return;
  }
  store<f32>(target, f32x4.extract_lane(lanes, 0));
  if (count > 1) store<f32>(target, f32x4.extract_lane(lanes, 1), 4);
  if (count > 2) store<f32>(target, f32x4.extract_lane(lanes, 2), 8);
}

export function addInto(target: u32, source: u32, count: u32): void {
  for (let index: u32 = 0; index < count; index += 4) {
    const at = index * 4;
    const left = count - index;
    storeLanes(target + at, f32x4.add(loadLanes(target + at, left), loadLanes(source + at, left)), left);
  }
}

function leak(values: v128, signs: v128, slope: f32): v128 {
  return v128.bitselect(values, f32x4.mul(values, f32x4.splat(slope)), f32x4.gt(signs, f32x4.splat(0)));
}

/** Adds a bias to each row and scales what is then negative by `slope`. */
export function activate(input: u32, bias: u32, output: u32, rows: u32, columns: u32, slope: f32): void {
  for (let row: u32 = 0; row < rows; row++) {
    for (let column: u32 = 0; column < columns; column += 4) {
      const at = (row * columns + column) * 4;
      const left = columns - column;
      const biased = f32x4.add(loadLanes(input + at, left), loadLanes(bias + column * 4, left));
      storeLanes(output + at, leak(biased, biased, slope), left);
    }
  }
}

export function activationGradient(gradient: u32, activated: u32, output: u32, count: u32, slope: f32): void {
  for (let index: u32 = 0; index < count; index += 4) {
    const at = index * 4;
    const left = count - index;
    storeLanes(output + at, leak(loadLanes(gradient + at, left), loadLanes(activated + at, left), slope), left);
  }
}

export function sumRows(input: u32, output: u32, rows: u32, columns: u32): void {
  memory.fill(output, 0, columns * 4);
  for (let row: u32 = 0; row < rows; row++) addInto(output, input + row * columns * 4, columns);
}

function mix(kept: v128, added: v128, share: f32): v128 {
  const mixed = f32x4.add(kept, f32x4.mul(f32x4.sub(added, kept), f32x4.splat(share)));
  // The averages of an idle unit decay into denormal numbers, which are very slow on some processors.
  return v128.andnot(mixed, f32x4.lt(f32x4.abs(mixed), f32x4.splat(1e-30)));
}

/** Moves `target` a share of the way to `source`. */
export function blend(target: u32, source: u32, count: u32, share: f32): void {
  for (let index: u32 = 0; index < count; index += 4) {
    const at = index * 4;
    const left = count - index;
    storeLanes(target + at, mix(loadLanes(target + at, left), loadLanes(source + at, left), share), left);
  }
}

/** One step of Adam, with the bias corrections already folded into `rate` and `epsilon`. */
export function adam(
  weights: u32,
  gradients: u32,
  means: u32,
  squares: u32,
  count: u32,
  rate: f32,
  beta1: f32,
  beta2: f32,
  epsilon: f32,
  keep: f32,
): void {
  for (let index: u32 = 0; index < count; index += 4) {
    const at = index * 4;
    const left = count - index;
    const gradient = loadLanes(gradients + at, left);
    const mean = mix(loadLanes(means + at, left), gradient, 1 - beta1);
    const square = mix(loadLanes(squares + at, left), f32x4.mul(gradient, gradient), 1 - beta2);
    const change = f32x4.div(f32x4.mul(mean, f32x4.splat(rate)), f32x4.add(f32x4.sqrt(square), f32x4.splat(epsilon)));
    storeLanes(means + at, mean, left);
    storeLanes(squares + at, square, left);
    storeLanes(weights + at, f32x4.sub(f32x4.mul(loadLanes(weights + at, left), f32x4.splat(keep)), change), left);
  }
}
