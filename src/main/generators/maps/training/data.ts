import { ALL_LABELS } from '../../../../shared/maps/sides.ts';
import { range } from '../../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../../shared/random.ts';
import type { Choices, CvaeData } from '../../../learning/cvae.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import type { RoomModel } from '../model.ts';
import { type Example, examplesOf, type GameExamples } from './examples.ts';
import { labelled } from './prior.ts';

export const SPLICES = { count: 600, share: 0.65 };
/** A draw from the prior chooses among this many rooms. Too many, and all draws would settle on a few. */
const CHOICES = 40;
/** The share of draws from the prior that have a label which only splices have. */
const LACKING_SHARE = 0.25;

/** By the name of the game. */
export type Lessons = ReadonlyMap<string, GameExamples>;

export function lessonsOf(corpora: readonly GameCorpus[], seed: number): Lessons {
  const random = ({ game }: GameCorpus): Random => new Random(deriveSeed(seed, game.name));
  return new Map(corpora.map((corpus) => [corpus.game.name, examplesOf(corpus, SPLICES.count, random(corpus))]));
}

function byLabel(model: RoomModel, game: string, examples: readonly Example[]): Choices[] {
  return ALL_LABELS.map((label) => ({
    label: model.label({ [game]: 1 }, label),
    choices: examples.filter(({ open }) => open === label).map(({ canvas }) => canvas),
  })).filter(({ choices }) => choices.length > 0);
}

/** Every game is drawn from equally often, so that small ones are not drowned. */
export function dataOf(model: RoomModel, lessons: Lessons): CvaeData {
  const pools = [...lessons].map(([game, { rooms, mirrorImages, splices }]) => {
    const had = new Set(rooms.map(({ open }) => open));
    return {
      rooms: labelled(model, game, [...rooms, ...mirrorImages]),
      splices: labelled(model, game, splices),
      own: byLabel(model, game, rooms),
      lacking: byLabel(
        model,
        game,
        splices.filter(({ open }) => !had.has(open)),
      ),
    };
  });
  return {
    example: (random) => random.pick(random.pick(pools)[random.chance(SPLICES.share) ? 'splices' : 'rooms']),
    choices(random) {
      const { own, lacking } = random.pick(pools);
      const { label, choices } = random.pick(lacking.length > 0 && random.chance(LACKING_SHARE) ? lacking : own);
      return { label, choices: choices.length <= CHOICES ? choices : range(CHOICES).map(() => random.pick(choices)) };
    },
  };
}

export function eitherData(first: CvaeData, second: CvaeData, firstShare: number): CvaeData {
  const pick = (random: Random): CvaeData => (random.chance(firstShare) ? first : second);
  return { example: (random) => pick(random).example(random), choices: (random) => pick(random).choices(random) };
}
