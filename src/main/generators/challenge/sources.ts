import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { shippedFile } from '../../files/locations.ts';
import { modelFolder } from '../../learning/model-store.ts';
import { Booster } from '../segments/booster.ts';
import { cleaned } from '../segments/cleaning.ts';
import { latentOfDifficulty } from '../segments/column-alphabet.ts';
import { type Corpus, readCorpus } from '../segments/corpus.ts';
import { solveAfter } from '../segments/playability.ts';
import { GROUND, GROUND_ROW, HEIGHT, type Strip } from '../segments/strip.ts';

export type Sources = Pick<Corpus, 'levels' | 'credit' | 'key'>;

const BOOSTER_SEGMENTS = 40;
const HARDEST_SEGMENT = 0.6;

/** Segments by the booster that have no odd spot, and that the solver passes. */
function verifiedSegments(booster: Booster, random: Random): Strip[] {
  const runUp = new Uint8Array(6 * HEIGHT).map((_, cell) => (cell % HEIGHT === GROUND_ROW ? GROUND : 0));
  const latents = range(10 * BOOSTER_SEGMENTS).map(() =>
    random.uniforms(booster.latentSize, -1, 1).fill(latentOfDifficulty(random.between(0, HARDEST_SEGMENT)), 0, 1),
  );
  const segments: Strip[] = [];
  for (const segment of booster.decode(latents).map((strip) => cleaned(strip))) {
    if (segments.length === BOOSTER_SEGMENTS || booster.patterns.oddSpots(segment).odd.length > 0) continue;
    if (solveAfter(runUp, segment, 0).verdict === 'playable') segments.push(segment);
  }
  return segments;
}

/** What the legal patterns come from when the user gives no corpus. */
export async function ownSources(random: Random): Promise<Sources> {
  const starters = await readCorpus(shippedFile('assets', 'starter-levels'));
  const segments = verifiedSegments(await Booster.load(modelFolder('booster')), random);
  return {
    levels: [...starters.levels, ...segments],
    credit: `Tilesong's ${starters.levels.length} starter levels, and ${segments.length} segments by its booster that the solver passed`,
    key: starters.key,
  };
}
