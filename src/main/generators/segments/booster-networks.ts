import type { Random } from '../../../shared/random.ts';
import type { GanParts } from '../../learning/gan.ts';
import { type Layer, Network } from '../../learning/network.ts';
import { SequenceGenerator, type SequenceShape } from '../../learning/sequence-generator.ts';
import { COLUMN_ENCODING_SIZE, type ColumnAlphabet, PROGRESS_SIZE } from './column-alphabet.ts';

const SLOPE = 0.1;
const COARSE_COLUMNS = 7;
const PLAN_SIZE = 32;
const EMBEDDING_SIZE = 28;

export function sequenceShapeOf(width: number): SequenceShape {
  return { length: width, context: 4, conditions: 1 };
}

/** Levels repeat sideways but not upwards, so these layers slide along the columns and see their full height. */
function along(kind: 'convolution' | 'upsample', outputs: number, kernel: number, stride = 1, gain = 1): Layer {
  return { kind, outputs, kernel: [1, kernel], stride: [1, stride], slope: SLOPE, gain };
}

function dense(outputs: number, slope = SLOPE, gain = 1): Layer {
  return { kind: 'dense', outputs, slope, gain };
}

/** Untrained networks for segments 14 or 28 columns wide. */
export function createGan(width: number, latents: number, alphabet: ColumnAlphabet, random: Random): GanParts {
  const shape = sequenceShapeOf(width);
  const isWide = width > 2 * COARSE_COLUMNS;
  const network = (input: number[], ...layers: Layer[]): Network => new Network({ input, layers }, random);
  // A column has only a tile or two that are not empty, so the first weights start larger.
  const sparseGain = 6;
  const reader = (...layers: Layer[]): Network =>
    network([1, width, COLUMN_ENCODING_SIZE], along('convolution', 32, 1, 1, sparseGain), ...layers);

  const trunk = network(
    [latents],
    dense(128),
    dense(COARSE_COLUMNS * 64),
    { kind: 'reshape', shape: [1, COARSE_COLUMNS, 64] },
    ...(isWide ? [along('upsample', 48, 4, 2)] : []),
    along('upsample', PLAN_SIZE, 4, 2),
  );
  const embedding = network([COLUMN_ENCODING_SIZE], dense(EMBEDDING_SIZE, 1, sparseGain));
  const headInputs = PLAN_SIZE + shape.context * EMBEDDING_SIZE + PROGRESS_SIZE;
  const head = network([headInputs], dense(160), dense(80), dense(alphabet.columns.length, 1, 0.3));
  return {
    generator: new SequenceGenerator({ trunk, embedding, head }, alphabet, shape),
    encoder: reader(
      along('convolution', 48, 4, 2),
      ...(isWide ? [along('convolution', 64, 4, 2)] : []),
      dense(128),
      dense(2 * (latents - shape.conditions), 1, 0.2),
    ),
    critic: reader(along('convolution', 48, 5), along('convolution', 32, 5), {
      kind: 'convolution',
      outputs: 1,
      kernel: [1, 1],
      stride: [1, 1],
      slope: 1,
      gain: 0.1,
    }),
  };
}
