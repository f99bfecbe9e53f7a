import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError, isInputError, messageOf } from '../../../shared/errors.ts';
import { type PackSummary, packNameSchema } from '../../../shared/training/packs.ts';
import { type Subject, subjectOf } from '../../../shared/training/subjects.ts';
import { findPack, packsFolder } from '../../files/pack-folders.ts';
import { fileError } from '../../files/user-files.ts';
import { copyModels, loadModel, type ModelCard, modelsIn, requireModels } from '../../learning/model-store.ts';

/** DQN's stages are for comparison, and generation never loads it. */
const isUsed = (model: string): boolean => !model.endsWith('-dqn');

/** The pack's folder, if it holds any model for this subject. Otherwise the shipped models serve. */
export function packModelsFor(subject: Subject, folder: string | undefined): string | undefined {
  if (folder === undefined) return undefined;
  requireModels(folder);
  return modelsIn(folder).some((name) => subjectOf(name) === subject && isUsed(name)) ? folder : undefined;
}

export function packFolder(name: string, dataFolder?: string): string {
  const folder = findPack(name, dataFolder);
  if (folder === undefined) throw new InputError(`${packsFolder(dataFolder)}: holds no pack called "${name}"`);
  return folder;
}

/** The visible folders in one, each of which could be a pack. */
export async function packNamesIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => !entry.isFile() && packNameSchema.safeParse(entry.name).success)
    .map(({ name }) => name)
    .sort(new Intl.Collator('en', { numeric: true }).compare);
}

const checked = new Map<string, { readonly stamp: string; readonly card: ModelCard }>();

/** A model's card, if its weights are whole. They are read again only once a file has changed. */
async function soundCard(folder: string): Promise<ModelCard> {
  const names = await readdir(folder).catch(() => []);
  const stats = await Promise.all(names.map((name) => stat(join(folder, name)).catch(() => undefined)));
  const stamp = stats.map((each) => `${each?.size} ${each?.ctimeMs}`).join();
  const known = checked.get(folder);
  if (known?.stamp === stamp) return known.card;
  const { card } = await loadModel(folder, z.unknown());
  checked.set(folder, { stamp, card });
  return card;
}

async function summaryOf(name: string, folder: string): Promise<PackSummary> {
  try {
    requireModels(folder);
    return { name, folder, cards: await Promise.all(modelsIn(folder).map((model) => soundCard(join(folder, model)))) };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { name, folder, cards: [], fault: messageOf(error) };
  }
}

/** The folder of a pack. Throws if it is missing or damaged. */
export async function soundPack(name: string, dataFolder?: string): Promise<string> {
  const { folder, fault } = await summaryOf(name, packFolder(name, dataFolder));
  if (fault !== undefined) throw new InputError(fault);
  return folder;
}

export async function listPacks(dataFolder?: string): Promise<PackSummary[]> {
  const folder = packsFolder(dataFolder);
  return Promise.all((await packNamesIn(folder)).map((name) => summaryOf(name, join(folder, name))));
}

/** The name, or the first with a number after it that none of the folders holds. */
export function freeName(wanted: string, ...folders: readonly string[]): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? wanted : `${wanted} ${number}`;
    if (!folders.some((folder) => existsSync(join(folder, name)))) return name;
  }
}

/** Copies the models of one folder to a new one in `parent`, whole or not at all. Returns the name that it got. */
export async function copyPack(models: string, parent: string, wanted: string): Promise<string> {
  const draft = join(parent, `.${randomUUID()}`);
  try {
    await mkdir(draft, { recursive: true });
    await copyModels(models, draft, modelsIn(models));
    const name = freeName(wanted, parent);
    await rename(draft, join(parent, name));
    return name;
  } catch (error) {
    throw isInputError(error) ? error : fileError(parent, error);
  } finally {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
  }
}
