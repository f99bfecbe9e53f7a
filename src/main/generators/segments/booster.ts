import { z } from 'zod';
import { clamp, sum } from '../../../shared/numbers.ts';
import { LATENT_DEVIATION } from '../../learning/gan.ts';
import { concatenate, type Network } from '../../learning/network.ts';
import { loadNetworks, packNetworks, requireFit } from '../../learning/network-store.ts';
import { type GeneratorNetworks, SequenceGenerator } from '../../learning/sequence-generator.ts';
import { sequenceShapeOf } from './booster-networks.ts';
import { ColumnAlphabet, latentOfDifficulty } from './column-alphabet.ts';
import { KnownPatterns } from './patterns.ts';
import { HEIGHT, type Strip, SYMBOLS, stripDifficulty } from './strip.ts';
import type { Style } from './style.ts';

/** A point of a booster's latent space, with every value in [-1, 1]. */
export type Latent = Float32Array;

const tile = z
  .int()
  .min(0)
  .max(SYMBOLS.length - 1);
const dataSchema = z.object({
  columns: z.array(z.array(tile).length(HEIGHT)),
  patterns: z.array(z.int()),
  style: z.array(z.tuple([z.int(), z.int().min(1)])).optional(),
});

/** The trained GAN: turns latents into segments, and finds the latent of a segment that it did not make. */
export class Booster {
  readonly width: number;
  readonly latentSize: number;
  private readonly generator: SequenceGenerator;

  constructor(
    readonly networks: GeneratorNetworks & { readonly encoder: Network },
    readonly alphabet: ColumnAlphabet,
    /** The patterns of the levels that it learnt from. */
    readonly patterns: KnownPatterns,
    /** A booster that learnt a user's own levels has their style, which `studio` then keeps to. */
    readonly style?: Style,
  ) {
    this.width = networks.encoder.architecture.input[1];
    this.generator = new SequenceGenerator(networks, alphabet, sequenceShapeOf(this.width)).freeze();
    this.latentSize = this.generator.latentSize;
  }

  static async load(folder: string): Promise<Booster> {
    const { networks, data } = await loadNetworks(folder, ['trunk', 'embedding', 'head', 'encoder'], dataSchema);
    requireFit(folder, networks.head.outputSize === data.columns.length);
    const alphabet = new ColumnAlphabet(data.columns.map((column) => Uint8Array.from(column)));
    const style = data.style && { counts: new Map(data.style), total: sum(data.style.map(([, count]) => count)) };
    return new Booster(networks, alphabet, new KnownPatterns(data.patterns), style);
  }

  pack(): ReturnType<typeof packNetworks> {
    const columns = this.alphabet.columns.map((column) => [...column]);
    return packNetworks(
      { ...this.networks },
      { columns, patterns: this.patterns, style: this.style && [...this.style.counts] },
    );
  }

  decode(latents: readonly Latent[]): Strip[] {
    return this.generator.generate(concatenate(latents)).map((sequence) => this.alphabet.stripOf(sequence));
  }

  /** A wider strip is read by its last columns, which are what the next segment must join; a narrower one is padded. */
  encode(strip: Strip): Latent {
    const window = new Uint8Array(this.width * HEIGHT);
    window.set(strip.subarray(-window.length), Math.max(0, window.length - strip.length));
    const output = this.networks.encoder.predict(this.generator.encode([this.alphabet.approximate(window)]));
    const free = output.subarray(0, this.latentSize - 1).map((centre) => clamp(centre * LATENT_DEVIATION, -1, 1));
    return concatenate([[latentOfDifficulty(stripDifficulty(strip))], free]);
  }
}
