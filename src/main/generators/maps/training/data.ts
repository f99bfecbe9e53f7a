import { ALL_LABELS } from '../../../../shared/maps/sides.ts';
import { mean, range } from '../../../../shared/numbers.ts';
import { deriveSeed, Random } from '../../../../shared/random.ts';
import type { CvaeData, Group } from '../../../learning/cvae.ts';
import { COLUMNS } from '../canvas.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import type { RoomModel } from '../model.ts';
import { type Example, examplesOf, type GameExamples } from './examples.ts';
import { labelled } from './prior.ts';

export const SPLICES = { count: 600, share: 0.65 };
/** At most this many rooms share out a label's prior. A short run cannot keep more of them apart. */
const GROUP_SIZE = 12;
/** The share of draws from the prior that have a label which only splices have. */
const LACKING_SHARE = 0.25;
const DETAIL_OF_ONE_TICKET = 20;

/** By the name of the game. */
export type Lessons = ReadonlyMap<string, GameExamples>;

export function lessonsOf(corpora: readonly GameCorpus[], seed: number): Lessons {
  const random = ({ game }: GameCorpus): Random => new Random(deriveSeed(seed, game.name));
  return new Map(corpora.map((corpus) => [corpus.game.name, examplesOf(corpus, SPLICES.count, random(corpus))]));
}

function byLabel(model: RoomModel, game: string, examples: readonly Example[]): Group[] {
  return ALL_LABELS.flatMap((label) => {
    const all = examples.filter(({ open }) => open === label);
    const count = Math.min(GROUP_SIZE, all.length);
    const members = range(count).map((index) => all[Math.floor((index * all.length) / count)].canvas);
    return count === 0 ? [] : [{ label: model.label({ [game]: 1 }, label), members }];
  });
}

/** The cells that differ from the one above or before. A room with more of them takes longer to learn. */
function detailOf({ canvas }: Example): number {
  return canvas.filter((kind, cell) => cell > COLUMNS && (kind !== canvas[cell - 1] || kind !== canvas[cell - COLUMNS]))
    .length;
}

/** Examples come from every game equally often, so that small ones are not drowned. The prior goes by their detail. */
export function dataOf(model: RoomModel, lessons: Lessons): CvaeData {
  const pools = [...lessons].map(([game, { rooms, mirrorImages, splices }]) => {
    const had = new Set(rooms.map(({ open }) => open));
    return {
      rooms: labelled(model, game, [...rooms, ...mirrorImages]),
      splices: labelled(model, game, splices),
      tickets: Math.ceil((mean(rooms.map(detailOf)) / DETAIL_OF_ONE_TICKET) ** 2) || 1,
      own: byLabel(model, game, rooms),
      lacking: byLabel(
        model,
        game,
        splices.filter(({ open }) => !had.has(open)),
      ),
    };
  });
  const lottery = pools.flatMap((pool) => range(pool.tickets).map(() => pool));
  return {
    groups: pools.flatMap(({ own, lacking }) => [...own, ...lacking]),
    example: (random) => random.pick(random.pick(pools)[random.chance(SPLICES.share) ? 'splices' : 'rooms']),
    group(random) {
      const { own, lacking } = random.pick(lottery);
      return random.pick(lacking.length > 0 && random.chance(LACKING_SHARE) ? lacking : own);
    },
  };
}

export function eitherData(first: CvaeData, second: CvaeData, firstShare: number): CvaeData {
  const pick = (random: Random): CvaeData => (random.chance(firstShare) ? first : second);
  return {
    groups: [...first.groups, ...second.groups],
    example: (random) => pick(random).example(random),
    group: (random) => pick(random).group(random),
  };
}
