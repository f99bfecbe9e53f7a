import { resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import type { RunnerDocument } from '../../../../shared/games/runner/document.ts';
import type { DetectedPresses } from '../../../../shared/games/runner/jobs.ts';
import { ELEMENT_KINDS, type RunnerLevel } from '../../../../shared/games/runner/level.ts';
import { checkMix, DEFAULT_DENSITY, type ElementMix } from '../../../../shared/games/runner/mix.ts';
import { roundTo } from '../../../../shared/numbers.ts';
import type { NoteRange } from '../../../generators/runner/presses/midi.ts';
import {
  example,
  type GeneratorFlags,
  jsonOption,
  methodOption,
  modelsOption,
  numberBetween,
  outputOption,
  seedOption,
} from '../options.ts';
import { clearProgress, printJson, printNote, printWritten, progressOf, showProgress } from '../output.ts';
import { packOf } from '../project-pack.ts';
import { mixOption, notesOption } from '../runner-options.ts';

interface Flags extends GeneratorFlags {
  readonly density: number;
  readonly mix: ElementMix;
  readonly presses?: string;
  readonly notes?: NoteRange;
}

const showListening = progressOf('Listening');

async function detectedPresses(song: string, { method, models, density, notes }: Flags): Promise<DetectedPresses> {
  if (notes) throw new InputError('--notes picks from a MIDI file, so it needs --presses');
  const { loadPressModels } = await import('../../../generators/runner/presses/model.ts');
  const { pressDetector } = await import('../../../generators/runner/presses/detect.ts');
  const model = (await loadPressModels(models))[method];
  return (await pressDetector(song, method, showListening))(model, density);
}

async function importedPresses(song: string, midi: string, notes?: NoteRange): Promise<DetectedPresses> {
  const { readMidiPresses } = await import('../../../generators/runner/presses/midi.ts');
  const { listenTo } = await import('../../../audio/mono.ts');
  const presses = await readMidiPresses(midi, notes);
  if (presses.length === 0)
    throw new InputError(`${midi}: there are no notes${notes ? ` from ${notes.join(' to ')}` : ''}`);
  const { durationSeconds } = await listenTo(song, [], showListening);
  const late = presses.filter(({ startSeconds }) => startSeconds >= durationSeconds).length;
  return { durationSeconds, presses, notes: late > 0 ? [`Left out ${late} presses after the end of the song.`] : [] };
}

function summary({ durationSeconds, presses, elements }: RunnerLevel, seed: number): string {
  const counts = ELEMENT_KINDS.map((kind) => `${elements.filter((element) => element.kind === kind).length} ${kind}s`);
  return `${durationSeconds.toFixed(1)} s, ${presses.length} presses, ${counts.join(', ')}, seed ${seed}`;
}

async function documentOf(level: RunnerLevel, song: string, flags: Flags): Promise<RunnerDocument> {
  const { newRunner } = await import('../../../../shared/games/runner/document.ts');
  const { seed, method, density, mix } = flags;
  const document = {
    ...newRunner(level),
    ...packOf(flags.models),
    song: { path: resolve(song) },
    seed,
    method,
    density,
    mix,
  };
  if (flags.presses === undefined) return document;
  // As after an import in the studio, which must not put detected presses in their place.
  const { durationSeconds: endSeconds, presses } = level;
  const recordings = [{ startSeconds: 0, endSeconds, presses }];
  return { ...document, recordings, presses: presses.map((press) => ({ ...press, edited: true })) };
}

async function makeRunner(song: string, flags: Flags): Promise<void> {
  const { output, seed } = flags;
  const { checkRunnerOutput, writeRunnerFile } = await import('../../../files/runner-files.ts');
  const { generateRunner } = await import('../../../generators/runner/generate.ts');
  const { runnerJson } = await import('../../../../shared/games/runner/formats.ts');
  checkMix(flags.mix);
  if (output !== undefined) await checkRunnerOutput(output);

  const timing = await (flags.presses === undefined
    ? detectedPresses(song, flags)
    : importedPresses(song, flags.presses, flags.notes));
  const { level, fitness, evolvedMix } = generateRunner(timing, {
    ...flags,
    onFitness: ({ epoch, epochs, best }) =>
      showProgress(`Placing: epoch ${epoch} of ${epochs}, fitness ${Math.round(best)}`),
  });
  clearProgress();
  if (output !== undefined) await writeRunnerFile(output, await documentOf(level, song, flags));
  timing.notes.forEach(printNote);
  if (flags.json)
    printJson({ ...runnerJson(level), seed, fitness: roundTo(fitness, 1), evolvedMix, notes: timing.notes });
  else if (output !== undefined) printWritten(output, summary(level, seed));
  else console.log(`${summary(level, seed)}\nAdd -o level.tilesong, .json, .txt or .png to keep it.`);
}

export function addRunnerCommand(program: Command): void {
  program
    .command('runner')
    .description("make a one-button runner level that jumps on a song's beat")
    .argument('<song>', 'an audio file')
    .option('--density <0..1>', 'from sparse presses to busy ones', numberBetween(0, 1), DEFAULT_DENSITY)
    .addOption(mixOption())
    .addOption(new Option('--presses <midi>', 'take the presses from a MIDI file').conflicts('density'))
    .addOption(notesOption())
    .addOption(methodOption())
    .addOption(seedOption())
    .addOption(modelsOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('runner song.mp3 --density 0.4 -o level.png'))
    .action((song: string, flags: Flags) => makeRunner(song, flags).finally(clearProgress));
}
