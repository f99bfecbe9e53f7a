import type { RegenerateRequest } from './generated-level.ts';
import type { PlatformerDocument } from './platformer-document.ts';
import { widthOf } from './rows.ts';
import { layoutOf, pinsOf } from './segments.ts';

/** Asks for those segments at `indices` that are not locked. Write the answer back with `writeGenerated`. */
export function regenerateRequestOf(document: PlatformerDocument, indices: readonly number[]): RegenerateRequest {
  const { segments, curve, player, method, seed } = document;
  const chosen = new Set(indices);
  return {
    rows: layoutOf(segments).rows,
    segments: segments.map(({ rows, locked }, index) => ({
      width: widthOf(rows),
      locked,
      regenerate: chosen.has(index) && !locked,
    })),
    pins: pinsOf(segments),
    curve,
    player,
    method,
    seed,
    runSeed: seed,
  };
}
