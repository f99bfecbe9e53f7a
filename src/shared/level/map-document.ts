import { z } from 'zod';
import { gameNameSchema } from '../maps/games.ts';
import { movementSchema } from '../maps/movement.ts';
import { placeKey } from '../maps/sides.ts';
import { packSchema, seedSchema } from '../project/fields.ts';
import type { Immutable } from '../project/immutable.ts';
import { METHODS } from './generated-level.ts';
import { cellSchema } from './platformer-document.ts';
import { widthOf } from './rows.ts';
import { TILE_SET_NAMES, tileSchema } from './tile-set.ts';
import { tileSetOf } from './tile-sets.ts';

export const BLENDS = ['mix', 'turns'] as const;

const mixSchema = z.array(z.object({ game: gameNameSchema, weight: z.number().min(0) }));

const roomSchema = z.object({
  row: z.int().min(0),
  column: z.int().min(0),
  open: z
    .string()
    .regex(/^U?D?L?R?$/)
    .describe('Its open sides: some of UDLR, in that order.'),
  locked: z.boolean().describe('Nothing changes a locked room.'),
  games: mixSchema.optional().describe("Its own mix, in place of the map's."),
  game: gameNameSchema.optional().describe('The game whose walls it was last given.'),
});

export const mapDocumentSchema = z
  .object({
    kind: z.literal('map'),
    tileSet: z.enum(TILE_SET_NAMES).describe('Whose symbols the rows are in.'),
    legend: z.array(tileSchema).min(1).optional().describe('The tiles of the tile set "other", the empty one first.'),
    games: mixSchema.describe('The games that new rooms are made from.'),
    blend: z.enum(BLENDS).describe('Whether each room mixes the games, or the games take turns.'),
    seed: seedSchema,
    pack: packSchema,
    method: z.enum(METHODS),
    movement: movementSchema,
    roomSize: z.object({ rows: z.literal([11, 15]), columns: z.literal(16) }),
    rooms: z.array(roomSchema).describe('By their place on a grid of rooms that starts at the top left tile.'),
    pins: z.array(cellSchema).describe('Tiles that generation keeps.'),
    rows: z.array(z.string().min(1)).min(1).describe('The whole map, top first and the right way up.'),
  })
  .superRefine(({ tileSet, legend, rows, rooms, pins, roomSize }, context) => {
    const { bySymbol } = tileSetOf({ game: tileSet, legend });
    const check = (path: string, holds: boolean, message: string): void => {
      if (!holds) context.addIssue({ code: 'custom', path: [path], message });
    };
    const inside = (row: number, column: number): boolean => row < rows.length && column < widthOf(rows);
    check(
      'rows',
      rows.every((row) => row.length === widthOf(rows)),
      'the rows differ in length',
    );
    check(
      'rows',
      rows.every((row) => [...row].every((symbol) => bySymbol.has(symbol))),
      'a symbol is not in the tile set',
    );
    check(
      'rooms',
      rooms.every(({ row, column }) => inside(row * roomSize.rows, column * roomSize.columns)),
      'a room lies outside the map',
    );
    check('rooms', new Set(rooms.map(placeKey)).size === rooms.length, 'two rooms lie in one place');
    check(
      'pins',
      pins.every(({ row, column }) => inside(row, column)),
      'a pin lies outside the map',
    );
  });

export type Mix = Immutable<z.infer<typeof mixSchema>>;
export type Room = Immutable<z.infer<typeof roomSchema>>;
export type MapDocument = Immutable<z.infer<typeof mapDocumentSchema>>;
