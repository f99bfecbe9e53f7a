import * as tf from '@tensorflow/tfjs';
import '@tensorflow/tfjs-backend-wasm';
import { Adam } from '../../src/main/learning/adam.ts';
import { startBackend } from '../../src/main/learning/backend.ts';
import { Network, perceptron } from '../../src/main/learning/network.ts';
import { Random } from '../../src/shared/random.ts';
import { medianMilliseconds, report } from './report.ts';

const upsample = (outputs, kernel, stride, slope = 0) => ({ kind: 'upsample', outputs, kernel, stride, slope });

const CASES = [
  {
    name: 'a 3 x 256 network at batch 384',
    stock: 'wasm',
    batch: 384,
    runs: 15,
    atLeast: 7,
    architecture: perceptron(72, [256, 256, 256], 1),
  },
  {
    // The stock WASM backend cannot train convolutions at all.
    name: "a generator of the size of OPARL's booster at batch 32",
    stock: 'cpu',
    batch: 32,
    runs: 1,
    atLeast: 20,
    architecture: {
      input: [1, 1, 20],
      layers: [
        upsample(256, [4, 4], [4, 4]),
        upsample(128, [3, 3], [2, 2]),
        upsample(64, [4, 4], [2, 2]),
        upsample(11, [3, 4], [1, 2], 1),
      ],
    },
  },
];

/** The same layers from TensorFlow.js's own layers and optimiser. */
function stockStep({ architecture: { input, layers }, batch }) {
  const model = tf.sequential({
    layers: layers.map(({ kind, outputs, kernel, stride, slope }, index) => {
      const common = { activation: slope === 0 ? 'relu' : 'linear', ...(index === 0 && { inputShape: input }) };
      if (kind === 'dense') return tf.layers.dense({ ...common, units: outputs });
      return tf.layers.conv2dTranspose({
        ...common,
        filters: outputs,
        kernelSize: kernel,
        strides: stride,
        padding: 'same',
      });
    }),
  });
  const [inputs, optimiser] = [tf.randomNormal([batch, ...input]), tf.train.adam(1e-3)];
  return () => optimiser.minimize(() => model.apply(inputs).sub(1).square().mean());
}

function ourStep({ architecture, batch }) {
  const network = new Network(architecture, new Random(1));
  const [inputs, optimiser] = [
    tf.randomNormal([batch, ...architecture.input]),
    new Adam(network.all, { learningRate: 1e-3 }),
  ];
  return () => optimiser.minimise(() => network.forward(inputs).sub(1).square().mean());
}

tf.enableProdMode();
const stockTimes = [];
for (const one of CASES) {
  await tf.setBackend(one.stock);
  stockTimes.push(await medianMilliseconds(stockStep(one), one.runs));
}

process.env.TILESONG_BACKEND = 'wasm';
await startBackend();
for (const [index, one] of CASES.entries()) {
  const ours = await medianMilliseconds(ourStep(one), 31);
  const detail = `${ours.toFixed(1)} ms against ${stockTimes[index].toFixed(0)} ms on stock ${one.stock}`;
  report(`a training step of ${one.name}`, stockTimes[index] / ours, { atLeast: one.atLeast, unit: 'x', detail });
}
