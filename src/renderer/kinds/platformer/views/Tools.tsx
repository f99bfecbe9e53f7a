import { ChevronDown, ChevronRight } from 'lucide-react';
import { Collapsible, Toolbar } from 'radix-ui';
import { type ReactNode, useMemo, useState } from 'react';
import { cellRect, tileAtlas } from '../../../../shared/art/atlas.ts';
import { PIPE } from '../../../../shared/level/shapes.ts';
import { Drawing, type Painter } from '../../../canvas/Drawing.tsx';
import { drawPart, drawTiles } from '../../../canvas/pictures.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { keepFocus, Tip } from '../../../widgets/Tip.tsx';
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

function Swatch({ tile }: { readonly tile: string }): ReactNode {
  const chosen = useEditor((editor) => editor.tile === tile);
  const painter = useMemo(() => swatchOf(tile), [tile]);
  const key = MAIN_TILES.indexOf(tile) + 1;
  return (
    <Tip text={tileName(tile)} shortcut={key > 0 ? String(key) : undefined}>
      <Toolbar.Button
        className="swatch"
        aria-label={tileName(tile)}
        aria-pressed={chosen}
        onMouseDown={keepFocus}
        onClick={() => chooseTile(tile)}
      >
        <Drawing painter={painter} />
      </Toolbar.Button>
    </Tip>
  );
}

function Swatches({ label, tiles }: { readonly label: string; readonly tiles: readonly string[] }): ReactNode {
  return (
    <Toolbar.Root className="tool-grid" aria-label={label}>
      {tiles.map((tile) => (
        <Swatch key={tile} tile={tile} />
      ))}
    </Toolbar.Root>
  );
}

export function Tools(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <div className="tool-grid">
        {Object.keys(TOOLS).map((name) => (
          <CommandButton key={name} id={`tool.${name}`} />
        ))}
      </div>
      <hr />
      <Swatches label="Tiles" tiles={MAIN_TILES} />
      <Collapsible.Root open={open} onOpenChange={setOpen}>
        <Collapsible.Trigger className="quiet fold" onMouseDown={keepFocus}>
          {open ? <ChevronDown /> : <ChevronRight />} More
        </Collapsible.Trigger>
        <Collapsible.Content>
          <Swatches label="More tiles" tiles={MORE_TILES} />
        </Collapsible.Content>
      </Collapsible.Root>
      <div className="tool-grid at-foot">
        {['route', 'grid', 'dangers', 'experience', 'zoomOut', 'zoomIn'].map((name) => (
          <CommandButton key={name} id={`view.${name}`} />
        ))}
      </div>
    </>
  );
}
