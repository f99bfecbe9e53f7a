import { create } from 'zustand';
import { type TileAtlas, tileAtlas } from '../../../shared/art/atlas.ts';
import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { Cell } from '../../../shared/level/rows.ts';
import type { GameOnOffer } from '../../../shared/maps/map-jobs.ts';
import { tileSetOfMap } from '../../../shared/maps/room-tiles.ts';
import type { MapVerdict } from '../../../shared/maps/verdict.ts';
import type { Point } from '../../canvas/drag.ts';
import { follower } from '../../shell/follow.ts';
import { documentAccess, useSession } from '../../shell/session.ts';
import { commandStore, together, watch } from '../../shell/stores.ts';
import { runJob } from '../../studio/client.ts';

export const open = documentAccess<'map'>();

/** The canvas shows this many tiles around the map, where a click adds a room. */
export const MARGIN = 2;
const VERDICT_REST_MILLISECONDS = 60;

export type ToolName = 'select' | 'rooms' | 'pan' | 'brush' | 'eraser' | 'box' | 'fill' | 'picker' | 'pin';

interface EditorState {
  readonly tool: ToolName;
  readonly tile: string;
  /** How many rooms a new layout gets. */
  readonly layoutRooms: number;
  readonly games: readonly GameOnOffer[];
}

export const useEditor = commandStore<EditorState>({ tool: 'select', tile: '', layoutRooms: 12, games: [] });

/** Where the pointer or the arrow keys are, in tiles of the map. */
export const useCursor = create<{ readonly point: Point | null; readonly byKeys: boolean }>(() => ({
  point: null,
  byKeys: false,
}));

export const cellAt = ({ x, y }: Point): Cell => ({ row: Math.floor(y), column: Math.floor(x) });

/** The chosen tile or, in a tile set without it, the ground. */
export function brushTile(map: MapDocument): string {
  const { bySymbol, tiles, empty } = tileSetOfMap(map);
  return (bySymbol.get(useEditor.getState().tile) ?? tiles.find(({ role }) => role === 'ground'))?.symbol ?? empty;
}

export function chooseTile(tile: string): void {
  useEditor.setState(({ tool }) => ({ tile, tool: tool === 'fill' || tool === 'box' ? tool : 'brush' }));
}

const ownAtlases = new WeakMap<object, TileAtlas>();

export function atlasOf({ tileSet, legend }: Pick<MapDocument, 'tileSet' | 'legend'>): TileAtlas {
  if (!legend) return tileAtlas(tileSet);
  const atlas = ownAtlases.get(legend) ?? tileAtlas(tileSet, legend);
  ownAtlases.set(legend, atlas);
  return atlas;
}

/** The last verdict, with the map that it is about. */
export const useVerdict = commandStore<{ readonly verdict?: MapVerdict; readonly map?: MapDocument }>({});

export function followVerdict(): () => void {
  useVerdict.setState({ verdict: undefined, map: undefined });
  const { update, stop } = follower('The map could not be checked', VERDICT_REST_MILLISECONDS, async (signal) => {
    const map = open.present();
    useVerdict.setState({ verdict: await runJob('checkMap', { map }, { signal }), map });
  });
  return together(
    watch(useSession, ({ history }) => [history.present], update),
    stop,
  );
}

export function followGames(): () => void {
  const { update, stop } = follower('The games could not be loaded', 0, async (signal) => {
    useEditor.setState({ games: await runJob('listMapGames', {}, { signal }) });
  });
  return together(
    watch(useSession, ({ history }) => [history.present.pack], update),
    stop,
  );
}
