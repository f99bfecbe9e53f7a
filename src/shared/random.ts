export type RandomState = readonly [number, number, number, number];

function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return (second ^ (second >>> 15)) >>> 0;
}

/** Derives a seed for one part of a job, so that its result does not depend on the order in which parts run. */
export function deriveSeed(seed: number, ...path: readonly (number | string)[]): number {
  let hash = scramble(seed ^ scramble(Math.floor(seed / 2 ** 32)));
  for (const character of path.join('/')) hash = scramble(hash + character.charCodeAt(0) + 0x9e3779b9);
  return hash;
}

/** The source of every random choice: a seeded sfc32 generator whose state can be saved and restored. */
export class Random {
  private readonly words = new Uint32Array(4);

  constructor(seed: number | RandomState) {
    this.words.set(typeof seed === 'number' ? [0, 1, 2, 3].map((word) => deriveSeed(seed, word)) : seed);
  }

  get state(): RandomState {
    return [this.words[0], this.words[1], this.words[2], this.words[3]];
  }

  set state(state: RandomState) {
    this.words.set(state);
  }

  /** Uniform in [0, 1). */
  next(): number {
    const words = this.words;
    const result = (words[0] + words[1] + words[3]) >>> 0;
    words[3] += 1;
    words[0] = words[1] ^ (words[1] >>> 9);
    words[1] = words[2] + (words[2] << 3);
    words[2] = ((words[2] << 21) | (words[2] >>> 11)) + result;
    return result / 2 ** 32;
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low);
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** The seed for a part of the work that another thread may do, or that runs at its own time. */
  nextSeed(): number {
    return this.below(2 ** 32);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  normal(mean = 0, deviation = 1): number {
    return mean + deviation * Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  normals(count: number): Float32Array {
    const values = new Float32Array(count);
    for (let index = 0; index < count; index++) values[index] = this.normal();
    return values;
  }

  uniforms(count: number, low: number, high: number): Float32Array {
    const values = new Float32Array(count);
    for (let index = 0; index < count; index++) values[index] = this.between(low, high);
    return values;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let index = result.length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      [result[index], result[other]] = [result[other], result[index]];
    }
    return result;
  }
}
