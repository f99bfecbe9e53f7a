import { joinSamples } from './pcm.ts';

export function hannWindow(size: number): Float32Array {
  return Float32Array.from({ length: size }, (_, index) => Math.sin((Math.PI * index) / size) ** 2);
}

/** Cuts a stream into overlapping frames, frame n being centred on sample n x hop, with silence beyond the ends. */
export class Framer {
  private held: Float32Array;

  constructor(
    private readonly size: number,
    private readonly hop: number,
    private readonly onFrame: (frame: Float32Array) => void,
  ) {
    this.held = new Float32Array(size / 2);
  }

  push(samples: Float32Array): void {
    const input = joinSamples([this.held, samples]);
    let start = 0;
    for (; start + this.size <= input.length; start += this.hop) this.onFrame(input.subarray(start, start + this.size));
    this.held = input.subarray(start);
  }

  finish(): void {
    this.push(new Float32Array(this.size / 2));
  }
}
