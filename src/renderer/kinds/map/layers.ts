import { cellRect } from '../../../shared/art/atlas.ts';
import type { Rect } from '../../../shared/art/picture.ts';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { Cell } from '../../../shared/level/rows.ts';
import { cornerOf } from '../../../shared/maps/room-tiles.ts';
import { isUpright, type Side, sidesIn } from '../../../shared/maps/sides.ts';
import type { Camera } from '../../canvas/camera.ts';
import type { GridLayer } from '../../canvas/GridStage.tsx';
import { drawPart, drawTiles } from '../../canvas/pictures.ts';
import { useSession } from '../../shell/session.ts';
import { useTheme } from '../../shell/theme.ts';
import { atlasOf, brushTile, cellAt, MARGIN, open, useCursor, useEditor, useVerdict } from './state.ts';
import { layoutTarget, roomUnder } from './tools.ts';

type Context = CanvasRenderingContext2D;

const BADGE_HEIGHT = 16;

function roomRect(map: MapDocument, place: Cell, tile: number): Rect {
  const { row, column } = cornerOf(map, place);
  return { x: column * tile, y: row * tile, width: map.roomSize.columns * tile, height: map.roomSize.rows * tile };
}

/** A bar on the middle of one side of a room. */
function wallRect({ x, y, width, height }: Rect, side: Side, thickness: number, share: number): Rect {
  const [across, down] = isUpright(side) ? [thickness, height * share] : [width * share, thickness];
  const middle = { U: [0.5, 0], D: [0.5, 1], L: [0, 0.5], R: [1, 0.5] }[side];
  return { x: x + middle[0] * width - across / 2, y: y + middle[1] * height - down / 2, width: across, height: down };
}

function fill(context: Context, { x, y, width, height }: Rect, colour: string): void {
  context.fillStyle = colour;
  context.fillRect(x, y, width, height);
}

function outline(
  context: Context,
  { x, y, width, height }: Rect,
  colour: string,
  thickness = 2,
  dashes: number[] = [],
): void {
  context.strokeStyle = colour;
  context.lineWidth = thickness;
  context.setLineDash(dashes);
  context.strokeRect(x + thickness / 2, y + thickness / 2, width - thickness, height - thickness);
}

function badge(context: Context, room: Rect, line: number, text: string, colour: string): void {
  context.font = '600 11px "Inter Variable", sans-serif';
  context.textBaseline = 'middle';
  const width = Math.min(context.measureText(text).width + 8, room.width - 6);
  const box = { x: room.x + 3, y: room.y + 3 + line * (BADGE_HEIGHT + 2), width, height: BADGE_HEIGHT };
  fill(context, box, colour);
  context.fillStyle = useTheme.getState().panel;
  context.fillText(text, box.x + 4, box.y + BADGE_HEIGHT / 2 + 0.5, width - 8);
}

function roomsInView(map: MapDocument, { x, y, width, height, tile }: Camera): [number, Rect][] {
  const [left, top] = [x - MARGIN * tile, y - MARGIN * tile];
  return map.rooms
    .map((room, index): [number, Rect] => [index, roomRect(map, room, tile)])
    .filter(
      ([, box]) => box.x < left + width && box.x + box.width > left && box.y < top + height && box.y + box.height > top,
    );
}

export function drawRoom(context: Context, map: MapDocument, place: Cell, tile: number): void {
  const atlas = atlasOf(map);
  const { row, column } = cornerOf(map, place);
  fill(context, roomRect(map, place, tile), atlas.background);
  const area = { left: column, right: column + map.roomSize.columns, top: row, bottom: row + map.roomSize.rows };
  drawTiles(context, atlas, map.rows, area, tile);
}

function layer(
  id: string,
  sources: GridLayer['sources'],
  draw: (context: Context, map: MapDocument, camera: Camera) => void,
): GridLayer {
  return {
    id,
    sources: [useSession, ...sources],
    draw(context, camera) {
      // A last frame may be drawn after another kind of document has been opened.
      if (useSession.getState().shown.kind !== 'map') return;
      context.translate(MARGIN * camera.tile, MARGIN * camera.tile);
      draw(context, open.shown(), camera);
    },
  };
}

const tilesLayer = layer('tiles', [], (context, map, camera) => {
  for (const [index] of roomsInView(map, camera)) drawRoom(context, map, map.rooms[index], camera.tile);
});

function drawPins(context: Context, { pins }: MapDocument, tile: number): void {
  const size = Math.max(3, Math.round(tile * 0.3));
  const corners = pins.map(({ row, column }) => `M${(column + 1) * tile - size} ${row * tile}h${size}v${size}z`);
  context.fillStyle = useTheme.getState().accent;
  context.fill(new Path2D(corners.join('')));
}

const marksLayer = layer('marks', [useVerdict, useEditor], (context, map, camera) => {
  const { accent, danger, warning, text } = useTheme.getState();
  const judged = useVerdict.getState();
  const verdict = judged.map?.rooms.length === map.rooms.length ? judged.verdict : undefined;
  const rooms = roomsInView(map, camera);
  for (const [index, box] of rooms) {
    const isCutOff = verdict?.unreachable.includes(index);
    if (isCutOff) fill(context, box, '#0009');
    outline(context, box, '#ffffff22', 1);
    if (useSession.getState().selection.includes(index)) outline(context, box, accent, 3);
    const badges = [
      verdict?.start === index && (['Start', text] as const),
      map.rooms[index].locked && (['Locked', accent] as const),
      isCutOff && (['Unreachable', danger] as const),
    ].filter((each) => !!each);
    for (const [line, [words, colour]] of badges.entries()) badge(context, box, line, words, colour);
  }
  for (const [index, box] of useEditor.getState().tool === 'rooms' ? rooms : []) {
    for (const side of sidesIn(map.rooms[index].open)) fill(context, wallRect(box, side, 4, 0.3), '#fff');
  }
  for (const { room, side } of verdict?.problems ?? []) {
    outline(context, wallRect(roomRect(map, map.rooms[room], camera.tile), side, 6, 0.5), warning, 2, [4, 3]);
  }
  drawPins(context, map, camera.tile);
});

const cursorLayer = layer('cursor', [useCursor, useEditor], (context, map, { tile }) => {
  const { point, byKeys } = useCursor.getState();
  const { tool } = useEditor.getState();
  const { accent } = useTheme.getState();
  if (!point) return;
  const { row, column } = cellAt(point);
  const cell = { x: column * tile, y: row * tile, width: tile, height: tile };
  if (tool === 'rooms') {
    const { action, place, side } = layoutTarget(map, point);
    const box = roomRect(map, place, tile);
    if (action === 'add') outline(context, box, accent, 2, [6, 4]);
    if (side) fill(context, wallRect(box, side, 8, action === 'add' ? 0.3 : 0.8), accent);
  }
  const isOnTile = !['select', 'rooms', 'pan'].includes(tool) && roomUnder(map, point) >= 0;
  if (isOnTile && ['brush', 'box', 'fill'].includes(tool)) {
    const atlas = atlasOf(map);
    drawPart(context, atlas.picture, cellRect(atlas.cellOf(brushTile(map))), cell);
  }
  if (isOnTile || byKeys) outline(context, cell, accent, tile < 12 ? 1 : 2);
});

export const LAYERS = [tilesLayer, marksLayer, cursorLayer];
