import { rm } from 'node:fs/promises';
import * as packs from '../../generators/training/packs.ts';
import type { JobHandler } from './handler.ts';

export const addPack: JobHandler<'addPack'> = async ({ inputPath }, { reach }) =>
  (await import('../../generators/training/add-pack.ts')).addPack(inputPath, reach.dataFolder);

export const copyPack: JobHandler<'copyPack'> = ({ name, outputPath }, { reach }) =>
  packs.copyPack(packs.packFolder(name, reach.dataFolder), outputPath, name);

export const removePack: JobHandler<'removePack'> = ({ name }, { reach }) =>
  rm(packs.packFolder(name, reach.dataFolder), { recursive: true }).then(() => null);
