import { resolve } from 'node:path';
import { DEFAULT_CURVE_SETTINGS, DEFAULT_RANGES, type MappedCurve } from '../../../shared/curve/mapping.ts';
import { InputError, isInputError, messageOf } from '../../../shared/errors.ts';
import type { GeneratedLevel, Method } from '../../../shared/level/generated-level.ts';
import type { Player } from '../../../shared/players.ts';
import { readCurveFile } from '../../audio/curve-file.ts';
import { generateLevel, loadPlatformerModels, type PlatformerModels } from '../../generators/platformer/index.ts';
import { type CurveOptions, curveOfSong } from './curve-options.ts';
import type { Origin } from './level-output.ts';
import { packOf } from './project-pack.ts';

/** One level to make, as plain data that can be sent to a worker. */
export interface GenerationTask extends CurveOptions {
  readonly file: string;
  readonly isCurve: boolean;
  readonly player: Player;
  readonly method: Method;
  readonly seed: number;
  readonly segments?: number;
  readonly models?: string;
}

// A worker gets many tasks, mostly with the same models and often with the same song.
let lastModels: { folder?: string; models: PlatformerModels } | undefined;
let lastCurve: { file: string; mapped: MappedCurve } | undefined;

export async function runGenerationTask(
  task: GenerationTask,
  onProgress?: (done: number) => void,
): Promise<{ level: GeneratedLevel; origin: Origin }> {
  const { file, isCurve, player, method, seed, mapping = DEFAULT_CURVE_SETTINGS.mapping } = task;
  if (lastCurve?.file !== file) {
    lastCurve = {
      file,
      mapped: isCurve ? { curve: await readCurveFile(file), notes: [] } : await curveOfSong(file, task),
    };
  }
  if (!lastModels || lastModels.folder !== task.models) {
    lastModels = { folder: task.models, models: await loadPlatformerModels(task.models) };
  }
  const { curve, notes } = lastCurve.mapped;
  try {
    const request = { curve, player, method, seed, segmentCount: task.segments };
    const level = generateLevel(lastModels.models, request, ({ done }) => onProgress?.(done));
    const curveSettings = { ...DEFAULT_CURVE_SETTINGS, mapping, range: task.range ?? DEFAULT_RANGES[mapping] };
    const song = isCurve ? {} : { songPath: resolve(file), curveSettings };
    return {
      level: { ...level, notes: [...notes, ...level.notes] },
      origin: { ...song, ...packOf(task.models), curve, player, method, seed },
    };
  } catch (error) {
    throw isInputError(error) ? new InputError(`${file}: ${messageOf(error)}`) : error;
  }
}
