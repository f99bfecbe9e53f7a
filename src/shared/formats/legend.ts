import { z } from 'zod';
import { InputError } from '../errors.ts';
import { symbolSchema, TILE_ROLES, TILE_SET_NAMES, type Tile, type TileRole } from '../level/tile-set.ts';
import { type TileSetChoice, tileSetOf } from '../level/tile-sets.ts';
import type { SideFile, Source } from './format.ts';
import { parseJson } from './text.ts';

// The VGLC describes a tile by a list of tags. The first role whose pattern fits one of them is the tile's.
const ROLES_BY_TAG: readonly (readonly [TileRole, RegExp])[] = [
  ['void', /^(null|void)$|out of bounds/],
  ['door', /door|openable/],
  ['enemy', /enemy|monster/],
  ['hazard', /hazard|damaging|lava/],
  ['rope', /rope/],
  ['ladder', /ladder|climbable/],
  ['platform', /platform|solidtop/],
  ['breakable', /breakable|diggable/],
  ['item', /collect|pickup|powerup|coin|key|health|ammo|weapon/],
  ['start', /spawn|start|player/],
  ['exit', /exit|goal|stair/],
  ['block', /block|pipe/],
  ['ground', /^(solid|ground|wall)$/],
];

const entrySchema = z.union([
  z.array(z.string()),
  z.object({ name: z.string(), solid: z.boolean(), role: z.enum(TILE_ROLES).optional() }),
]);
const legendSchema = z.object({ game: z.enum(TILE_SET_NAMES).optional(), tiles: z.record(symbolSchema, entrySchema) });

function tileOf(symbol: string, entry: z.infer<typeof entrySchema>): Tile {
  if (!Array.isArray(entry)) return { symbol, ...entry, role: entry.role ?? (entry.solid ? 'ground' : 'empty') };
  const tags = entry.map((tag) => tag.toLowerCase());
  const role = ROLES_BY_TAG.find(([, pattern]) => tags.some((tag) => pattern.test(tag)))?.[0] ?? 'empty';
  return { symbol, name: entry.join(', '), solid: tags.includes('solid'), role };
}

/** Reads a legend of the VGLC's or one of our own. */
export function parseLegend({ bytes, name }: Source): TileSetChoice {
  const { game = 'other', tiles } = parseJson(legendSchema, bytes, name);
  if (game !== 'other') return { game };
  const all = Object.entries(tiles).map(([symbol, entry]) => tileOf(symbol, entry));
  const empty =
    all.find((tile) => tile.role === 'empty' && /empty/i.test(tile.name)) ?? all.find(({ role }) => role === 'empty');
  if (!empty) throw new InputError(`${name}: the legend has no empty tile`);
  return { game, legend: [empty, ...all.filter((tile) => tile !== empty)] };
}

export const legendNameFor = (stem: string): string => `${stem}.legend.json`;

export function legendFile(choice: TileSetChoice, stem: string): SideFile {
  const tiles = Object.fromEntries(tileSetOf(choice).tiles.map(({ symbol, ...tile }) => [symbol, tile]));
  return { name: legendNameFor(stem), data: `${JSON.stringify({ game: choice.game, tiles }, null, 2)}\n` };
}
