import * as tf from '@tensorflow/tfjs';
import { range, sum } from '../../shared/numbers.ts';
import type { Random } from '../../shared/random.ts';
import { Adam } from './adam.ts';
import { concatenate, matrix, Network, perceptron, split } from './network.ts';
import { pushBack } from './push-back.ts';
import type { Arrays } from './tensor-file.ts';
import { cosineDecay, type Metrics, type Trainer } from './training.ts';
import type { Stateful } from './variables.ts';

export interface CvaeShape {
  readonly cells: number;
  readonly classes: number;
  readonly labels: number;
  readonly latents: number;
  readonly encoder: readonly number[];
  readonly decoder: readonly number[];
}

/** One class for each cell, and the label that goes with them. */
export interface Labelled {
  readonly cells: Uint8Array;
  readonly label: Float32Array;
}

/** A conditional variational autoencoder of grids of classes, with a softmax for each cell. */
export class Cvae {
  readonly latents: number;

  constructor(
    readonly networks: { readonly encoder: Network; readonly decoder: Network },
    readonly classes: number,
  ) {
    this.latents = networks.encoder.outputSize / 2;
  }

  static create({ cells, classes, labels, latents, encoder, decoder }: CvaeShape, random: Random): Cvae {
    const networks = {
      encoder: new Network(perceptron(cells * classes + labels, encoder, 2 * latents, 0.1), random),
      decoder: new Network(perceptron(latents + labels, decoder, cells * classes, 0.1), random),
    };
    return new Cvae(networks, classes);
  }

  /** The mean of each example's latents. */
  encode(examples: readonly Labelled[]): Float32Array[] {
    const moments = this.networks.encoder.predict(this.inputsOf(examples));
    return split(moments, 2 * this.latents).map((each) => each.slice(0, this.latents));
  }

  /** For each latent vector, the logits of every class, cell after cell. */
  decode(latents: readonly Float32Array[], labels: readonly Float32Array[]): Float32Array[] {
    const { decoder } = this.networks;
    const inputs = concatenate(latents.flatMap((latent, index) => [latent, labels[index]]));
    return split(decoder.predict(inputs), decoder.outputSize);
  }

  likeliest(logits: Float32Array): Uint8Array {
    const { classes } = this;
    const cells = new Uint8Array(logits.length / classes);
    for (let cell = 0, first = 0; cell < cells.length; cell++, first += classes) {
      let best = 0;
      for (let each = 1; each < classes; each++) if (logits[first + each] > logits[first + best]) best = each;
      cells[cell] = best;
    }
    return cells;
  }

  inputsOf(examples: readonly Labelled[]): Float32Array {
    const size = this.networks.encoder.inputSize;
    const inputs = new Float32Array(examples.length * size);
    for (const [index, { cells, label }] of examples.entries()) {
      for (let cell = 0; cell < cells.length; cell++) inputs[index * size + cell * this.classes + cells[cell]] = 1;
      inputs.set(label, (index + 1) * size - label.length);
    }
    return inputs;
  }
}

export interface CvaeSettings {
  readonly batchSize: number;
  readonly learningRate: number;
  /** The weight of the KL term once it has risen. */
  readonly klWeight: number;
  /** The share of the run over which it rises from nothing. */
  readonly klWarmUp: number;
}

/** Examples that share a label, and share out the prior between them. */
export interface Group {
  readonly label: Float32Array;
  readonly members: readonly Uint8Array[];
}

export interface CvaeData {
  readonly groups: readonly Group[];
  example(random: Random): Labelled;
  group(random: Random): Group;
}

/** For each example in a batch, this many latent vectors are drawn from the prior. */
const PRIOR_DRAWS = 0.5;
/** A class this far below the likeliest has no chance worth an exponential. */
const NEGLIGIBLE_LOGIT = -14;
const RATE_WARM_UP = 0.02;

/** Turns logits into the gradient of their summed cross-entropy, in place, and returns that loss. */
function crossEntropy(logits: Float32Array, wanted: Float32Array, classes: number): number {
  let loss = 0;
  for (let cell = 0, first = 0; cell < wanted.length; cell++, first += classes) {
    const end = first + classes;
    let largest = logits[first];
    for (let at = first + 1; at < end; at++) if (logits[at] > largest) largest = logits[at];
    loss += largest - logits[first + wanted[cell]];
    let total = 0;
    for (let at = first; at < end; at++) {
      const below = logits[at] - largest;
      logits[at] = below < NEGLIGIBLE_LOGIT ? 0 : below === 0 ? 1 : Math.exp(below);
      total += logits[at];
    }
    loss += Math.log(total);
    for (let at = first; at < end; at++) logits[at] /= total;
    logits[first + wanted[cell]] -= 1;
  }
  return loss;
}

/** The latest latents of every group's members. */
class Codes implements Stateful {
  private readonly values: Map<Group, Float32Array>;

  constructor(
    private readonly cvae: Cvae,
    groups: readonly Group[],
  ) {
    this.values = new Map(groups.map((group) => [group, new Float32Array(group.members.length * cvae.latents)]));
  }

  refresh(group: Group): void {
    this.values.set(
      group,
      concatenate(this.cvae.encode(group.members.map((cells) => ({ cells, label: group.label })))),
    );
  }

  /** By angle, since by distance or by likelihood the plainest member would take nearly all. */
  nearest(group: Group, latent: Float32Array): Uint8Array {
    const cosines = split(this.values.get(group) ?? new Float32Array(), latent.length).map(
      (code) =>
        sum(code.map((value, at) => value * latent[at])) / (Math.sqrt(sum(code.map((value) => value ** 2))) || 1),
    );
    return group.members[Math.max(0, cosines.indexOf(Math.max(...cosines)))];
  }

  save(): Arrays {
    return Object.fromEntries(
      [...this.values.values()].map((values, index) => [index, { shape: [values.length], values }]),
    );
  }

  restore(arrays: Arrays): void {
    for (const [index, values] of [...this.values.values()].entries()) values.set(arrays[index]?.values ?? []);
  }
}

/**
 * Beside the usual loss, draws from the prior are pulled towards the nearest example that has their label.
 * Otherwise a short run leaves most of the prior unused, and what is decoded there heeds no label.
 */
export class CvaeTrainer implements Trainer {
  readonly parts: Trainer['parts'];
  private readonly optimiser: Adam;
  private readonly codes: Codes;

  constructor(
    private readonly cvae: Cvae,
    private readonly data: CvaeData,
    private readonly settings: CvaeSettings,
  ) {
    const { encoder, decoder } = cvae.networks;
    this.optimiser = new Adam([...encoder.all, ...decoder.all], { learningRate: settings.learningRate, beta2: 0.99 });
    this.codes = new Codes(cvae, data.groups);
    this.parts = { encoder, decoder, adam: this.optimiser, codes: this.codes };
  }

  step(random: Random, done: number): Metrics {
    const { batchSize, klWeight, klWarmUp } = this.settings;
    const { networks, latents, classes } = this.cvae;
    const batch = range(batchSize).map(() => this.data.example(random));
    const free = range(batchSize * PRIOR_DRAWS).map(() => this.data.group(random));
    const draws = free.map(() => random.normals(latents));
    this.codes.refresh(free[0]);
    const nearest = free.map((group, index) => this.codes.nearest(group, draws[index]));
    const metrics = { reconstruction: 0, prior: 0, kl: 0 };
    this.optimiser.rateScale = cosineDecay(done, 0.02) * Math.min(1, 0.1 + done / RATE_WARM_UP);
    this.optimiser.minimise(() => {
      const moments = networks.encoder.forward(matrix(this.cvae.inputsOf(batch), networks.encoder.inputSize));
      const [means, logVariances] = tf.split(moments, 2, 1);
      const deviations = logVariances.mul(0.5).exp();
      const drawn = means.add(deviations.mul(matrix(random.normals(batchSize * latents), latents)));
      const all = tf.concat([drawn, matrix(concatenate(draws), latents)]);
      const labels = matrix(concatenate([...batch, ...free].map(({ label }) => label)), batch[0].label.length);
      const logits = networks.decoder.forward(tf.concat([all, labels], 1));
      const gradient = logits.dataSync<'float32'>();
      const kl = means.square().add(deviations.square()).sub(logVariances).sub(1).sum().mul(0.5);
      const size = networks.decoder.outputSize;
      const [own, others] = [gradient.subarray(0, batchSize * size), gradient.subarray(batchSize * size)];
      metrics.reconstruction = crossEntropy(own, concatenate(batch.map(({ cells }) => cells)), classes) / batchSize;
      metrics.prior = crossEntropy(others, concatenate(nearest), classes) / free.length;
      metrics.kl = kl.dataSync()[0] / batchSize;
      return pushBack(logits, gradient).add(kl.mul(klWeight * Math.min(1, (done + 0.001) / klWarmUp)));
    });
    return metrics;
  }
}
