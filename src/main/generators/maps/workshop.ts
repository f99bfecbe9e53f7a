import { InputError } from '../../../shared/errors.ts';
import type { MapDocument, Room } from '../../../shared/level/map-document.ts';
import type { Rows } from '../../../shared/level/rows.ts';
import { withDoorways } from '../../../shared/maps/doorways.ts';
import { BLOCKED } from '../../../shared/maps/movement.ts';
import { cornerOf, placeOf, roomIndexAt, rowsOfRoom, withRoomRows } from '../../../shared/maps/room-tiles.ts';
import { beside, cellsAlong, OPPOSITE, type Side, sidesIn } from '../../../shared/maps/sides.ts';
import { type Survey, surveyRoom } from '../../../shared/maps/survey.ts';
import { sum } from '../../../shared/numbers.ts';
import { type Canvas, COLUMNS, fingerprint } from './canvas.ts';
import type { LearntGame, RoomModel, Weights } from './model.ts';
import type { Brief, Edge } from './rooms/brief.ts';
import { Palette, rowsOfTiles, type Tiles, tilesOf } from './rooms/palette.ts';
import { welcoming } from './spelling.ts';

/** A room's mix of games, as shares that add up to 1. */
export function weightsOf(map: Pick<MapDocument, 'games'>, room?: Room): Weights {
  const mix = [room?.games ?? [], map.games].map((games) => games.filter(({ weight }) => weight > 0));
  const games = mix.find(({ length }) => length > 0);
  if (!games) throw new InputError('no game has a share of the map; give at least one some weight');
  const total = sum(games.map(({ weight }) => weight));
  return Object.fromEntries(games.map(({ game, weight }) => [game, weight / total]));
}

interface Standing {
  readonly tiles: Tiles;
  readonly canvas: Canvas;
  readonly fingerprint: string;
  survey?: Survey;
}

/** A map while some of its rooms are being made. */
export class Workshop {
  readonly map: MapDocument;
  readonly palette: Palette;
  private readonly standing = new Map<number, Standing>();
  private readonly copies = new Map<string, number>();
  private readonly pins = new Map<number, Map<number, number>>();
  private readonly leads = new Map<number, LearntGame>();

  /** The map's tile set grows to hold the games of the rooms `worked` on. */
  constructor(model: RoomModel, before: MapDocument, worked: readonly Room[]) {
    const names = worked.flatMap((room) => [...Object.keys(weightsOf(before, room)), room.game ?? []].flat());
    const games = [...new Set(names)].map((name) => model.game(name));
    const { map, spellings } = welcoming(before, games);
    this.map = map;
    this.palette = new Palette(map, spellings, games);
    for (const [index, room] of map.rooms.entries()) {
      const rows = rowsOfRoom(map, room);
      this.put(index, tilesOf(map.tileSet === 'zelda' ? withDoorways(rows, map.roomSize, 'D') : rows));
    }
    for (const pin of map.pins) {
      const place = placeOf(map, pin);
      const [index, corner] = [roomIndexAt(map, place), cornerOf(map, place)];
      const cell = (pin.row - corner.row) * COLUMNS + pin.column - corner.column;
      this.pins.set(index, (this.pins.get(index) ?? new Map()).set(cell, map.rows[pin.row].charCodeAt(pin.column)));
    }
  }

  room(index: number): Readonly<Standing> | undefined {
    return this.standing.get(index);
  }

  holds(print: string): boolean {
    return (this.copies.get(print) ?? 0) > 0;
  }

  /** Takes a room out, so that its neighbours need not fit it. */
  remove(index: number): void {
    const old = this.standing.get(index);
    if (old) this.copies.set(old.fingerprint, (this.copies.get(old.fingerprint) ?? 0) - 1);
    this.standing.delete(index);
  }

  put(index: number, tiles: Tiles, lead?: LearntGame, survey?: Survey): void {
    this.remove(index);
    const canvas = this.palette.canvasOf(tiles);
    const print = fingerprint(canvas);
    this.standing.set(index, { tiles, canvas, fingerprint: print, survey });
    this.copies.set(print, (this.copies.get(print) ?? 0) + 1);
    if (lead) this.leads.set(index, lead);
  }

  briefFor(index: number, lead: LearntGame): Brief {
    const room = this.map.rooms[index];
    return {
      palette: this.palette,
      open: room.open,
      lead,
      weights: this.map.blend === 'turns' ? { [lead.name]: 1 } : weightsOf(this.map, room),
      edges: Object.fromEntries(sidesIn(room.open).map((side) => [side, this.edgeBeyond(room, side)])),
      pins: this.pins.get(index) ?? new Map(),
    };
  }

  /** A room as the map's text has it. */
  rowsOf(tiles: Tiles, pins?: Brief['pins']): Rows {
    const rows = rowsOfTiles(tiles);
    if (this.map.tileSet !== 'zelda') return rows;
    const walled = tilesOf(withDoorways(rows, this.map.roomSize, 'W'));
    for (const [cell, tile] of pins ?? []) walled[cell] = tile;
    return rowsOfTiles(walled);
  }

  /** The map with every room that was put in with a lead game. */
  result(): MapDocument {
    const { rooms } = this.map;
    const made = [...this.standing].filter(([index]) => this.leads.has(index));
    return {
      ...withRoomRows(
        this.map,
        made.map(([index, { tiles }]) => [rooms[index], this.rowsOf(tiles, this.pins.get(index))]),
      ),
      rooms: rooms.map((room, index) =>
        this.leads.has(index) ? { ...room, game: this.leads.get(index)?.name } : room,
      ),
    };
  }

  private edgeBeyond(room: Room, side: Side): Edge | undefined {
    const index = roomIndexAt(this.map, beside(room, side));
    const next = this.standing.get(index);
    if (!next) return undefined;
    next.survey ??= surveyRoom(this.palette.terrainOf(next.tiles), this.map.rooms[index].open);
    const tiles = cellsAlong(this.palette.size, OPPOSITE[side]).map((cell) => next.tiles[cell]);
    const gaps = [...tiles.keys()].filter((at) => !(this.palette.traits[tiles[at]] & BLOCKED));
    // A room made by hand may have an opening that works one way only, which is still the best place to meet it.
    const ways = [next.survey.ways[OPPOSITE[side]], gaps].find(({ length }) => length > 0);
    return ways && { tiles, ways };
  }
}
