import type { DangerSpot } from '../../../../shared/level/felt-difficulty.ts';
import { clamp, sum } from '../../../../shared/numbers.ts';
import { percent } from '../../../../shared/words.ts';
import { type Camera, visibleArea } from '../../../canvas/camera.ts';
import type { GridLayer } from '../../../canvas/GridStage.tsx';
import { useSession } from '../../../shell/session.ts';
import { useTheme } from '../../../shell/theme.ts';
import { isAsMeasured, useDangers } from '../model/measures.ts';

/** Spots of one kind share a label if they lie within so many columns of the first of them. */
const GROUP_COLUMNS = 3;
const SMALLEST_LABELLED_TILE = 16;
const LABEL_HEIGHT = 18;
const HEAT = '#ff2d55';

const rowOf = ({ row }: DangerSpot, { rows }: Camera): number => clamp(row, 0, rows - 1);

function drawHeat(context: CanvasRenderingContext2D, camera: Camera, spot: DangerSpot): void {
  const strength = Math.sqrt(Math.min(1, spot.damage));
  const radius = Math.max(6, camera.tile * (0.9 + 1.3 * strength));
  const [x, y] = [(spot.column + 0.5) * camera.tile, (rowOf(spot, camera) + 0.5) * camera.tile];
  const glow = context.createRadialGradient(x, y, 0, x, y, radius);
  glow.addColorStop(0, HEAT);
  glow.addColorStop(1, `${HEAT}00`);
  context.globalAlpha = 0.3 + 0.45 * strength;
  context.fillStyle = glow;
  context.fillRect(x - radius, y - radius, 2 * radius, Math.min(2 * radius, camera.rows * camera.tile - y + radius));
  context.globalAlpha = 1;
}

function groupsOf(spots: readonly DangerSpot[]): DangerSpot[][] {
  const groups: DangerSpot[][] = [];
  for (const spot of spots) {
    const last = groups.findLast(([first]) => first.kind === spot.kind);
    if (last && spot.column - last[0].column <= GROUP_COLUMNS) last.push(spot);
    else groups.push([spot]);
  }
  return groups;
}

interface Label {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** Draws a label and adds it to `drawn`, unless it would cover one of those. */
function drawLabel(
  context: CanvasRenderingContext2D,
  camera: Camera,
  group: readonly DangerSpot[],
  drawn: Label[],
): void {
  const { danger, panel } = useTheme.getState();
  const worst = group.reduce((most, spot) => (spot.damage > most.damage ? spot : most));
  const text = `${worst.kind === 'hole' ? 'Fall' : 'Hit'} ${percent(Math.min(1, sum(group.map(({ share }) => share))))}`;
  context.font = '600 11px "Inter Variable", sans-serif';
  const width = context.measureText(text).width + 12;
  // A fall is labelled in its hole, and a hit over the player's head, so the two seldom meet.
  const row = worst.kind === 'hole' ? rowOf(worst, camera) + 0.5 : Math.max(0.5, rowOf(worst, camera) - 1);
  const [x, y] = [(worst.column + 0.5) * camera.tile, row * camera.tile];
  const covers = (other: Label): boolean =>
    Math.abs(other.x - x) < (other.width + width) / 2 && Math.abs(other.y - y) < LABEL_HEIGHT;
  if (drawn.some(covers)) return;
  drawn.push({ x, y, width });
  context.beginPath();
  context.roundRect(x - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT, LABEL_HEIGHT / 2);
  context.fillStyle = danger;
  context.fill();
  context.fillStyle = panel;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillText(text, x, y + 0.5);
}

/** Where the human-like tester is hit or falls, and in what share of its runs. */
export const dangerLayer: GridLayer = {
  id: 'danger',
  sources: [useSession, useDangers],
  draw(context, camera) {
    const { result } = useDangers.getState();
    if (!result) return;
    const { left, right } = visibleArea(camera);
    const groups = groupsOf(result.spots).filter(
      ([{ column }]) =>
        column > left - 3 * GROUP_COLUMNS && column < right + GROUP_COLUMNS && isAsMeasured(result.segments, column),
    );
    for (const spot of groups.flat()) drawHeat(context, camera, spot);
    if (camera.tile < SMALLEST_LABELLED_TILE) return;
    const damageOf = (group: readonly DangerSpot[]): number => sum(group.map(({ damage }) => damage));
    const drawn: Label[] = [];
    for (const group of groups.sort((a, b) => damageOf(b) - damageOf(a))) drawLabel(context, camera, group, drawn);
  },
};
