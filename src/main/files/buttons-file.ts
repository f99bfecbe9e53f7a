import { z } from 'zod';
import { parseJson } from '../../shared/formats/text.ts';
import { readUserFile } from './user-files.ts';

const BUTTONS = z.array(
  z.string().regex(/^[LRDSJ]*$/, 'a tick holds only the letters L, R, D, S and J'),
  'expected a JSON array of button strings, such as ["R", "RJ", ""]',
);

/** Reads one button string per tick. */
export async function readButtonsFile(path: string): Promise<string[]> {
  return parseJson(BUTTONS, await readUserFile(path), path);
}
