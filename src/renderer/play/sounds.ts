import { useEnvironment } from '../shell/environment.ts';

/** A wave, the pitches in hertz that it glides from and to, its length and its delay in seconds. */
type Note = readonly [wave: OscillatorType, from: number, to: number, seconds: number, delay?: number];

function arpeggio(wave: OscillatorType, step: number, pitches: readonly number[]): Note[] {
  return pitches.map((pitch, index) => [wave, pitch, pitch, 2.5 * step, index * step]);
}

const SOUNDS = {
  jump: [['triangle', 240, 560, 0.13]],
  coin: arpeggio('sine', 0.045, [1175, 1760]),
  stomp: [
    ['sine', 220, 55, 0.16],
    ['triangle', 660, 330, 0.05],
  ],
  bump: [['triangle', 150, 80, 0.09]],
  shatter: [
    ['sawtooth', 190, 45, 0.14],
    ['square', 83, 40, 0.18],
  ],
  shoot: [['sawtooth', 900, 250, 0.08]],
  grow: arpeggio('triangle', 0.05, [294, 440, 587, 740, 880]),
  hurt: arpeggio('square', 0.06, [440, 311, 220]),
  die: [
    ['sawtooth', 420, 50, 0.4],
    ['sine', 130, 40, 0.25],
  ],
  win: arpeggio('triangle', 0.11, [440, 587, 740, 659, 880, 1175]),
} satisfies Record<string, readonly Note[]>;

export type Sound = keyof typeof SOUNDS;

/** Quiet enough to sit under a song. The bright waves sound louder, so they get less. */
const VOLUMES: Partial<Record<OscillatorType, number>> = { sine: 0.16, triangle: 0.16, square: 0.04, sawtooth: 0.06 };
const ATTACK_SECONDS = 0.004;

let context: AudioContext | undefined;

export function playSound(sound: Sound): void {
  if (!useEnvironment.getState().settings.gameSounds) return;
  context ??= new AudioContext();
  // A context that began before the user's first key press is suspended.
  if (context.state === 'suspended') context.resume();
  const notes: readonly Note[] = SOUNDS[sound];
  for (const [type, from, to, seconds, delay = 0] of notes) {
    const start = context.currentTime + delay;
    const oscillator = new OscillatorNode(context, { type });
    const envelope = new GainNode(context, { gain: 0 });
    oscillator.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + seconds);
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(VOLUMES[type] ?? 0, start + ATTACK_SECONDS)
      .exponentialRampToValueAtTime(0.002, start + seconds);
    oscillator.connect(envelope).connect(context.destination);
    oscillator.start(start);
    oscillator.stop(start + seconds);
  }
}
