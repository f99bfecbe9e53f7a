import { RATE } from './instruments.mjs';

/** Delays in samples with no common factor, so that their echoes blur into a room. */
const ROOM_DELAYS = [1423, 1607, 1789, 1993, 2221, 2477];
const DIFFUSION_DELAYS = [241, 557];

function reverberate(dry, stretch) {
  const wet = new Float32Array(dry.length);
  for (const delay of ROOM_DELAYS) {
    const line = new Float32Array(delay + stretch);
    let dull = 0;
    for (let index = 0; index < dry.length; index++) {
      const slot = index % line.length;
      wet[index] += line[slot] / ROOM_DELAYS.length;
      dull += 0.55 * (line[slot] - dull);
      line[slot] = dry[index] + 0.85 * dull;
    }
  }
  for (const delay of DIFFUSION_DELAYS) {
    const line = new Float32Array(delay);
    for (let index = 0; index < wet.length; index++) {
      const held = line[index % delay];
      line[index % delay] = wet[index] + 0.5 * held;
      wet[index] = held - 0.5 * line[index % delay];
    }
  }
  return wet;
}

export class Mixer {
  constructor(seconds) {
    const track = () => new Float32Array(Math.ceil(seconds * RATE));
    this.drums = [track(), track()];
    this.tones = [track(), track()];
    this.room = track();
    this.ducking = track().fill(1);
  }

  add(samples, seconds, { level, pan = 0, room = 0, drum = false }) {
    const [left, right] = drum ? this.drums : this.tones;
    const start = Math.round(seconds * RATE);
    for (let index = 0; index < samples.length && start + index < left.length; index++) {
      const sample = samples[index] * level;
      left[start + index] += sample * (1 - pan);
      right[start + index] += sample * (1 + pan);
      this.room[start + index] += sample * room;
    }
  }

  /** Dips everything but the drums, to make room for a kick. */
  duck(seconds, depth) {
    const start = Math.round(seconds * RATE);
    for (let index = 0; index < 0.4 * RATE; index++) {
      this.ducking[start + index] *= 1 - depth * Math.min(1, index / 150) * Math.exp(-index / RATE / 0.08);
    }
  }

  /** Interleaved stereo, softly limited. */
  master() {
    const { length } = this.room;
    const output = new Float32Array(2 * length);
    for (const side of [0, 1]) {
      const wet = reverberate(this.room, 31 * side);
      for (let index = 0; index < length; index++) {
        const mix = this.drums[side][index] + (this.tones[side][index] + wet[index]) * this.ducking[index];
        output[2 * index + side] = 0.88 * Math.tanh(mix) * Math.min(1, (length - index) / RATE);
      }
    }
    return output;
  }
}
