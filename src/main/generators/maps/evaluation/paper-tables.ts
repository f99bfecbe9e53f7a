import { sidesIn } from '../../../../shared/maps/sides.ts';
import { mean, range } from '../../../../shared/numbers.ts';
import type { Random } from '../../../../shared/random.ts';
import { type Canvas, fingerprint, KIND } from '../canvas.ts';
import { doorsOf, type PublishedGame } from '../corpus/published-games.ts';
import type { GameCorpus } from '../corpus/segments.ts';
import type { RoomModel } from '../model.ts';
import { rowsOfTiles } from '../rooms/palette.ts';
import { type Classifier, crossValidate, fitForest } from './forest.ts';
import { densityOf, energyDistance, type Point, type Spread, spreadOf, symmetryOf } from './measures.ts';
import { corpusRooms, type Sample, sampleRooms, speller } from './samples.ts';

export interface Effort {
  /** Latent vectors for each game; a blend takes a fifth as many for each of its game labels. */
  readonly samples: number;
  readonly trees: number;
  readonly random: Random;
}

/** Tables I, IV and V. Shares are in percent, and null where a game lacks no label. */
export interface GameFigures {
  readonly classifier: number | null;
  readonly exactIn: number;
  readonly admissibleIn: number;
  readonly admissibleOut: number | null;
  /** The same, were the rooms drawn without regard to their labels. */
  readonly chance: { readonly exactIn: number; readonly admissibleIn: number };
  readonly density: Spread;
  readonly symmetry: Spread;
  readonly novelIn: number;
  readonly novelOut: number | null;
  readonly novel: number;
}

const percentOf = <Item>(items: readonly Item[], holds: (item: Item) => boolean): number =>
  100 * mean(items.map((item) => Number(holds(item))));

/** Folds get fewer trees than the forest that judges, since there are ten of them. */
const foldTrees = (trees: number): number => Math.ceil(trees / 5);

export function gameFigures(model: RoomModel, name: PublishedGame, corpus: GameCorpus, effort: Effort): GameFigures {
  const { samples, trees, random } = effort;
  const { roomRows } = corpus.game;
  const spell = speller(model, name, random);
  const examples = corpusRooms(corpus, roomRows).map(({ canvas, open }) => ({ canvas, answer: open }));
  const classify: Classifier =
    name === 'zelda'
      ? (canvases) => canvases.map((canvas) => doorsOf(spell(canvas)))
      : fitForest(examples, trees, random);
  const drawn = sampleRooms(model, { [name]: 1 }, samples, roomRows, random);
  const answers = classify(drawn.map(({ canvas }) => canvas));
  const judged = drawn.map((sample, index) => ({ ...sample, seen: answers[index] }));
  const own = new Set(examples.map(({ answer }) => answer));
  const [inside, outside] = [true, false].map((isIn) => judged.filter(({ open }) => own.has(open) === isIn));
  const shuffled = random.shuffled(inside).map(({ seen }, index) => ({ ...inside[index], seen }));

  type Judged = (typeof judged)[number];
  const isExact = ({ open, seen }: Judged): boolean => open === seen;
  const isAdmissible = ({ open, seen }: Judged): boolean => sidesIn(open).every((side) => seen.includes(side));
  const isNovel = ({ canvas }: Sample): boolean => !model.fingerprints.has(fingerprint(canvas));
  const rooms = inside.map(({ canvas }) => spell(canvas));
  const byLatent = (values: number[]): Spread =>
    spreadOf(range(samples).map((index) => mean(values.slice(index * own.size, (index + 1) * own.size))));
  return {
    classifier: name === 'zelda' ? null : 100 * crossValidate(examples, foldTrees(trees), random),
    exactIn: percentOf(inside, isExact),
    admissibleIn: percentOf(inside, isAdmissible),
    admissibleOut: outside.length > 0 ? percentOf(outside, isAdmissible) : null,
    chance: { exactIn: percentOf(shuffled, isExact), admissibleIn: percentOf(shuffled, isAdmissible) },
    density: byLatent(rooms.map((rows) => densityOf(rows, name))),
    symmetry: byLatent(rooms.map(symmetryOf)),
    novelIn: percentOf(inside, isNovel),
    novelOut: outside.length > 0 ? percentOf(outside, isNovel) : null,
    novel: percentOf(judged, isNovel),
  };
}

/** Tables II and III, and Figure 3. */
export interface BlendFigures {
  readonly classifier: number;
  /** For each game label: the percentage of rooms taken for each game, and their E-distance from each game's own. */
  readonly labels: readonly { readonly label: string; readonly shares: number[]; readonly eDistances: number[] }[];
}

const LOOSE: readonly number[] = [KIND.empty, KIND.hazard, KIND.enemy, KIND.item];
const MOST_POINTS = 300;

/** Density and symmetry by kinds of tile, since a blended room is in no one game's symbols. */
function pointsOf(rooms: readonly { canvas: Canvas }[], random: Random): Point[] {
  return random
    .shuffled(rooms)
    .slice(0, MOST_POINTS)
    .map(({ canvas }) => [
      canvas.filter((kind) => !LOOSE.includes(kind)).length / canvas.length,
      symmetryOf(rowsOfTiles(canvas)),
    ]);
}

export function blendFigures(model: RoomModel, corpora: readonly GameCorpus[], effort: Effort): BlendFigures {
  const { samples, trees, random } = effort;
  const names = corpora.map(({ game }) => game.name);
  const rows = Math.max(...corpora.map(({ game }) => game.roomRows));
  const originals = corpora.map((corpus) =>
    corpusRooms(corpus, rows).map(({ canvas }) => ({ canvas, answer: corpus.game.name })),
  );
  const classify = fitForest(originals.flat(), trees, random);
  const points = originals.map((rooms) => pointsOf(rooms, random));
  const labels = range(2 ** names.length).map((bits) => {
    const label = bits.toString(2).padStart(names.length, '0');
    const games = Object.fromEntries(names.map((name, index) => [name, Number(label[index])]));
    const drawn = sampleRooms(model, games, Math.ceil(samples / 5), rows, random);
    const answers = classify(drawn.map(({ canvas }) => canvas));
    const own = pointsOf(drawn, random);
    return {
      label,
      shares: names.map((name) => percentOf(answers, (answer) => answer === name)),
      eDistances: points.map((others) => energyDistance(own, others)),
    };
  });
  return { classifier: 100 * crossValidate(originals.flat(), foldTrees(trees), random), labels };
}
