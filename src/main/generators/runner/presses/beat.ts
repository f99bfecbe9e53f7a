import { SPECTRA_PER_SECOND } from '../../../audio/spectrogram.ts';

/** The tempo is judged afresh for each block, from this much music on either side. */
const BLOCK_FRAMES = 512;
const REACH_BLOCKS = 3;
const SHORTEST_BEAT = 0.3 * SPECTRA_PER_SECOND;
const LONGEST_BEAT = 0.62 * SPECTRA_PER_SECOND;
const MULTIPLES = [0.5, 1, 2, 4, 8];
const LAGS = Math.ceil(8 * LONGEST_BEAT) + 2;

function autocorrelation(onsets: Float32Array, start: number): Float64Array {
  const products = new Float64Array(LAGS);
  for (let lag = 0; lag < LAGS; lag++) {
    const end = Math.min(start + BLOCK_FRAMES, onsets.length - lag);
    let total = 0;
    for (let frame = start; frame < end; frame++) total += onsets[frame] * onsets[frame + lag];
    products[lag] = total;
  }
  return products;
}

function strongestBeat(blocks: readonly Float64Array[]): number {
  const products = blocks[0].map((_, lag) => blocks.reduce((total, block) => total + block[lag], 0));
  const at = (lag: number): number =>
    products[Math.floor(lag)] * (1 - (lag % 1)) + products[Math.floor(lag) + 1] * (lag % 1);
  let best = { frames: SHORTEST_BEAT, likeness: 0 };
  for (let frames = SHORTEST_BEAT; frames < LONGEST_BEAT; frames += 0.05) {
    const likeness = MULTIPLES.reduce((total, beats) => total + at(beats * frames), 0);
    if (likeness > best.likeness) best = { frames, likeness };
  }
  return best.frames;
}

/** Finds the length of a beat, in frames, around any frame of a series of onset strengths whose mean is 0. */
export function beatFinder(onsets: Float32Array): (frame: number) => number {
  const blocks = Array.from({ length: Math.ceil(onsets.length / BLOCK_FRAMES) }, (_, block) =>
    autocorrelation(onsets, block * BLOCK_FRAMES),
  );
  const beats = blocks.map((_, block) =>
    strongestBeat(blocks.slice(Math.max(0, block - REACH_BLOCKS), block + REACH_BLOCKS + 1)),
  );
  return (frame) => beats[Math.floor(frame / BLOCK_FRAMES)];
}

/** The mean of a series at `count` steps on either side of a position, allowing each a frame's play. */
export function combMean(values: Float32Array, position: number, step: number, count: number): number {
  let total = 0;
  let teeth = 0;
  for (let tooth = -count; tooth <= count; tooth++) {
    const frame = Math.round(position + tooth * step);
    if (frame < 1 || frame >= values.length - 1) continue;
    total += Math.max(values[frame - 1], values[frame], values[frame + 1]);
    teeth++;
  }
  return teeth === 0 ? 0 : total / teeth;
}
