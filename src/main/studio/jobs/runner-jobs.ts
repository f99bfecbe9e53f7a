import { statSync } from 'node:fs';
import { runnerAlternatives } from '../../generators/runner/alternatives.ts';
import { pressDetector } from '../../generators/runner/presses/detect.ts';
import { readMidiNotes } from '../../generators/runner/presses/midi.ts';
import { loadPressModels } from '../../generators/runner/presses/model.ts';
import { regenerateRunner } from '../../generators/runner/regenerate.ts';
import type { JobHandler } from './handler.ts';
import { keptModels } from './kept-models.ts';
import { songSourceOf } from './song-jobs.ts';

const modelsFor = keptModels('runner', loadPressModels);

/** The last song that was listened to, so that the density slider need not wait for it again. */
let heard: { readonly key: string; readonly detect: Awaited<ReturnType<typeof pressDetector>> } | undefined;

export const detectPresses: JobHandler<'detectPresses'> = async (request, { report, pack }) => {
  const { songPath, style, density } = request;
  const method = style ? 'studio' : request.method;
  const key = `${method} ${statSync(songPath, { throwIfNoEntry: false })?.mtimeMs} ${songPath}`;
  if (heard?.key !== key) {
    const source = songSourceOf(request);
    if (source === null) return null;
    heard = { key, detect: await pressDetector(source, method, (done) => report(done)) };
  }
  return heard.detect(style ? { ...style, playsClearHits: false } : (await modelsFor({ pack }))[method], density);
};

export const placeElements: JobHandler<'placeElements'> = ({ level, ...options }, { report }) =>
  regenerateRunner(level, { ...options, onFitness: (point) => report(point.epoch / point.epochs, point) }).level;

export const sectionAlternatives: JobHandler<'sectionAlternatives'> = ({ level, ...options }, { report }) =>
  runnerAlternatives(level, { ...options, onProgress: (done) => report(done) });

export const readMidi: JobHandler<'readMidi'> = ({ inputPath }) => readMidiNotes(inputPath);

export const learnPressStyle: JobHandler<'learnPressStyle'> = async (request, { report }) => {
  const song = songSourceOf(request);
  if (song === null) return null;
  const { learnStyle } = await import('../../generators/runner/training/learn-style.ts');
  const recordings = request.recordings.map(({ presses }) => ({ song, presses }));
  const { model, scores } = await learnStyle(recordings, { seed: request.seed, onProgress: (done) => report(done) });
  return { weights: Array.from(model.weights), bias: model.bias, threshold: model.threshold, scores };
};
