import { SEGMENT_WIDTH } from '../../../shared/level/difficulty.ts';
import type { GenerateRequest } from '../../../shared/level/generated-level.ts';
import { paceOf } from '../../../shared/players.ts';
import { deriveSeed, Random } from '../../../shared/random.ts';
import { NO_COLUMNS, openSite, type Site, seated } from '../segments/fitting.ts';
import { LevelBuilder } from '../segments/level-builder.ts';
import { isPlayableAfter } from '../segments/playability.ts';
import { proposeDrafts } from './candidates.ts';
import type { Piece } from './composer.ts';
import { CONTROLLER_MEMORY, Controller, PAPER_CONTROLLER } from './controller.ts';
import { type Archive, archiveAfter, EMPTY_ARCHIVE, randomLatent } from './designer.ts';
import { endsLevel, type OnPlaced } from './length.ts';
import type { PlatformerModels } from './models.ts';

/** Five times the training budget: here a segment must not be called unplayable just for being hard. */
const TEST_BUDGET = 30_000;

/** One draw from the policy, repaired. If the solver cannot pass it there is one more, which is used either way. */
export function paperPiece(
  models: PlatformerModels,
  site: Site,
  { archive, target }: { archive: Archive; target: number },
  random: Random,
): Piece & { readonly playable: boolean } {
  const draw = (): Piece & { readonly playable: boolean } => {
    const [{ raw, latents }] = proposeDrafts(models, { site, archive }, target, random, {
      count: 1,
      spread: 1,
      jitter: 0,
    });
    const strip = seated(raw, site, { repairer: models.repairer, random });
    const previous = site.before.subarray(-raw.length);
    const playable = isPlayableAfter(previous, strip, TEST_BUDGET);
    return { rows: site.toRows(strip), strip, raw, target, archive: latents.reduce(archiveAfter, archive), playable };
  };
  const first = draw();
  return first.playable ? first : draw();
}

/** OPARL's online loop. Each target is chosen while the segment before is still being played. */
export function buildByPaper(
  models: PlatformerModels,
  request: GenerateRequest,
  onPlaced?: OnPlaced,
): LevelBuilder<ReturnType<typeof paperPiece>> {
  const random = new Random(deriveSeed(request.seed, 'paper'));
  const builder = new LevelBuilder<ReturnType<typeof paperPiece>>(request.player, request.seed);
  const firstArchive = archiveAfter(EMPTY_ARCHIVE, randomLatent(random));

  while (!builder.placed.at(-1)?.isLast) {
    const index = builder.placed.length;
    const playing = builder.placed.at(-1);
    const timings = builder.placed
      .slice(-1 - CONTROLLER_MEMORY, -1)
      .map(({ piece, startSeconds, endSeconds }) => ({ target: piece.target, seconds: endSeconds - startSeconds }));
    const controller = new Controller(request.curve, timings, PAPER_CONTROLLER);
    const startSeconds = playing ? playing.startSeconds + controller.estimateSeconds(playing.piece.target) : 0;
    const target = controller.nextTarget(startSeconds, playing?.piece.target, random);
    const isLast = endsLevel(request, index, builder.seconds + paceOf(request.player));
    const site = openSite(SEGMENT_WIDTH, playing?.piece.strip ?? NO_COLUMNS, isLast);
    const piece = paperPiece(models, site, { archive: playing?.piece.archive ?? firstArchive, target }, random);
    const placed = builder.attempt(piece, isLast);
    builder.push(placed);
    onPlaced?.(placed, index);
  }
  return builder;
}
