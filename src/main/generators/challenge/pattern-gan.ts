import { z } from 'zod';
import { PATTERN_WIDTH } from '../../../shared/level/challenge.ts';
import { generateChances } from '../../learning/conditional-gan.ts';
import { concatenate, type Network } from '../../learning/network.ts';
import { loadNetworks, packNetworks } from '../../learning/network-store.ts';
import { ENEMY, GROUND, HEIGHT, isSolid, rowsOf, type Strip, stripOf } from '../segments/strip.ts';
import { CONTEXT_PATTERNS, ENCODING_SIZE, PatternLibrary } from './pattern-library.ts';

export const VECTOR_SIZE = 3;
/** Waves of the vector let a small network tell near values apart. */
const FREQUENCIES = [1, 2, 4, 8];
const CELLS = PATTERN_WIDTH * HEIGHT;
const CONTEXT_SIZE = CONTEXT_PATTERNS * CELLS * 3;

/** What the generator is given: the ground, other walls and enemies of the patterns before, and then the vector. */
export function generatorInput(before: readonly Strip[], vector: ArrayLike<number>): Float32Array {
  const input = new Float32Array(CONTEXT_SIZE + VECTOR_SIZE * (1 + 2 * FREQUENCIES.length));
  for (const [index, strip] of before.entries()) {
    for (let cell = 0; cell < CELLS; cell++) {
      const channel = strip[cell] === GROUND ? 0 : isSolid(strip[cell]) ? 1 : strip[cell] === ENEMY ? 2 : -1;
      if (channel >= 0) input[(index * CELLS + cell) * 3 + channel] = 0.5;
    }
  }
  const waves = Array.from(vector).flatMap((value) => [
    3 * value,
    ...FREQUENCIES.flatMap((frequency) => [Math.sin, Math.cos].map((wave) => wave(Math.PI * frequency * value))),
  ]);
  input.set(waves, CONTEXT_SIZE);
  return input;
}

const dataSchema = z.object({ sources: z.array(z.array(z.string()).length(HEIGHT)) });

/** The trained CGAN, with the legal patterns that its output is matched to. */
export class PatternGan {
  constructor(
    private readonly generator: Network,
    readonly library: PatternLibrary,
  ) {}

  static async load(folder: string): Promise<PatternGan> {
    const { networks, data } = await loadNetworks(folder, ['generator'], dataSchema);
    return new PatternGan(networks.generator, new PatternLibrary(data.sources.map((rows) => stripOf(rows))));
  }

  pack(): ReturnType<typeof packNetworks> {
    return packNetworks({ generator: this.generator }, { sources: this.library.sources.map(rowsOf) });
  }

  /** The chance of each tile in each cell of the next pattern, for each context and its vector. */
  chances(contexts: readonly (readonly Strip[])[], vectors: readonly Float32Array[]): Float32Array[] {
    const inputs = concatenate(contexts.map((before, index) => generatorInput(before, vectors[index])));
    const outputs = generateChances(this.generator, inputs);
    return contexts.map((_, index) => outputs.subarray(index * ENCODING_SIZE, (index + 1) * ENCODING_SIZE));
  }
}
