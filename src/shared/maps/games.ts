import { z } from 'zod';
import { GAMES, type Game, tileSchema } from '../level/tile-set.ts';

export const HIGHEST_JUMP = 8;

export const gameNameSchema = z.string().regex(/^[a-z][a-z0-9-]*$/, 'a name has small letters, digits and hyphens');

/** A game that rooms can be made for. */
export const mapGameSchema = z.object({
  name: gameNameSchema,
  title: z.string(),
  tileSet: z.enum([...GAMES, 'other']),
  legend: z.array(tileSchema).min(1).optional(),
  roomRows: z.literal([11, 15]),
  /** Seen from above: the player walks in four directions and never falls. */
  overhead: z.boolean(),
  /** In tiles. */
  jump: z.int().min(0).max(HIGHEST_JUMP),
});
export type MapGame = Readonly<z.infer<typeof mapGameSchema>>;

type Rules = Pick<MapGame, 'roomRows' | 'overhead' | 'jump'>;

const USUAL_RULES: Rules = { roomRows: 15, overhead: false, jump: 3 };
const OWN_RULES: Partial<Record<Game, Rules>> = {
  zelda: { roomRows: 11, overhead: true, jump: 0 },
  metroid: { ...USUAL_RULES, jump: 4 },
  loderunner: { roomRows: 11, overhead: false, jump: 0 },
};

export function rulesOf(tileSet: string): Rules {
  return Object.entries(OWN_RULES).find(([name]) => name === tileSet)?.[1] ?? USUAL_RULES;
}
