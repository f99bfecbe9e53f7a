import { parse } from 'node:path';
import { z } from 'zod';
import type { Curve } from '../../../shared/curve/curve.ts';
import { curveFromLoudness } from '../../../shared/curve/mapping.ts';
import { parseJson } from '../../../shared/formats/text.ts';
import { analyseSong } from '../../audio/analyse.ts';
import { readCurveFile } from '../../audio/curve-file.ts';
import { readUserFile } from '../../files/user-files.ts';

/** Several named curves in one file, as those of OPARL's two songs are kept. */
const collectionSchema = z.object({
  timeUnitSeconds: z.number().positive(),
  curves: z.record(z.string(), z.object({ difficulty: z.array(z.number()).min(1) })),
});

/** The curves in a file, by name: a collection, one curve written by `tilesong curve`, or a song's. */
export async function readEvaluationCurves(path: string): Promise<[string, Curve][]> {
  const { name, ext } = parse(path);
  if (ext.toLowerCase() !== '.json') return [[name, curveFromLoudness((await analyseSong(path)).loudness).curve]];
  const collection = collectionSchema.safeParse(parseJson(z.unknown(), await readUserFile(path), path)).data;
  if (!collection) return [[name, await readCurveFile(path)]];
  const unitSeconds = collection.timeUnitSeconds;
  return Object.entries(collection.curves).map(([title, { difficulty }]) => [
    title,
    { unitSeconds, durationSeconds: unitSeconds * difficulty.length, difficulty },
  ]);
}
