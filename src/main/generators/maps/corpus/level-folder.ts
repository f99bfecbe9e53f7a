import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { InputError } from '../../../../shared/errors.ts';
import { fileError } from '../../../files/user-files.ts';

export const VGLC_CREDIT = 'the Video Game Level Corpus (Summerville, Snodgrass, Mateas and Ontañón, 2016)';

/** The names in a folder that fit a pattern, with numbers in their order. */
export async function namesIn(folder: string, pattern: RegExp): Promise<string[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw existsSync(folder) ? fileError(folder, error) : new InputError(`${folder}: no such folder`);
  });
  return names.filter((name) => pattern.test(name)).sort(new Intl.Collator('en', { numeric: true }).compare);
}
