import { bass, cymbal, keys, kick, lead, pad, pluck, riser, snare } from './instruments.mjs';
import { Mixer } from './mixer.mjs';

const BEATS_PER_MINUTE = 120;
/** A sixteenth note, in which all times below are counted. */
const STEP = 15 / BEATS_PER_MINUTE;
const BAR = 16 * STEP;

// B minor, G, D, A.
const CHORDS = [
  { root: 35, notes: [59, 62, 66, 69] },
  { root: 31, notes: [59, 62, 67, 71] },
  { root: 38, notes: [57, 62, 66, 69] },
  { root: 33, notes: [57, 61, 64, 69] },
];

// Eight bars of pitch:length; pitch 0 is a rest.
const THEME = [
  '78:3 74:3 71:2 0:2 74:2 76:2 78:2',
  '79:3 78:3 74:8 0:2',
  '78:3 74:3 69:2 0:2 74:2 78:2 81:2',
  '76:10 0:2 73:2 76:2',
  '78:3 74:3 71:2 0:2 78:2 81:2 83:2',
  '83:3 81:3 79:6 78:2 79:2',
  '81:3 78:3 74:4 76:2 78:4',
  '76:3 73:3 69:8 0:2',
].map((bar) => bar.split(' ').map((note) => note.split(':').map(Number)));

const ARPEGGIO = [0, 2, 1, 3, 2, 0, 3, 1];
const everyStep = (gap, from = 0) => Array.from({ length: Math.ceil((16 - from) / gap) }, (_, n) => from + n * gap);

/** The parts, each of which plays one bar. */
function band(mixer, barNumber, themeBar) {
  const { root, notes } = CHORDS[themeBar % 4];
  const play = (samples, step, options) => mixer.add(samples, barNumber * BAR + step * STEP, options);
  const hit = (sound, steps, options) => {
    for (const step of steps) play(sound(), step, { ...options, drum: true });
  };
  return {
    pads(level, cutoff) {
      for (const [voice, pitch] of [root + 12, ...notes].entries()) {
        play(pad(pitch, BAR, cutoff), 0, { level, pan: [0, -0.5, 0.5, -0.3, 0.3][voice], room: 0.4 });
      }
    },
    arpeggio(level, cutoff, gap) {
      for (const [index, step] of everyStep(gap).entries()) {
        play(pluck(notes[ARPEGGIO[index % 8]], cutoff), step, { level, pan: index % 2 ? 0.4 : -0.4, room: 0.4 });
      }
    },
    melody(instrument, level, shift = 0) {
      let step = 0;
      for (const [pitch, length] of THEME[themeBar % 8]) {
        if (pitch > 0) {
          const note = instrument(pitch + shift, length * STEP * 0.9);
          play(note, step, { level, room: 0.35 });
          play(note, step + 3, { level: level * 0.15, pan: -0.7, room: 0.5 });
        }
        step += length;
      }
    },
    bassLine(level, steps, length) {
      for (const step of steps) play(bass(root + (step === 14 ? 12 : 0), length * STEP), step, { level });
    },
    kicks(level, steps) {
      hit(kick, steps, { level });
      for (const step of steps) mixer.duck(barNumber * BAR + step * STEP, 0.8 * level);
    },
    snares: (level, steps) => hit(snare, steps, { level, room: 0.25 }),
    hats: (level, steps, seconds = 0.018) => hit(() => cymbal(seconds), steps, { level, pan: 0.25 }),
    crash: (level) => hit(() => cymbal(0.5), [0], { level, pan: -0.2, room: 0.3 }),
    rise: (level, bars) => play(riser(bars * BAR), 0, { level, room: 0.4 }),
    lastChord(level) {
      for (const [voice, pitch] of [root + 12, ...notes, 71].entries()) {
        play(keys(pitch, BAR), voice / 3, { level, room: 0.6 });
      }
    },
  };
}

function intro(parts, bar) {
  parts.pads(0.05, 650 + 50 * bar);
  parts.melody(keys, 0.12, -12);
  if (bar < 4) return;
  parts.arpeggio(0.08, 1200, 2);
  parts.kicks(0.25, [0, 8]);
  parts.hats(0.05, everyStep(4, 2));
  parts.bassLine(0.09, [0, 6, 8], 2);
}

function build(parts, bar) {
  parts.pads(0.07 + 0.015 * bar, 1000 + 500 * bar);
  parts.arpeggio(0.12 + 0.04 * bar, 1800 + 1200 * bar, 1);
  parts.kicks(0.34 + 0.06 * bar, bar < 3 ? everyStep(4) : [0, 4, 8]);
  parts.bassLine(0.12 + 0.03 * bar, everyStep(4, 2), 1.5);
  parts.snares(0.13 + 0.04 * bar, everyStep([4, 4, 2, 1][bar]));
  if (bar === 0) parts.rise(0.3, 4);
}

const drop = (force) => (parts, bar) => {
  parts.pads(0.13 * force, 3200);
  parts.arpeggio(0.15 * force, 4000, 1);
  parts.melody(lead, 0.55 * force);
  parts.kicks(0.7 * force, everyStep(4));
  parts.snares(0.45 * force, bar % 4 === 3 ? [4, 12, 14, 15] : [4, 12]);
  parts.hats(0.13, everyStep(4, 2), 0.05);
  parts.bassLine(0.3 * force, [0, 3, 6, 8, 11, 14], 1.7);
  if (bar % 4 === 0) parts.crash(0.25);
  if (force < 1) return;
  parts.melody(lead, 0.3, -12);
  parts.hats(0.08, everyStep(2, 1));
};

function rest(parts, bar) {
  if (bar === 0) parts.crash(0.12);
  parts.pads(0.06, 800);
  parts.melody(keys, 0.13);
  parts.bassLine(0.05, [0], 14);
}

function outro(parts, bar) {
  const level = 1 - bar / 5;
  if (bar === 0) parts.crash(0.15);
  parts.pads(0.09 * level, 1800 * level);
  parts.melody(keys, 0.2 * level, -12);
  parts.arpeggio(0.12 * level, 2000 * level, 2);
  parts.kicks(0.45 * level ** 2, [0, 8]);
  parts.bassLine(0.15 * level, [0, 6, 8], 2);
}

const SECTIONS = [
  { bars: 8, play: intro },
  { bars: 4, play: build },
  { bars: 8, play: drop(0.85) },
  { bars: 4, play: rest },
  { bars: 4, play: build },
  { bars: 8, play: drop(1) },
  { bars: 4, play: outro },
  { bars: 1, play: (parts) => parts.lastChord(0.06) },
];

/** The whole song as interleaved stereo samples. */
export function performSong() {
  const mixer = new Mixer(SECTIONS.reduce((total, { bars }) => total + bars * BAR, 1));
  let barNumber = 0;
  for (const { bars, play } of SECTIONS) {
    for (let bar = 0; bar < bars; bar++) play(band(mixer, barNumber++, bar), bar);
  }
  return mixer.master();
}
