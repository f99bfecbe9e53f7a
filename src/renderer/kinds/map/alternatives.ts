import { TILE_SIZE } from '../../../shared/art/atlas.ts';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { Area } from '../../../shared/level/shapes.ts';
import type { MapAlternative } from '../../../shared/maps/map-jobs.ts';
import { cornerOf } from '../../../shared/maps/room-tiles.ts';
import { counted } from '../../../shared/words.ts';
import type { AlternativesSource } from '../../shell/alternatives/source.ts';
import { runJob } from '../../studio/client.ts';
import { drawRoom } from './layers.ts';

/** The tiles that the varied rooms span. */
function areaOf({ map, rooms }: MapAlternative): Area {
  const corners = rooms.map((index) => cornerOf(map, map.rooms[index]));
  const [rows, columns] = [corners.map(({ row }) => row), corners.map(({ column }) => column)];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  return {
    row,
    column,
    height: Math.max(...rows) - row + map.roomSize.rows,
    width: Math.max(...columns) - column + map.roomSize.columns,
  };
}

export const mapAlternatives: AlternativesSource<MapDocument, MapAlternative> = {
  find(map, { indices, around, seed, count, variety }, { signal, onFound }) {
    const found: MapAlternative[] = [];
    const onProgress = (_: number, alternative?: MapAlternative): void => {
      if (alternative) found.push(alternative);
      onFound(found);
    };
    const request = { map, rooms: indices, around: around?.map, seed, count, variety };
    return runJob('findMapAlternatives', request, { signal, onProgress });
  },
  apply: (_, { map }) => map,
  factsOf: ({ quality, distance }) => ({
    quality,
    distance,
    captions: [counted(distance, 'tile differs', 'tiles differ')],
  }),
  aspectOf: (alternative) => areaOf(alternative).width / areaOf(alternative).height,
  draw(context, { width }, alternative) {
    const { map, rooms } = alternative;
    const area = areaOf(alternative);
    // Whole pixels for each tile leave no seams, so the rooms are drawn large and then shrunk as one picture.
    const tile = Math.min(TILE_SIZE, Math.ceil((2 * devicePixelRatio * width) / area.width));
    const picture = Object.assign(document.createElement('canvas'), {
      width: area.width * tile,
      height: area.height * tile,
    });
    const large = picture.getContext('2d') as CanvasRenderingContext2D;
    large.imageSmoothingEnabled = false;
    large.translate(-area.column * tile, -area.row * tile);
    for (const index of rooms) drawRoom(large, map, map.rooms[index], tile);
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, width, (width * area.height) / area.width);
  },
};
