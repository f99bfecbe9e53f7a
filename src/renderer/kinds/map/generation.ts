import type { MapDocument } from '../../../shared/level/map-document.ts';
import type { Cell } from '../../../shared/level/rows.ts';
import { randomLayout } from '../../../shared/maps/layout.ts';
import { withLayout, withoutRooms, withRoomAt, withWall } from '../../../shared/maps/map-edits.ts';
import { roomIndexAt } from '../../../shared/maps/room-tiles.ts';
import { beside, type Side, sidesIn } from '../../../shared/maps/sides.ts';
import { Random } from '../../../shared/random.ts';
import { nextSeed } from '../../shell/commands/document-commands.ts';
import { select, warnOfLock } from '../../shell/selection.ts';
import { useSession } from '../../shell/session.ts';
import { runTask } from '../../shell/tasks.ts';
import { runJob } from '../../studio/client.ts';
import { open } from './state.ts';

/** A map with its layout changed, and the rooms whose tiles must follow. */
interface Plan {
  readonly map: MapDocument;
  readonly remake?: readonly number[];
  readonly mend?: readonly number[];
}

type Planner = (map: MapDocument) => Plan | undefined;

const TASK = { slot: 'document', label: 'Making rooms', failure: 'The rooms could not be made' };

/** Starts again if the designer edits meanwhile, so that no stroke is lost. */
async function carryOut(step: string, planner: Planner, seed: number): Promise<boolean> {
  const base = open.present();
  const plan = planner(base);
  if (!plan) return false;
  const { map, remake = [], mend = [] } = plan;
  const result = await runTask(TASK, async (control) => {
    const endPreview = open.preview('layout', (present) => (present === base ? map : present));
    return runJob('makeRooms', { map, remake, mend, seed }, control).finally(endPreview);
  });
  if (!result) return false;
  if (open.present() !== base) return carryOut(step, planner, seed);
  open.edit(step, () => result);
  return true;
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** Plans take turns, so that quick clicks on the layout all count. Each is one step of history. */
function inTurn(step: string, planner: Planner, seed = nextSeed()): Promise<boolean> {
  const { opening } = useSession.getState();
  const turn = lastTurn.then(() => useSession.getState().opening === opening && carryOut(step, planner, seed));
  lastTurn = turn.catch(() => undefined);
  return turn;
}

export const generateMap = (seed: number): Promise<boolean> =>
  inTurn('generation', (map) => ({ map, remake: [...map.rooms.keys()] }), seed);

export const regenerateRooms = (remake: readonly number[], seed: number): Promise<boolean> =>
  inTurn('regeneration', (map) => ({ map, remake }), seed);

export const mendRooms = (mend: readonly number[]): Promise<boolean> => inTurn('mending', (map) => ({ map, mend }));

export async function newLayout(count: number): Promise<void> {
  const seed = nextSeed();
  const planner: Planner = (before) => {
    const map = withLayout(before, randomLayout(count, before.method, new Random(seed)));
    return { map, remake: [...map.rooms.keys()] };
  };
  if (await inTurn('new layout', planner, seed)) select([]);
}

export async function addRoom(place: Cell, joinedAt?: Side): Promise<void> {
  const isAdded = await inTurn('new room', (before) => {
    const map = withRoomAt(before, place, joinedAt);
    const room = map.rooms[before.rooms.length];
    if (!room) return undefined;
    return {
      map,
      remake: [before.rooms.length],
      mend: sidesIn(room.open).map((side) => roomIndexAt(map, beside(room, side))),
    };
  });
  if (isAdded) select([open.present().rooms.length - 1]);
}

export async function removeRooms(indices: readonly number[]): Promise<void> {
  const isRemoved = await inTurn('removal', (before) => {
    const gone = indices.filter((index) => before.rooms[index]?.locked === false);
    const map = withoutRooms(before, gone);
    if (map === before) return undefined;
    const kept = before.rooms.filter((_, index) => !gone.includes(index));
    return { map, mend: [...kept.keys()].filter((index) => kept[index].open !== map.rooms[index].open) };
  });
  if (isRemoved) select([]);
}

export function toggleWall(place: Cell, side: Side): Promise<boolean> {
  return inTurn('change of wall', (before) => {
    const rooms = [place, beside(place, side)].map((each) => roomIndexAt(before, each));
    if (rooms[0] < 0) return undefined;
    const map = withWall(before, rooms[0], side, !before.rooms[rooms[0]].open.includes(side));
    if (map !== before) return { map, mend: rooms.filter((index) => index >= 0) };
    warnOfLock(rooms);
    return undefined;
  });
}
