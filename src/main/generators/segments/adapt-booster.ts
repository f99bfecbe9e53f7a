import type { GanParts } from '../../learning/gan.ts';
import { adoptWeights } from '../../learning/network-store.ts';
import type { Arrays } from '../../learning/tensor-file.ts';
import type { Booster } from './booster.ts';
import type { ColumnAlphabet } from './column-alphabet.ts';
import { joinStrips } from './strip.ts';

/** Gives each new kind of column the output weights of the old kind that is most like it. */
function headFor(alphabet: ColumnAlphabet, base: Booster): Arrays {
  const arrays = base.networks.head.save();
  const last = base.networks.head.architecture.layers.length - 1;
  const nearest = base.alphabet.approximate(joinStrips(alphabet.columns));
  const [oldKinds, kinds] = [base.alphabet.columns.length, nearest.length];
  for (const name of [`${last}.weights`, `${last}.bias`]) {
    const { shape, values } = arrays[name];
    arrays[name] = {
      shape: [...shape.slice(0, -1), kinds],
      values: Float32Array.from(
        { length: (values.length / oldKinds) * kinds },
        (_, at) => values[Math.floor(at / kinds) * oldKinds + nearest[at % kinds]],
      ),
    };
  }
  return arrays;
}

/** Starts a GAN from a trained booster, which already knows how to meet a difficulty, though with other columns. */
export function adoptBooster({ generator, encoder }: GanParts, alphabet: ColumnAlphabet, base: Booster): void {
  const { trunk, embedding, head } = generator.networks;
  adoptWeights(trunk, base.networks.trunk.save());
  adoptWeights(embedding, base.networks.embedding.save());
  adoptWeights(encoder, base.networks.encoder.save());
  adoptWeights(head, headFor(alphabet, base));
}
