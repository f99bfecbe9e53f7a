import { Toolbar } from 'radix-ui';
import { type ReactNode, useMemo } from 'react';
import { cellRect, type TileAtlas } from '../../../../shared/art/atlas.ts';
import type { MapDocument } from '../../../../shared/level/map-document.ts';
import { GAMES, type Tile } from '../../../../shared/level/tile-set.ts';
import { blendSymbols } from '../../../../shared/level/tile-sets.ts';
import { tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import { Drawing, type Painter } from '../../../canvas/Drawing.tsx';
import { drawPart } from '../../../canvas/pictures.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { keepFocus, Tip } from '../../../widgets/Tip.tsx';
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

function Swatch({ tile: { symbol, name }, atlas }: { readonly tile: Tile; readonly atlas: TileAtlas }): ReactNode {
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
  return (
    <Tip text={name}>
      <Toolbar.Button
        className="swatch"
        aria-label={name}
        aria-pressed={chosen}
        onMouseDown={keepFocus}
        onClick={() => chooseTile(symbol)}
      >
        <Drawing painter={painter} />
      </Toolbar.Button>
    </Tip>
  );
}

export function Tools(): ReactNode {
  const map = open.usePresent((document) => document);
  return (
    <>
      <div className="tool-grid">
        {Object.keys(TOOLS).map((name) => (
          <CommandButton key={name} id={`tool.${name}`} />
        ))}
      </div>
      <hr />
      <Toolbar.Root className="tool-grid" aria-label="Tiles">
        {paletteOf(map).map((tile) => (
          <Swatch key={tile.symbol} tile={tile} atlas={atlasOf(map)} />
        ))}
      </Toolbar.Root>
      <div className="tool-grid at-foot">
        <CommandButton id="view.zoomOut" />
        <CommandButton id="view.zoomIn" />
      </div>
    </>
  );
}
