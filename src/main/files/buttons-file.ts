import { z } from 'zod';
import { parseJson } from '../../shared/formats/text.ts';
import { readUserFile } from './user-files.ts';

const BUTTONS = z.array(
  z.string().regex(/^[LRDSJ]*$/, 'a tick holds only the letters L, R, D, S and J'),
  'expected a JSON array of button strings, such as ["R", "RJ", ""]',
);

const holderSchema = z.object({ buttons: z.unknown().refine((buttons) => buttons !== undefined) });
/** A level's JSON, or what `check` prints for one level. */
const holdersSchema = z.union([holderSchema, z.tuple([holderSchema]).transform(([only]) => only)]);

/** Reads one button string per tick. */
export async function readButtonsFile(path: string): Promise<string[]> {
  return parseJson(
    z.preprocess((json) => holdersSchema.safeParse(json).data?.buttons ?? json, BUTTONS),
    await readUserFile(path),
    path,
  );
}
