import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import { parseJson } from '../../shared/formats/text.ts';
import { roundTo } from '../../shared/numbers.ts';
import { shippedFile } from '../files/locations.ts';
import { readUserFile, writeFileAtomically } from '../files/user-files.ts';
import { type Arrays, decodeTensorFile, encodeTensorFile, type Precision } from './tensor-file.ts';

const FORMAT_VERSION = 1;
const CARD_FILE = 'card.json';
const WEIGHTS_FILE = 'weights.safetensors';

const cardSchema = z.object({
  name: z.string(),
  description: z.string(),
  /** What it learnt from, with credit. */
  data: z.string(),
  command: z.string(),
  seed: z.number(),
  steps: z.number(),
  trainingSeconds: z.number(),
  backend: z.string(),
  settings: z.record(z.string(), z.unknown()),
  /** Where it departs from its paper, and why. */
  departures: z.array(z.string()),
  /** Measured on seeds or data that training did not see, each beside a random baseline. */
  scores: z.record(z.string(), z.unknown()),
});
export type ModelCard = z.infer<typeof cardSchema>;

export interface StoredModel<Metadata> {
  readonly card: ModelCard;
  readonly arrays: Arrays;
  /** Whatever else the model needs to run, as plain JSON. */
  readonly metadata: Metadata;
}

/** Writes `models/<card.name>/`, with the card last, since a folder counts as a model once it has one. */
export async function saveModel(models: string, model: StoredModel<unknown>, precision: Precision): Promise<void> {
  const folder = join(models, model.card.name);
  await writeFileAtomically(join(folder, WEIGHTS_FILE), encodeTensorFile(model.arrays, model.metadata, precision));
  const card = { formatVersion: FORMAT_VERSION, ...model.card };
  await writeFileAtomically(join(folder, CARD_FILE), `${JSON.stringify(card, null, 2)}\n`);
}

/** Copies just the two files of each model, so that nothing else that a folder holds comes along. */
export async function copyModels(from: string, to: string, names: readonly string[]): Promise<void> {
  for (const path of names.flatMap((name) => [WEIGHTS_FILE, CARD_FILE].map((file) => join(name, file)))) {
    await writeFileAtomically(join(to, path), await readUserFile(join(from, path)));
  }
}

export function roundedScores(scores: Readonly<Record<string, number>>): Record<string, number> {
  return Object.fromEntries(Object.entries(scores).map(([name, value]) => [name, roundTo(value, 4)]));
}

export const SHIPPED_MODELS = shippedFile('models');

export function isShipped(models: string): boolean {
  return resolve(models) === SHIPPED_MODELS;
}

export function hasModel(models: string, name: string): boolean {
  return existsSync(join(models, name, CARD_FILE));
}

/** The names of the models in a folder. */
export function modelsIn(models: string): string[] {
  const isFolder = statSync(models, { throwIfNoEntry: false })?.isDirectory();
  return isFolder
    ? readdirSync(models)
        .filter((name) => hasModel(models, name))
        .sort()
    : [];
}

export function requireModels(models: string): void {
  if (modelsIn(models).length > 0) return;
  throw new InputError(
    `${models}: ${existsSync(models) ? `holds no model, which is a folder with a ${CARD_FILE}` : 'no such folder'}`,
  );
}

/** Refuses a user's folder that holds none of the models that a generator uses, which is surely a slip. */
export function requireAnyModel(models: string | undefined, names: readonly string[]): void {
  if (models === undefined || names.some((name) => hasModel(models, name))) return;
  throw new InputError(
    `${models}: ${existsSync(models) ? `holds no model named ${names.join(' or ')}` : 'no such folder'}`,
  );
}

/** The folder of a model: the user's if `models` has one of that name, else the shipped one. */
export function modelFolder(name: string, models?: string): string {
  return models !== undefined && hasModel(models, name) ? join(models, name) : join(SHIPPED_MODELS, name);
}

export async function readCard(folder: string): Promise<ModelCard> {
  const file = join(folder, CARD_FILE);
  const bytes = await readUserFile(file);
  if (parseJson(z.object({ formatVersion: z.int() }), bytes, file).formatVersion > FORMAT_VERSION) {
    throw new InputError(`${file}: made by a newer version of Tilesong`);
  }
  return parseJson(cardSchema, bytes, file);
}

/** What a model learnt from, with the credit of the one that it was adapted from. */
export async function creditOf(data: string, name: string, from?: string): Promise<string> {
  if (from === undefined) return data;
  return `${data}, adapting a model that learnt from ${(await readCard(modelFolder(name, from))).data}`;
}

export async function loadModel<Metadata>(folder: string, schema: z.ZodType<Metadata>): Promise<StoredModel<Metadata>> {
  const card = await readCard(folder);
  const file = join(folder, WEIGHTS_FILE);
  return { card, ...decodeTensorFile(await readUserFile(file), schema, file) };
}
