import { sum } from '../../shared/numbers.ts';
import { joinSamples } from './pcm.ts';

const ZERO_CROSSINGS = 8;
const PHASES = 256;

/** A windowed sinc for each fraction of a sample at which an output can fall. */
function filterBank(radius: number, cutoff: number): Float32Array {
  const taps = 2 * radius;
  const bank = new Float32Array(PHASES * taps);
  for (let phase = 0; phase < PHASES; phase++) {
    const weights = Array.from({ length: taps }, (_, tap) => {
      const offset = tap - radius + 1 - phase / PHASES;
      const angle = Math.PI * offset * cutoff;
      return (angle === 0 ? 1 : Math.sin(angle) / angle) * (0.5 + 0.5 * Math.cos((Math.PI * offset) / radius));
    });
    const total = sum(weights);
    bank.set(
      weights.map((weight) => weight / total),
      phase * taps,
    );
  }
  return bank;
}

/** Changes the sample rate of one channel as it streams, with no delay. */
class FixedResampler {
  private readonly radius: number;
  private readonly bank: Float32Array;
  private held: Float32Array;
  private received = 0;
  private produced = 0;

  constructor(
    readonly from: number,
    private readonly to: number,
  ) {
    const cutoff = Math.min(1, to / from);
    this.radius = Math.ceil(ZERO_CROSSINGS / cutoff);
    this.bank = filterBank(this.radius, cutoff);
    this.held = new Float32Array(this.radius);
  }

  push(samples: Float32Array): Float32Array {
    const { radius, bank, from, to, produced } = this;
    const taps = 2 * radius;
    const input = joinSamples([this.held, samples]);
    const origin = this.received - this.held.length;
    this.received += samples.length;
    const output = new Float32Array(Math.max(0, Math.ceil(((this.received - radius) * to) / from) - produced));
    for (let index = 0; index < output.length; index++) {
      const position = ((produced + index) * from) / to - origin;
      const whole = position | 0;
      const first = whole - radius + 1;
      const filter = (((position - whole) * PHASES) | 0) * taps;
      let even = 0;
      let odd = 0;
      for (let tap = 0; tap < taps; tap += 2) {
        even += input[first + tap] * bank[filter + tap];
        odd += input[first + tap + 1] * bank[filter + tap + 1];
      }
      output[index] = even + odd;
    }
    this.produced += output.length;
    this.held = input.slice(-taps);
    return output;
  }

  finish(): Float32Array {
    return this.push(new Float32Array(this.radius));
  }
}

/** Brings one channel to a fixed rate. The incoming rate may change on the way, as it can in a chained Ogg. */
export class Resampler {
  private current: FixedResampler | undefined;

  constructor(private readonly rate: number) {}

  push(samples: Float32Array, rate: number): Float32Array {
    if (this.current?.from === rate) return this.current.push(samples);
    const rest = this.finish();
    if (rate !== this.rate) this.current = new FixedResampler(rate, this.rate);
    return joinSamples([rest, this.current?.push(samples) ?? samples]);
  }

  finish(): Float32Array {
    const rest = this.current?.finish() ?? new Float32Array(0);
    this.current = undefined;
    return rest;
  }
}
