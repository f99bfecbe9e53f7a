import type { Codec } from './containers/layout.ts';
import type { Pcm } from './pcm.ts';

interface Decoder {
  decode(bytes: Uint8Array): Pcm;
  flush?(): Pcm;
  free(): void;
}

const LIBRARIES: Readonly<Record<Codec, () => Promise<{ decoder(): Decoder | Promise<Decoder> }>>> = {
  wav: () => import('@audio/decode-wav'),
  aiff: () => import('@audio/decode-aiff'),
  mp3: () => import('@audio/decode-mp3'),
  flac: () => import('@audio/decode-flac'),
  vorbis: () => import('@audio/decode-vorbis'),
  opus: () => import('@audio/decode-opus'),
};

/** The libraries log each bad frame that they skip and cannot be told not to. */
function quietly<Result>(work: () => Result): Result {
  const { error, warn } = console;
  console.error = console.warn = (): void => {};
  try {
    return work();
  } finally {
    Object.assign(console, { error, warn });
  }
}

/** Decodes bytes as they come. What the decoder cannot make sense of is thrown as `fault` describes it. */
export async function* decodeBytes(
  codec: Codec,
  pieces: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  fault: () => Error,
): AsyncGenerator<Pcm> {
  const decoder = await (await LIBRARIES[codec]()).decoder();
  function* step(work: () => Pcm | undefined): Generator<Pcm> {
    let block: Pcm | undefined;
    try {
      block = quietly(work);
    } catch (cause) {
      throw Object.assign(fault(), { cause });
    }
    if (block?.channelData[0]?.length) yield block;
  }
  // A plain view, because the decoders count on `slice` to copy, which a Buffer's does not.
  const plain = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    for await (const piece of pieces) yield* step(() => decoder.decode(plain(piece)));
    yield* step(() => decoder.flush?.());
  } finally {
    decoder.free();
  }
}
