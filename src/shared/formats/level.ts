import type { Curve } from '../curve/curve.ts';
import type { CurveErrors, LevelSegment, Method } from '../level/generated-level.ts';
import type { MapDocument } from '../level/map-document.ts';
import type { PlatformerDocument } from '../level/platformer-document.ts';
import type { Rows } from '../level/rows.ts';
import type { Tile, TileSetName } from '../level/tile-set.ts';
import type { TileSetChoice } from '../level/tile-sets.ts';
import type { Player } from '../players.ts';
import type { TileMappings } from './editors/tile-mapping.ts';
import type { Format } from './format.ts';

/** A level of any game, the right way up, with whatever else its file or its generator knows about it. */
export interface Level extends TileSetChoice {
  readonly rows: Rows;
  readonly segments?: readonly LevelSegment[];
  readonly buttons?: readonly string[];
  readonly errors?: CurveErrors;
  /** How it was made. Only a project keeps these. */
  readonly songPath?: string;
  readonly curve?: Curve;
  readonly curveSettings?: PlatformerDocument['curveSettings'];
  readonly seed?: number;
  readonly player?: Player;
  readonly method?: Method;
  readonly pack?: string;
  /** The project that it was read from. Its locks, pins and rooms carry over to a project written from the level. */
  readonly document?: PlatformerDocument | MapDocument;
  /** What the user should be told about how it was read or made, in plain sentences. */
  readonly notes?: readonly string[];
}

export interface LevelReadOptions {
  /** Overrides recognition. A file that says it is of another game is refused. */
  readonly game?: TileSetName;
  /** The tiles of a game that Tilesong does not know. */
  readonly legend?: readonly Tile[];
  /** Which level of an LDtk project to read, by its name; otherwise the first. */
  readonly level?: string;
  /** What the tiles of other people's tile sets stand for. Asked for only when a map has such tiles. */
  readonly mappings?: () => Promise<TileMappings>;
}

export type LevelFormat = Format<Level, LevelReadOptions>;

const piecesOf = ({ document }: Level) => (document?.kind === 'map' ? document.rooms : (document?.segments ?? []));

function hasPins({ document }: Level): boolean {
  return (document?.kind === 'map' ? [document] : (document?.segments ?? [])).some(({ pins }) => pins.length > 0);
}

const EXTRAS = {
  segments: (level: Level) =>
    level.segments?.some((each) => each.endSeconds !== undefined) && 'the segments and their timing',
  buttons: (level: Level) => level.buttons?.length && 'the buttons that finish the level',
  song: (level: Level) => level.songPath && 'the link to the song',
  curve: (level: Level) => level.curve && 'the difficulty curve',
  locks: (level: Level) => piecesOf(level).some(({ locked }) => locked) && 'the locks',
  pins: (level: Level) => hasPins(level) && 'the pins',
  rooms: ({ document }: Level) => document?.kind === 'map' && 'the list of rooms with their open sides',
};
type Extra = keyof typeof EXTRAS;

/** What a level has besides its tiles, less what the format `holds`. */
export function extrasLost(level: Level, holds: readonly Extra[] = []): string[] {
  return (Object.keys(EXTRAS) as Extra[]).flatMap((name) => (!holds.includes(name) && EXTRAS[name](level)) || []);
}
