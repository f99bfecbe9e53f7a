// Each instrument returns one mono note as samples.
export const RATE = 44_100;
const TAU = 2 * Math.PI;

const hertz = (pitch) => 440 * 2 ** ((pitch - 69) / 12);
const decay = (time, seconds) => Math.exp(-time / seconds);
const gate = (time, length, attack, release) =>
  Math.min(1, time / attack) * (time < length ? 1 : decay(time - length, release));

function render(seconds, sample) {
  const samples = new Float32Array(Math.ceil(seconds * RATE));
  for (let index = 0; index < samples.length; index++) {
    samples[index] = sample(index / RATE) * Math.min(1, (samples.length - index) / 200);
  }
  return samples;
}

let noiseState = 1;
function noise() {
  noiseState = (noiseState * 48_271) % 2_147_483_647;
  return noiseState / 2 ** 30 - 1;
}

/** A resonant two-pole low-pass filter whose cutoff may change with every sample. */
function lowPass(damping = 1.2) {
  let band = 0;
  let low = 0;
  return (input, cutoff) => {
    const g = Math.tan((Math.PI * Math.min(cutoff, 18_000)) / RATE);
    const first = (band + g * (input - low)) / (1 + g * (g + damping));
    const second = low + g * first;
    band = 2 * first - band;
    low = 2 * second - low;
    return second;
  };
}

function noiseBetween(damping) {
  const [upper, lower] = [lowPass(damping), lowPass()];
  return (low, high) => {
    const sample = upper(noise(), high);
    return sample - lower(sample, low);
  };
}

/** A sawtooth whose corner is rounded, so that it does not alias. */
function saw() {
  let phase = (noise() + 1) / 2;
  return (frequency) => {
    const step = frequency / RATE;
    phase = (phase + step) % 1;
    const nearness = phase < step ? 1 - phase / step : phase > 1 - step ? (1 - phase) / step - 1 : 0;
    return 2 * phase - 1 + nearness * Math.abs(nearness);
  };
}

function detunedSaws(spreads) {
  const saws = spreads.map(saw);
  return (frequency) =>
    saws.reduce((total, next, index) => total + next(frequency * (1 + spreads[index])), 0) / saws.length;
}

export function kick() {
  return render(0.4, (time) => {
    const phase = 48 * time + 3.4 * (1 - decay(time, 0.025));
    return Math.tanh(1.6 * Math.sin(TAU * phase) * decay(time, 0.11)) + 0.25 * noise() * decay(time, 0.003);
  });
}

export function snare() {
  const rattle = noiseBetween();
  return render(
    0.3,
    (time) => rattle(900, 9000) * decay(time, 0.06) + 0.6 * Math.sin(TAU * 190 * time) * decay(time, 0.04),
  );
}

export function cymbal(seconds) {
  const hiss = noiseBetween();
  return render(6 * seconds, (time) => hiss(7000, 13_000) * decay(time, seconds));
}

export function riser(seconds) {
  const wind = noiseBetween(0.4);
  return render(seconds, (time) => wind(200, 400 * 20 ** (time / seconds)) * (time / seconds) ** 2);
}

export function bass(pitch, seconds) {
  const [wave, filter, frequency] = [saw(), lowPass(0.9), hertz(pitch)];
  return render(seconds + 0.1, (time) => {
    const growl = filter(wave(frequency), 260 + 1500 * decay(time, 0.08));
    return (growl + 0.6 * Math.sin(TAU * frequency * time)) * gate(time, seconds, 0.004, 0.02);
  });
}

export function pad(pitch, seconds, cutoff) {
  const [wave, filter, frequency] = [detunedSaws([-0.005, 0, 0.006]), lowPass(), hertz(pitch)];
  return render(seconds + 1, (time) => filter(wave(frequency), cutoff) * gate(time, seconds, 0.25, 0.22));
}

export function pluck(pitch, cutoff) {
  const [wave, filter, frequency] = [detunedSaws([-0.002, 0.002]), lowPass(0.8), hertz(pitch)];
  return render(0.5, (time) => filter(wave(frequency), 300 + cutoff * decay(time, 0.07)) * gate(time, 0, 0.002, 0.12));
}

/** An electric piano: a sine wave modulated by another, less as the note dies. */
export function keys(pitch, seconds) {
  const frequency = hertz(pitch);
  return render(seconds + 0.6, (time) => {
    const angle = TAU * frequency * time;
    const tine = 0.12 * Math.sin(7 * angle) * decay(time, 0.05);
    const tone = Math.sin(angle + 1.5 * decay(time, 0.35) * Math.sin(angle));
    return (tone + tine) * decay(time, 0.8) * gate(time, seconds, 0.003, 0.12);
  });
}

export function lead(pitch, seconds) {
  const [wave, filter, frequency] = [detunedSaws([-0.007, -0.002, 0.002, 0.007]), lowPass(0.9), hertz(pitch)];
  return render(seconds + 0.2, (time) => {
    const vibrato = 1 + 0.006 * Math.min(1, time / 0.5) * Math.sin(TAU * 5.5 * time);
    const tone = filter(wave(frequency * vibrato), 2600 + 4500 * decay(time, 0.12));
    return tone * (0.7 + 0.3 * decay(time, 0.1)) * gate(time, seconds, 0.004, 0.04);
  });
}
