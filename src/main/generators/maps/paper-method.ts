import { withDoorways } from '../../../shared/maps/doorways.ts';
import type { Random } from '../../../shared/random.ts';
import { KIND, withHeight } from './canvas.ts';
import type { RoomModel } from './model.ts';
import { rowsOfTiles, tilesOf } from './rooms/palette.ts';
import type { Order } from './studio-method.ts';
import type { Workshop } from './workshop.ts';

/** The published method: one random latent vector for each room, with each game's bit set by chance, and no checks. */
export function* paperRooms(
  model: RoomModel,
  workshop: Workshop,
  orders: readonly Order[],
  random: Random,
): Generator<void> {
  for (const { index, lead } of orders) {
    const { palette, open, weights, pins } = workshop.briefFor(index, lead);
    const chosen = Object.keys(weights).filter((game) => game === lead.name || random.chance(weights[game]));
    const bits = Object.fromEntries(chosen.map((game) => [game, 1]));
    const [canvas] = model.draw([random.normals(model.cvae.latents)], [model.label(bits, open)]);
    const drawn = palette.spell(withHeight(canvas, palette.size.rows), lead.name, bits, random);
    const door = String.fromCharCode(palette.tile(lead.name, KIND.door));
    const tiles =
      lead.tileSet === 'zelda' ? tilesOf(withDoorways(rowsOfTiles(drawn), palette.size, door, door)) : drawn;
    for (const [cell, tile] of pins) tiles[cell] = tile;
    workshop.put(index, tiles, lead);
    yield;
  }
}
