import { mean, range } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { platformerSample, type Sample } from '../../../shared/training/samples.ts';
import { valuesFor } from '../../../shared/training/settings.ts';
import { startBackend } from '../../learning/backend.ts';
import { creditOf, type ModelCard, modelFolder, roundedScores, saveModel } from '../../learning/model-store.ts';
import { adoptWeights, packNetworks } from '../../learning/network-store.ts';
import { disposeTrainer } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { cellsWhere, isBroken, mirrored } from './cleaning.ts';
import { CNET_SHAPE, CNet, CNetTrainer } from './cnet.ts';
import { type Corpus, corpusFlags } from './corpus.ts';
import { Repairer } from './repairer.ts';
import { columnsOf, HEIGHT, isPipe, rowsOf, type Strip, stripDistance, TILES_WITHOUT_CANNONS } from './strip.ts';

const USUAL_STEPS = 12_000;
const SCORED_PIPES = 200;
const SAMPLED_PIPES = 3;

/** Pipes of the levels, each with one tile changed at random. There are none if the levels have no pipes. */
function brokenPipes(levels: readonly Strip[], count: number, random: Random): Strip[] {
  const pipes = levels.flatMap((level) =>
    cellsWhere(level, (tiles, cell) => isPipe(tiles[cell]))
      .filter((cell) => cell >= 4 * HEIGHT)
      .map((cell) => ({
        whole: columnsOf(level, Math.floor(cell / HEIGHT) - 4, 9),
        cell: 4 * HEIGHT + (cell % HEIGHT),
      }))
      .filter(({ whole }) => cellsWhere(whole, isBroken).length === 0),
  );
  return range(pipes.length > 0 ? count : 0).map(() => {
    const { whole, cell } = random.pick(pipes);
    const broken = whole.slice();
    broken[cell] = (whole[cell] + 1 + random.below(TILES_WITHOUT_CANNONS - 1)) % TILES_WITHOUT_CANNONS;
    return broken;
  });
}

function samplesOf(repairer: Repairer, levels: readonly Strip[], random: Random): Sample[] {
  return brokenPipes(levels, SAMPLED_PIPES, random).flatMap((broken) => [
    platformerSample(rowsOf(broken), 'Broken'),
    platformerSample(rowsOf(repairer.repair(broken, random)), 'Repaired'),
  ]);
}

function scoresOf(repairer: Repairer, levels: readonly Strip[], seed: number): Record<string, number> {
  const random = new Random(deriveSeed(seed, 'scores'));
  const trials = brokenPipes(levels, SCORED_PIPES, random).map((broken) => {
    const mended = repairer.repair(broken, random);
    return { mended: Number(cellsWhere(mended, isBroken).length === 0), changed: stripDistance(mended, broken) };
  });
  return roundedScores({
    pipesMended: mean(trials.map(({ mended }) => mended)),
    tilesChanged: mean(trials.map(({ changed }) => changed)),
  });
}

export async function trainRepairer(corpus: Corpus, options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const levels = corpus.levels.flatMap((level) => [level, mirrored(level)]);
  const { from, seed } = options;
  const settings = valuesFor('repairer', options.settings);
  const trainer = new CNetTrainer(levels, settings, new Random(deriveSeed(seed, 'repairer')));
  const repairerNow = (): Repairer => new Repairer(new CNet(trainer.network));
  const score = (): Record<string, number> => scoresOf(repairerNow(), levels, seed);
  try {
    const untrained = score();
    if (from !== undefined)
      adoptWeights(trainer.network, (await CNet.load(modelFolder('repairer', from))).network.save());
    const run = await trainByRecipe(
      trainer,
      {
        name: 'repairer',
        learner: 'repairer',
        usualSteps: USUAL_STEPS,
        settings: { ...CNET_SHAPE, ...settings },
        command: `repairer ${corpusFlags(corpus, from)}`,
        from,
        dataKey: corpus.key,
        samples: (random) => samplesOf(repairerNow(), levels, random),
      },
      options,
    );
    const card: ModelCard = {
      ...run,
      description: 'CNet, which tells the evolutionary repairer which tiles may stand among eight neighbours.',
      data: await creditOf(corpus.credit, 'repairer', from),
      backend,
      departures: [
        'It learns from the mirror images too, as the booster does, and knows cannons, so that one repairer serves both boosters.',
        "The search's crossover is uniform, as in the original repairer; OPARL's copies the parents. It has no time limit, so that a seed gives one result.",
      ],
      scores: { onRandomlyBrokenPipes: score(), untrained },
    };
    await saveModel(options.output, { card, ...packNetworks({ cnet: trainer.network }, null) }, 16);
    return card;
  } finally {
    disposeTrainer(trainer);
  }
}
