import { readFileSync } from 'node:fs';
import * as tf from '@tensorflow/tfjs';
import { shippedFile } from '../../../../src/main/files/locations.ts';
import { challengeParts } from '../../../../src/main/generators/challenge/train.ts';
import { ENDLESS_BOOSTER } from '../../../../src/main/generators/endless/train.ts';
import { ownGameOf } from '../../../../src/main/generators/maps/corpus/own-game.ts';
import { trainOwnGame } from '../../../../src/main/generators/maps/training/train.ts';
import { stagePart } from '../../../../src/main/generators/rpg/train.ts';
import { readCorpus } from '../../../../src/main/generators/segments/corpus.ts';
import { trainBooster } from '../../../../src/main/generators/segments/train-booster.ts';
import { trainRepairer } from '../../../../src/main/generators/segments/train-repairer.ts';
import { SHIPPED_MODELS } from '../../../../src/main/learning/model-store.ts';
import { sideRoom } from '../../../support/maps.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const starters = await readCorpus(shippedFile('assets', 'starter-levels'));
const corpus = { ...starters, levels: starters.levels.slice(0, 1) };
const level = { path: 'a.txt', rows: sideRoom('#---+----##----#'), game: 'metroid', isGuessed: false };
const game = ownGameOf({ source: 'caves', title: 'Caves', levels: [level], skipped: [] }, { name: 'caves' });

/** A signal that asks for a stop after so many steps. A run looks at it once for each. */
function stopAfter(steps) {
  const stop = new AbortController();
  let looks = 0;
  return {
    get aborted() {
      if (++looks === steps) stop.abort();
      return stop.signal.aborted;
    },
    throwIfAborted: () => stop.signal.throwIfAborted(),
  };
}

test.each([
  ['an adapted booster', 'endless-booster', (options) => trainBooster(ENDLESS_BOOSTER, corpus, options)],
  ['an adapted repairer', 'repairer', (options) => trainRepairer(corpus, options)],
  ['a game added to maps', 'maps', (options) => trainOwnGame(game, options)],
  ['the CGAN', 'challenge-cgan', challengeParts(corpus, 'td3')[0].train],
  ['DDPG', 'stage-9-vs-ddpg', stagePart(9, 'vs-ddpg').train],
  ['DQN', 'stage-9-dqn', stagePart(9, 'dqn').train],
])('%s ends the same when it is watched, stopped and resumed, and gathers no tensors', async (name, model, train) => {
  const common = { seed: 2, steps: 10, from: SHIPPED_MODELS };
  await train({ ...common, output: scratch(name) });

  const [samples, tensors] = [[], []];
  const watched = {
    ...common,
    output: scratch(`${name}, stopped`),
    onSamples: (_, made) => samples.push(made),
    onProgress: (_, { steps }) => tensors.push([steps, tf.memory().numTensors]),
  };
  await expect(train({ ...watched, signal: stopAfter(4) })).rejects.toMatchObject({ name: 'AbortError' });
  tensors.length = 0;
  await train({ ...watched, resume: true });

  const weightsIn = (folder) => readFileSync(`${folder}/${model}/weights.safetensors`);
  expect(weightsIn(watched.output).equals(weightsIn(scratch(name)))).toBe(true);
  expect([tensors[0], tensors.at(-1)]).toEqual([
    [4, tensors[0][1]],
    [10, tensors[0][1]],
  ]);
  expect(samples.at(-1).map(({ caption }) => caption)).toContainEqual(expect.any(String));
});
