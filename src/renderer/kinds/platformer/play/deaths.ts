import type { Cell, Rows } from '../../../../shared/level/rows.ts';
import { layoutOf, segmentAt } from '../../../../shared/level/segments.ts';
import type { GridLayer } from '../../../canvas/GridStage.tsx';
import { useSession } from '../../../shell/session.ts';
import { commandStore } from '../../../shell/stores.ts';
import { useTheme } from '../../../shell/theme.ts';
import { drawSprite } from '../drawing/actors.ts';
import { level } from '../model/level.ts';

/** A death belongs to the tiles of its segment: it moves with them, and goes when they are changed. */
const useDeaths = commandStore<{ readonly cells: WeakMap<Rows, readonly Cell[]> }>({ cells: new WeakMap() });

export function markDeaths(deaths: readonly Cell[]): void {
  const { segments } = level.present();
  const { cells } = useDeaths.getState();
  for (const { row, column } of deaths) {
    const index = segmentAt(segments, column);
    const { rows } = segments[index];
    cells.set(rows, [...(cells.get(rows) ?? []), { row, column: column - layoutOf(segments).columns[index] }]);
  }
  useDeaths.setState({ cells });
}

export const clearDeaths = (): void => useDeaths.setState({ cells: new WeakMap() });
export const hasDeaths = (): boolean =>
  level.present().segments.some(({ rows }) => useDeaths.getState().cells.has(rows));

function drawDeath(context: CanvasRenderingContext2D, { row, column }: Cell, count: number, tile: number): void {
  const { danger, panel } = useTheme.getState();
  const [x, y] = [(column + 0.5) * tile, (row + 0.5) * tile];
  context.beginPath();
  context.arc(x, y, Math.max(4, tile / 2), 0, 2 * Math.PI);
  context.fillStyle = danger;
  context.fill();
  if (tile < 16) return;
  drawSprite(context, tile * 0.75, {
    sprite: 'player-small-hurt',
    feet: { x: (column + 0.5) / 0.75, y: (row + 0.82) / 0.75 },
  });
  if (count === 1) return;
  context.font = '700 12px "Inter Variable", sans-serif';
  context.textAlign = 'center';
  context.lineWidth = 3;
  context.strokeStyle = panel;
  context.strokeText(`×${count}`, x, y - tile / 2 - 4);
  context.fillText(`×${count}`, x, y - tile / 2 - 4);
}

export const deathsLayer: GridLayer = {
  id: 'deaths',
  sources: [useSession, useDeaths],
  draw(context, { tile }) {
    const { segments } = level.shown();
    for (const [index, { rows }] of segments.entries()) {
      const cells = useDeaths.getState().cells.get(rows) ?? [];
      for (const { row, column } of cells) {
        const count = cells.filter((other) => other.row === row && other.column === column).length;
        drawDeath(context, { row, column: column + layoutOf(segments).columns[index] }, count, tile);
      }
    }
  },
};
