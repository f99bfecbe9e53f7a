import type { ReactNode } from 'react';
import { backdropFigures, elementFigures, GROUND_Y } from '../../../../shared/games/runner/drawing.ts';
import { spansOf } from '../../../../shared/games/runner/level.ts';
import type { Painter } from '../../../canvas/Drawing.tsx';
import { Swatch, Swatches, ToolColumn } from '../../../widgets/tools.tsx';
import { drawFigures } from '../drawing/figures.ts';
import { STAMPS, type Stamp, stampName, useEditor } from '../editing/editor-state.ts';

/** How many cells a swatch spans, and how far above the ground its top is. */
const VIEWS = { green: [1.6, 1.8], bullet: [1.6, 1.8], hole: [3, 1], block: [4, 3.5] } as const;

function swatchOf(stamp: Stamp): Painter {
  const element = { ...stamp, frame: 0, y: stamp.kind === 'green' || stamp.kind === 'bullet' ? 1 / 32 : 0 };
  const [cells, top] = VIEWS[stamp.kind];
  return {
    sources: [],
    draw(context, { width }) {
      context.scale(width / cells, width / cells);
      context.translate((cells - spansOf(element).length) / 2, top - GROUND_Y);
      drawFigures(context, [...backdropFigures(-2, 4), ...elementFigures(element)]);
    },
  };
}

const SWATCHES = STAMPS.map(swatchOf);

export function Tools(): ReactNode {
  const tool = useEditor((editor) => editor.tool);
  return (
    <ToolColumn tools={['select', 'press', 'eraser']}>
      <Swatches label="Elements">
        {STAMPS.map((stamp, index) => (
          <Swatch
            key={stampName(stamp)}
            name={stampName(stamp)}
            shortcut={String(index + 1)}
            chosen={tool === stamp}
            painter={SWATCHES[index]}
            onChoose={() => useEditor.setState({ tool: stamp })}
          />
        ))}
      </Swatches>
    </ToolColumn>
  );
}
