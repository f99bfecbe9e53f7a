import { mean, range } from '../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { startBackend } from '../../learning/backend.ts';
import { type ModelCard, roundedScores, saveModel } from '../../learning/model-store.ts';
import { packNetworks } from '../../learning/network-store.ts';
import { disposeTrainer } from '../../learning/training.ts';
import { type TrainingOptions, trainByRecipe } from '../../learning/training-options.ts';
import { cellsWhere, isBroken, mirrored } from './cleaning.ts';
import { CNET_SETTINGS, CNet, CNetTrainer } from './cnet.ts';
import type { Corpus } from './corpus.ts';
import { Repairer } from './repairer.ts';
import { columnsOf, HEIGHT, isPipe, type Strip, stripDistance, TILES_WITHOUT_CANNONS } from './strip.ts';

const USUAL_STEPS = 12_000;
const SCORED_PIPES = 200;

/** Breaks one tile of a pipe at random, and sees whether the repairer makes the pipe whole again. */
function scoresOf(repairer: Repairer, levels: readonly Strip[], seed: number): Record<string, number> {
  const random = new Random(deriveSeed(seed, 'scores'));
  const pipes = levels.flatMap((level) =>
    cellsWhere(level, (tiles, cell) => isPipe(tiles[cell]))
      .filter((cell) => cell >= 4 * HEIGHT)
      .map((cell) => ({
        whole: columnsOf(level, Math.floor(cell / HEIGHT) - 4, 9),
        cell: 4 * HEIGHT + (cell % HEIGHT),
      }))
      .filter(({ whole }) => cellsWhere(whole, isBroken).length === 0),
  );
  const trials = range(pipes.length > 0 ? SCORED_PIPES : 0).map(() => {
    const { whole, cell } = random.pick(pipes);
    const broken = whole.slice();
    broken[cell] = (whole[cell] + 1 + random.below(TILES_WITHOUT_CANNONS - 1)) % TILES_WITHOUT_CANNONS;
    const mended = repairer.repair(broken, random);
    return { mended: Number(cellsWhere(mended, isBroken).length === 0), changed: stripDistance(mended, broken) };
  });
  return roundedScores({
    pipesMended: mean(trials.map(({ mended }) => mended)),
    tilesChanged: mean(trials.map(({ changed }) => changed)),
  });
}

/** Trains CNet from nothing and saves it. */
export async function trainRepairer(corpus: Corpus, options: TrainingOptions): Promise<ModelCard> {
  const backend = await startBackend();
  const levels = corpus.levels.flatMap((level) => [level, mirrored(level)]);
  const trainer = new CNetTrainer(levels, new Random(deriveSeed(options.seed, 'repairer')));
  const score = (): Record<string, number> => scoresOf(new Repairer(new CNet(trainer.network)), levels, options.seed);
  try {
    const untrained = score();
    const recipe = { name: 'repairer', usualSteps: USUAL_STEPS, settings: CNET_SETTINGS, flags: '--corpus DIR' };
    const card: ModelCard = {
      ...(await trainByRecipe(trainer, { ...recipe, dataKey: corpus.key }, options)),
      description: 'CNet, which tells the evolutionary repairer which tiles may stand among eight neighbours.',
      data: corpus.credit,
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
