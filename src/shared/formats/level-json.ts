import { z } from 'zod';
import { TILE_SET_NAMES, tileSchema } from '../level/tile-set.ts';
import { tileSetOf } from '../level/tile-sets.ts';
import { extrasLost, type LevelFormat } from './level.ts';
import { checkRows } from './level-text/check-rows.ts';
import { recogniseGame } from './level-text/recognise-game.ts';
import { parseJson } from './text.ts';

export const segmentSchema = z.object({
  column: z.int().min(0),
  width: z.int().min(1),
  difficulty: z.number(),
  target: z.number().optional(),
  startSeconds: z.number().optional(),
  endSeconds: z.number().optional(),
});

const levelSchema = z.object({
  game: z.enum(TILE_SET_NAMES).optional(),
  legend: z.array(tileSchema).min(1).optional(),
  rows: z.array(z.string()),
  segments: z.array(segmentSchema).optional(),
  buttons: z.array(z.string()).optional(),
  errors: z.object({ inner: z.number(), outer: z.number(), overall: z.number() }).optional(),
});

/** What the generators print with `--json`. */
export const levelJson: LevelFormat = {
  id: 'json',
  title: 'Level JSON',
  extensions: ['json'],
  signature: /^\s*\{/,
  async read({ bytes, name }, options) {
    const level = parseJson(levelSchema, bytes, name);
    const game = level.legend ? 'other' : (level.game ?? options.game ?? recogniseGame(level.rows));
    checkRows(level.rows, tileSetOf({ game, legend: level.legend }), name);
    return { ...level, game };
  },
  write: (level) => ({
    data: `${JSON.stringify(levelSchema.parse({ segments: [], buttons: [], ...level }), null, 2)}\n`,
    losses: extrasLost(level, ['segments', 'buttons']),
  }),
};
