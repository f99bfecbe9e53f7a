import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../../shared/errors.ts';
import { TILE_ROLES, type TileRole } from '../../../shared/level/tile-set.ts';
import type { TileRoles } from '../../../shared/training/found-levels.ts';
import {
  type ChosenSettings,
  checkSettings,
  type Learner,
  papersSettings,
  settingsOf,
} from '../../../shared/training/settings.ts';
import { durationText } from '../../../shared/training/time-left.ts';
import { modelsFolderFor } from '../../files/pack-folders.ts';
import type { Corpus } from '../../generators/segments/corpus.ts';
import type { ModelCard } from '../../learning/model-store.ts';
import type { TrainingOptions } from '../../learning/training-options.ts';
import { MOST_USUAL_WORKERS } from '../../learning/training-options.ts';
import { example, jsonOption, numberBetween, seedOption, someOf, wholeNumberBetween } from './options.ts';
import { clearProgress, printJson, printNote, showProgress } from './output.ts';

const INTERRUPTED = 130;

interface TrainingFlags {
  readonly output: string;
  readonly seed: number;
  readonly minutes?: number;
  readonly steps?: number;
  readonly from?: string;
  readonly set?: ChosenSettings;
  readonly paperSettings?: boolean;
  readonly workers?: number;
  readonly resume?: boolean;
  readonly json?: boolean;
}

export interface CorpusFlags {
  readonly corpus: string;
  readonly tile?: TileRoles;
}

export interface TrainingCommand<Flags> {
  readonly name: string;
  readonly description: string;
  readonly example: string;
  /** Whose settings `--set` may change. */
  readonly learners: readonly Learner[];
  /** Options beyond those that every trainer has. */
  readonly options?: readonly Option[];
  /** Whether it adapts the shipped models when `--from` is not given. */
  readonly adapts?: (flags: Flags) => Promise<boolean>;
  /** Returns the card of each model that was trained. */
  readonly train: (options: TrainingOptions, flags: Flags) => Promise<ModelCard | ModelCard[]>;
}

export function corpusOption(): Option {
  return new Option('--corpus <folder>', 'a clone of the VGLC, or a plain folder of levels').makeOptionMandatory();
}

export function tileOption(): Option {
  const description = `what a symbol stands for, as in '~=enemy'; repeat it for each. Roles: ${TILE_ROLES.join(', ')}`;
  return new Option('--tile <symbol=role>', description).argParser(
    (text, earlier: TileRoles | undefined): TileRoles => {
      const [, symbols, role] = /^(.+)=(\w+)$/.exec(text) ?? [];
      if (!TILE_ROLES.includes(role as TileRole)) {
        throw new InvalidArgumentError(`Give a symbol, "=" and one of ${TILE_ROLES.join(', ')}.`);
      }
      return { ...earlier, ...Object.fromEntries(Array.from(symbols, (symbol) => [symbol, role as TileRole])) };
    },
  );
}

export function fromOption(usual = 'nothing for the VGLC, else shipped'): Option {
  return new Option('--from <models>', `the models to adapt: shipped, nothing, a pack or a folder (default: ${usual})`);
}

export function rewardsOption(rewards: readonly string[]): Option {
  return new Option('--rewards <names>', `what the designer is rewarded for: any of ${rewards.join(', ')}`)
    .argParser(someOf(rewards))
    .default(rewards, 'all');
}

export function workersOption(): Option {
  const cores = availableParallelism();
  return new Option('--workers <n>', "the threads that play the designer's episodes; they never change the result")
    .argParser(wholeNumberBetween(0, 64))
    .default(cores > 1 ? Math.min(cores, MOST_USUAL_WORKERS) : 0, 'one for each core, up to 4');
}

function setOption(): Option {
  return new Option('--set <name=value>', 'change one of the settings below; repeat it for each').argParser(
    (text, earlier: ChosenSettings | undefined): ChosenSettings => {
      const [, key, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
      if (key === undefined) throw new InvalidArgumentError('Give a name and a value, as in designer.discount=0.9.');
      return { ...earlier, [key]: Number(value) };
    },
  );
}

function settingsHelp(learners: readonly Learner[]): string {
  const lines = learners
    .flatMap(settingsOf)
    .map(({ key, usual, paper }) => `  ${key.padEnd(37)}${usual}${paper === undefined ? '' : ` (${paper})`}`);
  return ["\nSettings, with the paper's in brackets:", ...lines].join('\n');
}

/** Reads platformer levels, and tells the user of each file that was left out. */
export async function readCorpusWithNotes({ corpus: folder, tile }: CorpusFlags): Promise<Corpus> {
  const { readCorpus } = await import('../../generators/segments/corpus.ts');
  const corpus = await readCorpus(folder, tile);
  for (const reason of corpus.skipped) printNote(`Left out ${reason}`);
  return corpus;
}

/** A user's own levels adapt the shipped models. Those learnt from the VGLC, so it trains them anew. */
export async function isOwnCorpus({ corpus }: CorpusFlags): Promise<boolean> {
  return !(await import('../../generators/segments/corpus.ts')).isShippedCorpus(corpus);
}

async function optionsOf<Flags>(model: TrainingCommand<Flags>, flags: TrainingFlags & Flags): Promise<TrainingOptions> {
  const { isShipped, requireModels, SHIPPED_MODELS } = await import('../../learning/model-store.ts');
  if (isShipped(flags.output)) {
    throw new InputError(`${flags.output}: the shipped models are never written over; train into another folder`);
  }
  const settings = { ...(flags.paperSettings && papersSettings(model.learners)), ...flags.set };
  checkSettings(settings, model.learners);
  const start = flags.from ?? (!flags.paperSettings && (await model.adapts?.(flags)) ? 'shipped' : 'nothing');
  const from = start === 'nothing' ? undefined : start === 'shipped' ? SHIPPED_MODELS : modelsFolderFor(start);
  if (from !== undefined) requireModels(from);
  const { requireAdaptable } = await import('../../generators/training/starting-models.ts');
  await requireAdaptable(from, model.learners, settings);
  return {
    ...flags,
    from,
    settings,
    onNote: printNote,
    onProgress: (name, { done, seconds, metrics }) => {
      const left = done > 0 ? [`${durationText((seconds * (1 - done)) / done)} left`] : [];
      const figures = Object.entries(metrics).map(([metric, value]) => `${metric} ${value.toFixed(3)}`);
      showProgress([`${name} ${Math.floor(done * 100)}%`, ...left, ...figures].join('  '));
    },
  };
}

/** For several models in turn, the JSON is the last one's card, with every card under `parts`. */
function printCards(trained: ModelCard | ModelCard[], isJson = false): void {
  clearProgress();
  if (isJson) {
    printJson(Array.isArray(trained) ? { ...trained.at(-1), parts: trained } : trained);
    return;
  }
  for (const { name, steps, backend, scores } of [trained].flat()) {
    console.log(`${name}: ${steps} steps on ${backend}; ${JSON.stringify(scores)}`);
  }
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
    .option('--paper-settings', "use the paper's settings, which need hours or days")
    .addOption(setOption())
    .addOption(seedOption().default(1, '1'))
    .addOption(jsonOption())
    .addHelpText('after', settingsHelp(model.learners))
    .addHelpText('after', example(model.example))
    .action(async (flags: TrainingFlags & Flags) => {
      const interruption = new AbortController();
      process.once('SIGINT', () => interruption.abort());
      const { signal } = interruption;
      try {
        printCards(await model.train({ ...(await optionsOf(model, flags)), signal }, flags), flags.json);
      } catch (error) {
        if (error !== signal.reason) throw error;
        printNote('Stopped. Add --resume to the same command to go on.');
        process.exitCode = INTERRUPTED;
      }
    });
}
