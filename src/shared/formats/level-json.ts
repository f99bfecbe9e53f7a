import { z } from 'zod';
import { GAMES } from '../level/tile-set.ts';
import { TILE_SETS } from '../level/tile-sets.ts';
import type { LevelFormat } from './level.ts';
import { checkRows } from './level-text/check-rows.ts';
import { recogniseGame } from './level-text/recognise-game.ts';
import { parseJson } from './text.ts';

const segmentSchema = z.object({
  column: z.int().min(0),
  width: z.int().min(1),
  difficulty: z.number(),
  target: z.number().optional(),
  startSeconds: z.number().optional(),
  endSeconds: z.number().optional(),
});

const levelSchema = z.object({
  game: z.enum(GAMES).optional(),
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
  async read({ bytes, name }, options) {
    const level = parseJson(levelSchema, bytes, name);
    const game = options.game ?? level.game ?? recogniseGame(level.rows);
    checkRows(level.rows, TILE_SETS[game], name);
    return { ...level, game };
  },
  write: ({ game, rows, segments = [], buttons = [], errors }) => ({
    data: `${JSON.stringify({ game, rows, segments, buttons, errors }, null, 2)}\n`,
    losses: [],
  }),
};
