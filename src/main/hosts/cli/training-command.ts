import { type Command, Option } from 'commander';
import type { Corpus } from '../../generators/segments/corpus.ts';
import type { ModelCard } from '../../learning/model-store.ts';
import type { TrainingOptions } from '../../learning/training-options.ts';
import { example, jsonOption, numberBetween, seedOption, someOf, wholeNumberBetween } from './options.ts';
import { clearProgress, printJson, printNote, showProgress } from './output.ts';

const INTERRUPTED = 130;

interface TrainingFlags {
  readonly output: string;
  readonly seed: number;
  readonly minutes?: number;
  readonly steps?: number;
  readonly resume?: boolean;
  readonly json?: boolean;
}

export interface TrainingCommand<Flags> {
  readonly name: string;
  readonly description: string;
  readonly example: string;
  /** Options beyond those that every trainer has. */
  readonly options?: readonly Option[];
  /** Returns the card of the model. For several in turn, it is the last one's, with every card under `parts`. */
  readonly train: (options: TrainingOptions, flags: Flags) => Promise<ModelCard & { parts?: ModelCard[] }>;
}

export function corpusOption(): Option {
  return new Option('--corpus <folder>', 'a clone of the VGLC, or a plain folder of levels').makeOptionMandatory();
}

export function rewardsOption(rewards: readonly string[]): Option {
  return new Option('--rewards <names>', `what the designer is rewarded for: any of ${rewards.join(', ')}`)
    .argParser(someOf(rewards))
    .default(rewards, 'all');
}

/** Reads platformer levels, and tells the user of each file that was left out. */
export async function readCorpusWithNotes(folder: string): Promise<Corpus> {
  const { readCorpus } = await import('../../generators/segments/corpus.ts');
  const corpus = await readCorpus(folder);
  for (const reason of corpus.skipped) printNote(`Left out ${reason}`);
  return corpus;
}

/** Adds `tilesong train NAME`, with the options, progress and handling of Ctrl+C that all trainers share. */
export function addTrainingCommand<Flags>(train: Command, model: TrainingCommand<Flags>): void {
  const command = train.command(model.name).description(model.description);
  for (const option of model.options ?? []) command.addOption(option);
  command
    .requiredOption('-o, --output <folder>', 'the folder of models to write, for use with --models')
    .option('--minutes <m>', 'train for this long', numberBetween(0.001, 1_000_000))
    .option('--steps <n>', 'train for this many steps, which gives repeatable weights', wholeNumberBetween(1, 1e9))
    .option('--resume', 'go on from the checkpoint in the output folder')
    .addOption(seedOption().default(1, '1'))
    .addOption(jsonOption())
    .addHelpText('after', example(model.example))
    .action(async (flags: TrainingFlags & Flags) => {
      const interruption = new AbortController();
      process.once('SIGINT', () => interruption.abort());
      const options: TrainingOptions = {
        ...flags,
        signal: interruption.signal,
        onNote: printNote,
        onProgress: (name, { done, metrics }) => {
          const figures = Object.entries(metrics).map(([metric, value]) => `${metric} ${value.toFixed(3)}`);
          showProgress([`${name} ${Math.floor(done * 100)}%`, ...figures].join('  '));
        },
      };
      try {
        const card = await model.train(options, flags);
        clearProgress();
        if (flags.json) printJson(card);
        else for (const { name, scores } of card.parts ?? [card]) console.log(`${name}: ${JSON.stringify(scores)}`);
      } catch (error) {
        if (error !== interruption.signal.reason) throw error;
        printNote('Stopped. Add --resume to the same command to go on.');
        process.exitCode = INTERRUPTED;
      }
    });
}
