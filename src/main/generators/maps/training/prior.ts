import { roundTo } from '../../../../shared/numbers.ts';
import type { Labelled } from '../../../learning/cvae.ts';
import { fingerprint } from '../canvas.ts';
import type { LearntGame, RoomModel } from '../model.ts';
import type { Example, GameExamples } from './examples.ts';

export function labelled(model: RoomModel, game: string, examples: readonly Example[]): Labelled[] {
  return examples.map(({ canvas, open }) => ({ cells: canvas, label: model.label({ [game]: 1 }, open) }));
}

/** Centres the mixture on the splices, so that a model holds the code of no room of its corpus if it can help it. */
export function priorOf(model: RoomModel, game: LearntGame, splices: readonly Example[]): LearntGame['prior'] {
  const distinct = [...new Map(splices.map((splice) => [fingerprint(splice.canvas), splice]))];
  const novel = distinct.filter(([print]) => !model.fingerprints.has(print));
  const examples = (novel.length > 0 ? novel : distinct).map(([, splice]) => splice);
  const centres = model.cvae.encode(labelled(model, game.name, examples));
  return examples.map(({ open }, index) => ({
    open,
    centre: Array.from(centres[index], (value) => roundTo(value, 2)),
  }));
}

/** What a model draws of a game now, as examples that keep it from forgetting that game. */
export function rehearsalOf(model: RoomModel, { name, prior }: LearntGame): GameExamples {
  const labels = prior.map(({ open }) => model.label({ [name]: 1 }, open));
  const canvases = model.draw(
    prior.map(({ centre }) => Float32Array.from(centre)),
    labels,
  );
  const rooms = canvases.map((canvas, index) => ({ canvas, open: prior[index].open }));
  return { rooms, mirrorImages: [], splices: rooms };
}
