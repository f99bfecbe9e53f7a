import { basename, resolve } from 'node:path';
import { packNameFor } from '../../../shared/training/packs.ts';
import type { Subject } from '../../../shared/training/subjects.ts';
import { findPack } from '../../files/pack-folders.ts';
import { printNote } from './output.ts';

/** The pack that a project remembers for `--models`: the name that the folder has, or would get from `packs --add`. */
export function packOf(models: string | undefined): { readonly pack?: string } {
  return models === undefined ? {} : { pack: packNameFor(basename(resolve(models))) };
}

/** The models for work on a file: those of `--models`, else those of its project's pack, else the shipped ones. */
export async function modelsForFile(
  subject: Subject,
  file: string | undefined,
  { pack }: { readonly pack?: string },
  models: string | undefined,
): Promise<string | undefined> {
  if (models !== undefined || pack === undefined) return models;
  const folder = findPack(pack);
  if (folder === undefined) {
    printNote(
      `${file}: its pack "${pack}" is missing, so the shipped models are used. Add it with \`tilesong packs --add\`, or give --models.`,
    );
  }
  return (await import('../../generators/training/packs.ts')).packModelsFor(subject, folder);
}
