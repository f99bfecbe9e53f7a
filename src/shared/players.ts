/** The simulated players, with the seconds each takes over 28 columns. */
export const PLAYER_PACES = { speedrunner: 1.5, expert: 2.5, regular: 5.5, careful: 8, novice: 11 } as const;

export type PlayerName = keyof typeof PLAYER_PACES;

/** A named player, or any pace in seconds per 28 columns, such as the user's own. */
export type Player = PlayerName | { readonly pace: number };

export const PLAYER_NAMES = Object.keys(PLAYER_PACES) as PlayerName[];
export const DEFAULT_PLAYER: PlayerName = 'regular';

export function paceOf(player: Player): number {
  return typeof player === 'string' ? PLAYER_PACES[player] : player.pace;
}
