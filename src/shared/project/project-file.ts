import { z } from 'zod';
import { InputError } from '../errors.ts';
import { parseJson, parseWith } from '../formats/text.ts';
import { diffableJson } from './diffable-json.ts';
import { documentSchema, type StudioDocument } from './document.ts';

export const PROJECT_EXTENSION = 'tilesong';
export const PROJECT_SIGNATURE = /"format"\s*:\s*"tilesong"/;

type ProjectJson = Record<string, unknown>;

/** The entry at index n turns a project of version n + 1 into the next. Adding one raises the version. */
const MIGRATIONS: readonly ((project: ProjectJson) => ProjectJson)[] = [];

const PROJECT_VERSION = MIGRATIONS.length + 1;

const NOT_A_PROJECT = 'not a Tilesong project';
const headerSchema = z.looseObject(
  { format: z.literal('tilesong', NOT_A_PROJECT), version: z.int().min(1) },
  NOT_A_PROJECT,
);

/** The one way in for saved work: checks the version, upgrades an old project and validates the result. */
export function restoreProject(json: unknown, name: string): StudioDocument {
  const project = parseWith(headerSchema, json, name);
  if (project.version > PROJECT_VERSION) {
    throw new InputError(
      `${name}: saved by a newer Tilesong (project version ${project.version}; this one reads up to ${PROJECT_VERSION})`,
    );
  }
  const upgraded = MIGRATIONS.slice(project.version - 1).reduce<ProjectJson>((old, migrate) => migrate(old), project);
  return parseWith(documentSchema, upgraded, name);
}

export function parseProject(bytes: Uint8Array, name: string): StudioDocument {
  return restoreProject(parseJson(z.unknown(), bytes, name), name);
}

/** Passing through the schema fixes the order of the fields, and keeps us from writing what we could not read. */
export function projectJson(document: StudioDocument): ProjectJson {
  return { format: 'tilesong', version: PROJECT_VERSION, ...documentSchema.parse(document) };
}

export function formatProject(document: StudioDocument): string {
  return `${diffableJson(projectJson(document))}\n`;
}

/** The JSON Schema of a project of the present version. */
export function projectJsonSchema(): object {
  const header = { format: z.literal('tilesong'), version: z.literal(PROJECT_VERSION) };
  const kinds = documentSchema.options.map((kind) => z.object({ ...header, ...kind.shape }));
  return z.toJSONSchema(z.union(kinds).meta({ title: 'Tilesong project' }), { io: 'input' });
}
