import type { Rows } from '../../../../shared/level/rows.ts';
import { tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import { ALL_LABELS } from '../../../../shared/maps/sides.ts';
import { range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, canvasOf, withHeight } from '../canvas.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import { blankMap } from '../generate.ts';
import type { RoomModel, Weights } from '../model.ts';
import { rowsOfTiles } from '../rooms/palette.ts';
import { Workshop } from '../workshop.ts';

export interface Sample {
  readonly canvas: Canvas;
  readonly open: string;
}

/** As the paper does: each of some random latent vectors, decoded with each of the 16 labels. */
export function sampleRooms(model: RoomModel, games: Weights, latents: number, rows: number, random: Random): Sample[] {
  const labels = ALL_LABELS.map((open) => model.label(games, open));
  return range(latents).flatMap(() => {
    const latent = random.normals(model.cvae.latents);
    const canvases = model.draw(
      labels.map(() => latent),
      labels,
    );
    return canvases.map((canvas, index) => ({ canvas: withHeight(canvas, rows), open: ALL_LABELS[index] }));
  });
}

export function corpusRooms({ game, segments }: GameCorpus, rows: number): Sample[] {
  const tileSet = tileSetOfMap(game);
  return segments.map((segment) => ({ canvas: withHeight(canvasOf(segment.rows, tileSet), rows), open: segment.open }));
}

/** Writes rooms in a game's own symbols. */
export function speller(model: RoomModel, game: string, random: Random): (canvas: Canvas) => Rows {
  const settings = { games: [{ game, weight: 1 }], blend: 'mix', method: 'paper', seed: 0 } as const;
  const map = blankMap(model, settings, [{ row: 0, column: 0, open: '', locked: false }]);
  const { palette } = new Workshop(model, map, map.rooms);
  return (canvas) => rowsOfTiles(palette.spell(canvas, game, { [game]: 1 }, random));
}
