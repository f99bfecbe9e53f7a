import type { MapDocument } from '../level/map-document.ts';
import { newPlatformer, type PlatformerDocument, type Segment } from '../level/platformer-document.ts';
import { newMap } from '../level/rooms.ts';
import { type Rows, sliceColumns, widthOf } from '../level/rows.ts';
import { cutIntoSegments, difficultiesOf, layoutOf, segmentOf } from '../level/segments.ts';
import { coveringSegments } from './editors/segment-marks.ts';
import type { Level } from './level.ts';

export function levelOfDocument(document: PlatformerDocument | MapDocument): Level {
  if (document.kind === 'map')
    return { game: document.tileSet, legend: document.legend, rows: document.rows, document };
  const { song, seed, pack, player, method, curve, curveSettings } = document;
  const { rows, columns } = layoutOf(document.segments);
  const difficulties = difficultiesOf(document.segments);
  const segments = document.segments.map((segment, index) => ({
    column: columns[index],
    width: widthOf(segment.rows),
    difficulty: difficulties[index],
  }));
  return {
    game: 'mario',
    rows,
    segments,
    songPath: song?.path,
    curve: curve ?? undefined,
    curveSettings,
    seed,
    pack,
    player,
    method,
    document,
  };
}

/** Puts new tiles under the locks and pins of the segments that a level was read with, if they still fit it. */
function refilled(segments: readonly Segment[], rows: Rows): Segment[] | undefined {
  const { columns, width, height } = layoutOf(segments);
  if (width !== widthOf(rows) || height !== rows.length) return undefined;
  return segments.map((segment, index) => ({
    ...segment,
    rows: sliceColumns(rows, columns[index], widthOf(segment.rows)),
  }));
}

export function platformerOfLevel(level: Level): PlatformerDocument {
  const { rows, document, songPath, curve, pack = document?.pack } = level;
  const marked = coveringSegments(level.segments ?? [], widthOf(rows));
  const fresh = newPlatformer(
    (document?.kind === 'platformer' ? refilled(document.segments, rows) : undefined) ??
      marked?.map(({ column, width }) => segmentOf(sliceColumns(rows, column, width))) ??
      cutIntoSegments(rows),
  );
  const {
    seed = fresh.seed,
    player = fresh.player,
    method = fresh.method,
    curveSettings = fresh.curveSettings,
  } = level;
  const song = songPath === undefined ? null : { path: songPath };
  return { ...fresh, song, seed, pack, player, method, curveSettings, curve: curve ? { drawn: [], ...curve } : null };
}

export function mapOfLevel(level: Level): MapDocument {
  const { rows, document } = level;
  const fits =
    document?.kind === 'map' && document.rows.length === rows.length && widthOf(document.rows) === widthOf(rows);
  return fits ? { ...document, rows } : newMap(rows, level);
}
