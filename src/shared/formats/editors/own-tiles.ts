import { z } from 'zod';
import { type TileAtlas, tileAtlas } from '../../art/atlas.ts';
import { TILE_SET_NAMES, tileSchema } from '../../level/tile-set.ts';
import { tileSetOf } from '../../level/tile-sets.ts';
import type { SideFile } from '../format.ts';
import type { Level } from '../level.ts';
import { encodePng } from '../png.ts';

const ownTileSchema = tileSchema.extend({ game: z.enum(TILE_SET_NAMES) });

/** What each tile of an exported tile set says of itself: for engines, and for us to know it again in any later version. */
export type OwnTile = z.infer<typeof ownTileSchema>;

export function ownTileFrom(properties: unknown): OwnTile | undefined {
  return ownTileSchema.safeParse(properties).data;
}

export interface ExportedTileSet {
  readonly title: string;
  readonly atlas: TileAtlas;
  /** One for each cell of the atlas. */
  readonly tiles: readonly OwnTile[];
  readonly image: SideFile;
}

const images = new WeakMap<TileAtlas, Uint8Array>();

export function exportedTileSet(level: Level, stem: string): ExportedTileSet {
  const { title, tiles } = tileSetOf(level);
  const atlas = tileAtlas(level.game, level.legend);
  const image = images.get(atlas) ?? encodePng(atlas.picture);
  images.set(atlas, image);
  return {
    title: `Tilesong ${title}`,
    atlas,
    tiles: tiles.flatMap((tile) =>
      atlas.symbols.filter((symbol) => symbol === tile.symbol).map(() => ({ ...tile, game: level.game })),
    ),
    // Editors read the image's path as a URL, where these characters mean something else.
    image: { name: `${stem.replace(/[\p{Cc}:#?%\\]/gu, '_')}.tiles.png`, data: image },
  };
}
