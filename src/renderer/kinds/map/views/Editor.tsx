import type { ReactNode } from 'react';
import { widthOf } from '../../../../shared/level/rows.ts';
import { GridStage } from '../../../canvas/GridStage.tsx';
import { hover, onCanvasKey, press } from '../canvas-input.ts';
import { LAYERS } from '../layers.ts';
import { MARGIN, open, useEditor } from '../state.ts';
import { TOOLS } from '../tools.ts';

export function Editor(): ReactNode {
  const columns = open.useShown(({ rows }) => widthOf(rows));
  const rows = open.useShown((map) => map.rows.length);
  const tool = useEditor((editor) => editor.tool);
  return (
    <GridStage
      label="Map. Arrows move the cursor, Enter uses the tool, and Shift with the arrows drags it."
      columns={columns + 2 * MARGIN}
      rows={rows + 2 * MARGIN}
      layers={LAYERS}
      cursor={TOOLS[tool].cursor}
      onPress={press}
      onHover={hover}
      onKey={onCanvasKey}
    />
  );
}
