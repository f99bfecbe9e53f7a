import { sum } from '../../shared/numbers.ts';
import type { Pcm } from './pcm.ts';

const SUBWOOFER = 3;
/** Float files may pass 1, but anything this far beyond, or not a number, is damage. */
const LARGEST_SAMPLE = 1e5;
const STEP_SAMPLES = 512;
const MEMORY_SECONDS = 3;
/** Below this correlation, adding left to right would cancel most of the sound. */
const OPPOSED = -0.5;

type Side = 'left' | 'right' | 'both' | 'neither';

function sideOf(channel: number, count: number): Side {
  if (channel < 2) return count === 1 ? 'both' : channel === 0 ? 'left' : 'right';
  if (count >= 6 && channel === SUBWOOFER) return 'neither';
  return 'both';
}

/** Folds any number of channels into a left and a right, and keeps what is needed to set their level afterwards. */
export class StereoFold {
  private readonly energies: number[] = [];

  push({ channelData }: Pcm): readonly [Float32Array, Float32Array] {
    const { length } = channelData[0];
    const left = new Float32Array(length);
    const right = new Float32Array(length);
    channelData.forEach((samples, channel) => {
      const side = sideOf(channel, channelData.length);
      if (side === 'neither') return;
      // A shared channel counts as much as a front one; a lone one fills both sides.
      const share = side === 'both' && channelData.length > 1 ? 0.5 : 1;
      const toLeft = side === 'right' ? 0 : share;
      const toRight = side === 'left' ? 0 : share;
      let energy = 0;
      for (let index = 0; index < length; index++) {
        const sample = Math.abs(samples[index]) < LARGEST_SAMPLE ? samples[index] : 0;
        energy += sample * sample;
        left[index] += sample * toLeft;
        right[index] += sample * toRight;
      }
      this.energies[channel] = (this.energies[channel] ?? 0) + energy;
    });
    return [left, right];
  }

  /**
   * What brings a surround song to the level of its stereo form, whether it fills the front pair, the centre or
   * every speaker. It is 1 for mono and stereo.
   */
  get gain(): number {
    const levels = Array.from(this.energies, (energy = 0) => Math.sqrt(energy));
    if (levels.length <= 2 || sum(levels) === 0) return 1;
    return (2 * Math.max((levels[0] + levels[1]) / 2, ...levels.slice(2))) / sum(levels);
  }
}

/** Averages left and right, turning the right over for as long as the two are in opposite phase. */
export class MonoMix {
  private product = 0;
  private energy = 0;
  private sign = 1;

  push(left: Float32Array, right: Float32Array, sampleRate: number): Float32Array {
    const mono = new Float32Array(left.length);
    for (let start = 0; start < mono.length; start += STEP_SAMPLES) {
      const end = Math.min(mono.length, start + STEP_SAMPLES);
      const wasSilent = this.energy === 0;
      const before = this.sign;
      this.listen(left.subarray(start, end), right.subarray(start, end), sampleRate);
      // The change is spread over the step, so that it makes no click.
      const slope = wasSilent ? 0 : (this.sign - before) / (end - start);
      for (let index = start, sign = this.sign; index < end; index++) {
        mono[index] = (left[index] + right[index] * (sign - slope * (end - index))) / 2;
      }
    }
    return mono;
  }

  private listen(left: Float32Array, right: Float32Array, sampleRate: number): void {
    const kept = Math.exp(-left.length / sampleRate / MEMORY_SECONDS);
    let product = this.product * kept;
    let energy = this.energy * kept;
    for (let index = 0; index < left.length; index++) {
      product += left[index] * right[index];
      energy += (left[index] * left[index] + right[index] * right[index]) / 2;
    }
    this.product = product;
    this.energy = energy;
    if (product < OPPOSED * energy) this.sign = -1;
    else if (product > 0) this.sign = 1;
  }
}
