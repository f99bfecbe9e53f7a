import { z } from 'zod';
import type { Curve } from '../../shared/curve/curve.ts';
import { InputError } from '../../shared/errors.ts';
import { parseJson } from '../../shared/formats/text.ts';
import { readUserFile } from '../files/user-files.ts';
import { AUDIO_LIMITS } from './pcm.ts';

const LARGEST_FILE_BYTES = 2 ** 26;

const curveFileSchema = z.object({
  unitSeconds: z.number().positive(),
  durationSeconds: z.number().positive().optional(),
  difficulty: z.array(z.number().min(0).max(1)).min(1),
});

/** Reads what `tilesong curve --json` writes. Without `durationSeconds`, the curve lasts as long as its samples. */
export async function readCurveFile(path: string): Promise<Curve> {
  const curve = parseJson(curveFileSchema, await readUserFile(path, LARGEST_FILE_BYTES), path);
  const { unitSeconds, difficulty, durationSeconds = unitSeconds * difficulty.length } = curve;
  if (durationSeconds > AUDIO_LIMITS.minutes * 60 + 1) {
    throw new InputError(`${path}: the curve is longer than the limit of ${AUDIO_LIMITS.minutes} minutes`);
  }
  return { unitSeconds, durationSeconds, difficulty };
}
