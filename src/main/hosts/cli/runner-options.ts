import { InvalidArgumentError, Option } from 'commander';
import { ELEMENT_KINDS } from '../../../shared/games/runner/level.ts';
import { DEFAULT_MIX, type ElementMix } from '../../../shared/games/runner/mix.ts';
import { CHART_NOTES } from '../../../shared/training/charts.ts';
import type { NoteRange } from '../../generators/runner/presses/midi.ts';
import { numberBetween, wholeNumberBetween } from './options.ts';

/** Where Debian's fretsonfire-songs packages install. */
const DEBIAN_SONGS = '/usr/share/games/fretsonfire/data/songs';

export interface ChartFlags {
  readonly corpus: string;
  readonly notes: NoteRange;
}

function parseNotes(text: string): NoteRange {
  const [lowest, highest = lowest, ...rest] = text.split(/[,-]/).map(wholeNumberBetween(0, 127));
  if (rest.length > 0 || lowest > highest) throw new InvalidArgumentError('Give the lower note first, as in 72,76.');
  return [lowest, highest];
}

function parseMix(text: string): ElementMix {
  const shares = text.split(',').map((part) => {
    const [kind, share = ''] = part.split(/[:=]/).map((word) => word.trim());
    if (!ELEMENT_KINDS.some((known) => known === kind)) {
      throw new InvalidArgumentError(`Give shares of ${ELEMENT_KINDS.join(', ')}, as in green:0.2,bullet:0.1.`);
    }
    return [kind, numberBetween(0, 1)(share)];
  });
  return { ...DEFAULT_MIX, ...Object.fromEntries(shares) };
}

export function notesOption(): Option {
  return new Option('--notes <low,high>', 'the MIDI notes to take as presses').argParser(parseNotes);
}

export function mixOption(): Option {
  return new Option('--mix <kind:share,...>', 'the share of frames for each kind of element')
    .argParser(parseMix)
    .default(DEFAULT_MIX, ELEMENT_KINDS.map((kind) => `${kind}:${DEFAULT_MIX[kind]}`).join(','));
}

export function chartsOption(flags: string): Option {
  return new Option(flags, 'song folders, each with audio and a notes.mid').default(DEBIAN_SONGS);
}

export function chartOptions(): Option[] {
  return [chartsOption('--corpus <folder>'), notesOption().default(CHART_NOTES, CHART_NOTES.join(','))];
}
