import { type ReactNode, useMemo } from 'react';
import { cellRect, tileAtlas } from '../../../../shared/art/atlas.ts';
import { PIPE } from '../../../../shared/level/shapes.ts';
import type { Painter } from '../../../canvas/Drawing.tsx';
import { drawPart, drawTiles } from '../../../canvas/pictures.ts';
import { Fold } from '../../../widgets/Fold.tsx';
import { Swatch, Swatches, ToolColumn } from '../../../widgets/tools.tsx';
import { chooseTile, useEditor } from '../editing/editor-state.ts';
import { MAIN_TILES, MORE_TILES, tileName } from '../editing/palette.ts';
import { TOOLS } from '../editing/tools.ts';

function swatchOf(tile: string): Painter {
  return {
    sources: [],
    draw(context, size) {
      const atlas = tileAtlas('mario');
      context.imageSmoothingEnabled = false;
      if (tile === PIPE)
        drawTiles(context, 'mario', ['<>', '[]'], { left: 0, right: 2, top: 0, bottom: 2 }, size.width / 2);
      else drawPart(context, atlas.picture, cellRect(atlas.cellOf(tile)), { x: 0, y: 0, ...size });
    },
  };
}

function TileSwatch({ tile }: { readonly tile: string }): ReactNode {
  const chosen = useEditor((editor) => editor.tile === tile);
  const painter = useMemo(() => swatchOf(tile), [tile]);
  const key = MAIN_TILES.indexOf(tile) + 1;
  const shortcut = key > 0 ? String(key) : undefined;
  return <Swatch name={tileName(tile)} {...{ shortcut, chosen, painter }} onChoose={() => chooseTile(tile)} />;
}

const swatchesOf = (tiles: readonly string[]): ReactNode => tiles.map((tile) => <TileSwatch key={tile} tile={tile} />);

export function Tools(): ReactNode {
  return (
    <ToolColumn tools={Object.keys(TOOLS)} views={['route', 'grid', 'dangers', 'experience']}>
      <Swatches label="Tiles">{swatchesOf(MAIN_TILES)}</Swatches>
      <Fold title="More">
        <Swatches label="More tiles">{swatchesOf(MORE_TILES)}</Swatches>
      </Fold>
    </ToolColumn>
  );
}
