import { z } from 'zod';
import { countSymbols } from '../formats/level-text/recognise-game.ts';
import { TILE_ROLES, TILE_SET_NAMES, type TileRole, type TileSet, tileSchema } from '../level/tile-set.ts';
import { tileSetOf } from '../level/tile-sets.ts';
import type { Immutable } from '../project/immutable.ts';

const foundLevelSchema = z.object({
  /** Its file, for messages. */
  path: z.string(),
  rows: z.array(z.string()),
  /** Absent for text in symbols that no tile set explains. */
  game: z.enum(TILE_SET_NAMES).optional(),
  legend: z.array(tileSchema).optional(),
  /** Its game was told from its symbols alone, which a user's own game may share by chance. */
  isGuessed: z.boolean(),
});
export type FoundLevel = Immutable<z.infer<typeof foundLevelSchema>>;

/** Levels to learn from, before anything is made of their tiles. */
export const foundLevelsSchema = z.object({
  /** The folder or the document that they came from. */
  source: z.string(),
  title: z.string(),
  levels: z.array(foundLevelSchema),
  /** The tile set of the legend that came with them. */
  tileSet: z.object({ game: z.enum(TILE_SET_NAMES), legend: z.array(tileSchema).optional() }).optional(),
  /** One line for each file that could not be read, with the cause. */
  skipped: z.array(z.string()),
});
export type FoundLevels = Immutable<z.infer<typeof foundLevelsSchema>>;

/** What a user says that symbols stand for. It counts for more than any tile set. */
export const tileRolesSchema = z.record(z.string().length(1), z.enum(TILE_ROLES));
export type TileRoles = Readonly<z.infer<typeof tileRolesSchema>>;

export interface FoundTile {
  readonly symbol: string;
  readonly count: number;
  /** Its role in the tile set that the levels are read with, if that has it. */
  readonly known?: TileRole;
  /** For the others, a likely role to offer the user. */
  readonly likely?: TileRole;
}

function likelyRoles(levels: readonly FoundLevel[]): Map<string, TileRole> {
  const commonest = (rows: readonly string[], but?: string): string | undefined =>
    [...countSymbols(rows)].filter(([symbol]) => symbol !== but).sort((a, b) => b[1] - a[1])[0]?.[0];
  const guessed = levels.flatMap(({ game, legend }) => (game ? tileSetOf({ game, legend }).tiles : []));
  const likely = new Map(guessed.map(({ symbol, role }) => [symbol, role]));
  const empty = commonest(levels.flatMap(({ rows }) => rows));
  const ground = commonest(
    levels.flatMap(({ rows }) => rows.slice(-1)),
    empty,
  );
  if (empty !== undefined && !likely.has(empty)) likely.set(empty, 'empty');
  if (ground !== undefined && !likely.has(ground)) likely.set(ground, 'ground');
  return likely;
}

/** Every symbol of the levels, the commonest first. */
export function tilesIn(levels: readonly FoundLevel[], tileSet: TileSet | undefined): FoundTile[] {
  const likely = likelyRoles(levels);
  return [...countSymbols(levels.flatMap(({ rows }) => rows))]
    .sort((a, b) => b[1] - a[1])
    .map(([symbol, count]) => {
      const known = tileSet?.bySymbol.get(symbol)?.role;
      return known ? { symbol, count, known } : { symbol, count, likely: likely.get(symbol) };
    });
}

/** Why a level cannot be used yet, if some of its symbols have no role. */
export function unknownTilesOf(
  { path, rows }: FoundLevel,
  tileSet: TileSet | undefined,
  roles: TileRoles,
): string | undefined {
  const unknown = [...countSymbols(rows).keys()].filter((symbol) => !roles[symbol] && !tileSet?.bySymbol.has(symbol));
  if (unknown.length === 0) return undefined;
  const row = rows.findIndex((text) => text.includes(unknown[0]));
  const place = `row ${row}, column ${rows[row].indexOf(unknown[0])}`;
  return `${path}: ${place}: no role was given for ${unknown.map((symbol) => `"${symbol}"`).join(', ')}`;
}

export function respelt(rows: readonly string[], spelling: ReadonlyMap<string, string>): string[] {
  return rows.map((row) => Array.from(row, (symbol) => spelling.get(symbol) ?? symbol).join(''));
}

/** What there is to learn from, as the user is told before training. */
export interface Survey {
  /** With the segments, rooms or presses that each has. */
  readonly used: readonly { readonly name: string; readonly pieces: number }[];
  readonly tiles: readonly FoundTile[];
  readonly skipped: readonly string[];
  /** Why training cannot start. */
  readonly problem?: string;
}
