import { type ReactNode, useMemo } from 'react';
import { cellRect, type TileAtlas } from '../../../../shared/art/atlas.ts';
import type { MapDocument } from '../../../../shared/level/map-document.ts';
import { GAMES, type Tile } from '../../../../shared/level/tile-set.ts';
import { blendSymbols } from '../../../../shared/level/tile-sets.ts';
import { tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import type { Painter } from '../../../canvas/Drawing.tsx';
import { drawPart } from '../../../canvas/pictures.ts';
import { Swatch, Swatches, ToolColumn } from '../../../widgets/tools.tsx';
import { atlasOf, brushTile, chooseTile, open, useEditor } from '../state.ts';
import { TOOLS } from '../tools.ts';

/** The blend's tile set holds every game's tiles, so it offers just those of the games in this map. */
function paletteOf(map: MapDocument): Tile[] {
  const tiles = tileSetOfMap(map).tiles.filter(({ role }) => role !== 'void');
  if (map.tileSet !== 'blend') return tiles;
  const names = new Set([...map.games.filter(({ weight }) => weight > 0), ...map.rooms].map(({ game }) => game));
  const symbols = GAMES.filter((game) => names.has(game)).flatMap((game) => [...blendSymbols(game).values()]);
  return tiles.filter(({ symbol }) => symbols.includes(symbol));
}

function TileSwatch({ tile: { symbol, name }, atlas }: { readonly tile: Tile; readonly atlas: TileAtlas }): ReactNode {
  const chosen = useEditor(() => brushTile(open.present()) === symbol);
  const painter = useMemo(
    (): Painter => ({
      sources: [],
      draw(context, size) {
        context.imageSmoothingEnabled = false;
        context.fillStyle = atlas.background;
        context.fillRect(0, 0, size.width, size.height);
        drawPart(context, atlas.picture, cellRect(atlas.cellOf(symbol)), { x: 0, y: 0, ...size });
      },
    }),
    [atlas, symbol],
  );
  return <Swatch {...{ name, chosen, painter }} onChoose={() => chooseTile(symbol)} />;
}

export function Tools(): ReactNode {
  const map = open.usePresent((document) => document);
  return (
    <ToolColumn tools={Object.keys(TOOLS)}>
      <Swatches label="Tiles">
        {paletteOf(map).map((tile) => (
          <TileSwatch key={tile.symbol} tile={tile} atlas={atlasOf(map)} />
        ))}
      </Swatches>
    </ToolColumn>
  );
}
