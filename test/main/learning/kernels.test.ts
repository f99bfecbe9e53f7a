import * as tf from '@tensorflow/tfjs';
import { Adam } from '../../../src/main/learning/adam.ts';
import { startBackend } from '../../../src/main/learning/backend.ts';
import { activate } from '../../../src/main/learning/kernels/activation.ts';
import { matrix, Network, perceptron } from '../../../src/main/learning/network.ts';
import { range } from '../../../src/shared/numbers.ts';
import { Random } from '../../../src/shared/random.ts';

beforeAll(() => {
  process.env.TILESONG_BACKEND = 'wasm';
  return startBackend();
});

/** Runs a computation on our WASM kernels and on the plain `cpu` backend, and compares the tensors it returns. */
async function expectSameAsCpu(compute) {
  const results = [];
  for (const backend of ['cpu', 'wasm']) {
    await tf.setBackend(backend);
    results.push(tf.tidy(() => compute(new Random(5)).map((tensor) => [tensor.shape, tensor.dataSync()])));
  }
  results[0].forEach(([shape, expected], index) => {
    const [actualShape, actual] = results[1][index];
    expect(actualShape).toEqual(shape);
    const worst = expected.reduce((most, value, at) => Math.max(most, Math.abs(value - actual[at])), 0);
    expect(worst).toBeLessThan(5e-4);
  });
}

const noise = (random, shape) => tf.tensor(random.normals(tf.util.sizeFromShape(shape)), shape);

function valueAndGradients(random, operation, shapes) {
  const inputs = shapes.map((shape) => noise(random, shape));
  const value = operation(...inputs);
  return [value, ...tf.grads(operation)(inputs, noise(random, value.shape))];
}

const sizes = new Random(1);
const products = [[5, 300, 13], [261, 7, 9], ...range(6).map(() => range(3).map(() => 1 + sizes.below(20)))];

test.each(products)('a product of %i x %i x %i, with every transpose', async (rows, depth, columns) => {
  for (const [flipA, flipB] of range(4).map((bits) => [bits & 1, bits & 2].map(Boolean))) {
    const shapes = [flipA ? [depth, rows] : [rows, depth], flipB ? [columns, depth] : [depth, columns]];
    await expectSameAsCpu((random) => valueAndGradients(random, (a, b) => tf.matMul(a, b, flipA, flipB), shapes));
  }
});

test('batched products still work', () =>
  expectSameAsCpu((random) =>
    valueAndGradients(random, (a, b) => tf.matMul(a, b), [
      [2, 3, 4],
      [2, 4, 5],
    ]),
  ));

describe.each([
  [[2, 7, 9, 3], [3, 3, 3, 5], [1, 1], 'same'],
  [[3, 8, 14, 5], [4, 4, 5, 2], [2, 2], 'same'],
  [[2, 14, 9, 2], [3, 4, 2, 11], [1, 2], 'same'],
  [[2, 7, 7, 4], [3, 3, 4, 8], [2, 2], 'valid'],
  [[1, 6, 6, 1], [4, 4, 1, 3], [2, 2], 1],
])('images %j with filter %j, stride %j and padding %j', (images, filter, stride, pad) => {
  const convolve = (x, weights) => tf.conv2d(x, weights, stride, pad);

  test('convolution and its gradients', () =>
    expectSameAsCpu((random) => valueAndGradients(random, convolve, [images, filter])));

  test('transposed convolution and its gradients', () =>
    expectSameAsCpu((random) => {
      const { shape } = convolve(tf.zeros(images), tf.zeros(filter));
      return valueAndGradients(random, (x, w) => tf.conv2dTranspose(x, w, images, stride, pad), [shape, filter]);
    }));
});

test.each([0, 0.2, 1])('bias and activation with slope %d', (slope) =>
  expectSameAsCpu((random) => valueAndGradients(random, (x, bias) => activate(x, bias, slope), [[3, 2, 7], [7]])),
);

test('fused Adam steps and blends match the plain ones', () =>
  expectSameAsCpu((random) => {
    const network = new Network(perceptron(3, [7], 2), random);
    const average = network.copy();
    const adam = new Adam(network.all, { learningRate: 0.01, weightDecay: 0.1, maximumNorm: 1 });
    for (let step = 0; step < 5; step++) {
      adam.minimise(() =>
        network
          .forward(matrix(random.normals(12), 3))
          .square()
          .mean(),
      );
      average.moveTowards(network, 0.3);
    }
    return [...network.all, ...average.all];
  }));
