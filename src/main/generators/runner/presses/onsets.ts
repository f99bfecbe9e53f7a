import { SPECTRA_PER_SECOND } from '../../../audio/spectrogram.ts';
import { beatFinder, combMean } from './beat.ts';
import type { Levels } from './levels.ts';
import { fluxByRegister, meanOfSeries } from './novelty.ts';
import { highestBetween, movingMean, standOut } from './series.ts';

/** A moment at which the button might be pressed, described for the SVM. */
export interface Moment {
  readonly seconds: number;
  readonly features: readonly number[];
}

export interface Onset extends Moment {
  /** Whether it stands so far above its surroundings that anyone would hear a hit. */
  readonly isClear: boolean;
}

/** In frames: the spans that hear attacks, new notes and new chords. */
const SPANS = { attack: 2, note: 10, chord: 24 };
const SURROUNDINGS = Math.round(2 * SPECTRA_PER_SECOND);
const LEAST_DEVIATION = 0.02;
const PEAK_RADIUS = 3;
const LEAST_ATTACK = 0.03;
/** An attack's strength over the usual around it: the least that counts, and the least that is a clear hit. */
const LEAST_CONTRAST = 1.25;
const CLEAR_CONTRAST = 2.7;

/** Each comb's shift and step in beats, and its teeth on either side: on and off the beat, the half bar and the bar. */
const COMBS = [
  [0, 0.5, 8],
  [0, 1, 8],
  [0.5, 1, 8],
  [0, 2, 4],
  [1, 2, 4],
  [0, 4, 3],
];

/** The peaks of spectral flux, each with its strength in six registers and how well it sits in the metre. */
export function onsetsOf(levels: Levels): Onset[] {
  const salience = (flux: Float32Array): Float32Array => standOut(flux, SURROUNDINGS, LEAST_DEVIATION);
  const [attacks, notes, chords] = Object.values(SPANS).map((span) => fluxByRegister(levels, span));
  const attack = meanOfSeries(attacks);
  const usualAttack = movingMean(attack, SURROUNDINGS);
  const registers = [...attacks, ...notes].map(salience);
  const wholes = [attack, meanOfSeries(notes), meanOfSeries(chords)].map(salience);
  const beatAt = beatFinder(wholes[0]);

  const onsets: Onset[] = [];
  attack.forEach((strength, frame) => {
    if (strength < Math.max(LEAST_ATTACK, LEAST_CONTRAST * usualAttack[frame])) return;
    if (strength < highestBetween(attack, frame - PEAK_RADIUS, frame + PEAK_RADIUS)) return;
    const beat = beatAt(frame);
    const strengths = registers.map((series) => highestBetween(series, frame - 1, frame + 1));
    const metre = wholes.flatMap((series) =>
      COMBS.map(([shift, step, teeth]) => combMean(series, frame + shift * beat, step * beat, teeth)),
    );
    onsets.push({
      seconds: frame / SPECTRA_PER_SECOND,
      features: [...strengths, ...metre],
      isClear: strength > CLEAR_CONTRAST * usualAttack[frame],
    });
  });
  return onsets;
}
