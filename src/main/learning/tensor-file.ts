import { crc32 } from 'node:zlib';
import { z } from 'zod';
import { InputError } from '../../shared/errors.ts';
import { parseJson } from '../../shared/formats/text.ts';

export interface NamedArray {
  readonly shape: readonly number[];
  readonly values: Float32Array;
}
export type Arrays = Record<string, NamedArray>;

/** How many bits each stored weight takes. Below 32, weights are whole numbers with one scale per output. */
export type Precision = 8 | 16 | 32;

const TYPES = { F32: Float32Array, I16: Int16Array, I8: Int8Array } as const;
const SCALE_SUFFIX = ':scale';
const LENGTH_BYTES = 8;

const count = z.int().nonnegative();
const entrySchema = z.object({
  dtype: z.enum(['F32', 'I16', 'I8']),
  shape: z.array(count),
  data_offsets: z.tuple([count, count]),
});
const headerSchema = z
  .object({ __metadata__: z.object({ tilesong: z.string(), crc32: z.string() }) })
  .catchall(entrySchema);

interface Stored {
  readonly dtype: keyof typeof TYPES;
  readonly shape: readonly number[];
  readonly data: Float32Array | Int16Array | Int8Array;
}

function quantise(name: string, { shape, values }: NamedArray, precision: Precision): [string, Stored][] {
  if (precision === 32 || shape.length < 2) return [[name, { dtype: 'F32', shape, data: values }]];
  const scales = new Float32Array(shape[shape.length - 1]);
  const largest = 2 ** (precision - 1) - 1;
  values.forEach((value, index) => {
    scales[index % scales.length] = Math.max(scales[index % scales.length], Math.abs(value) / largest);
  });
  const dtype = precision === 8 ? 'I8' : 'I16';
  const data = new TYPES[dtype](values.map((value, index) => Math.round(value / (scales[index % scales.length] || 1))));
  return [
    [name, { dtype, shape, data }],
    [name + SCALE_SUFFIX, { dtype: 'F32', shape: [scales.length], data: scales }],
  ];
}

/** Changed weights would still load, and make nonsense. */
function checksumOf(metadata: string, bodies: readonly Uint8Array[]): string {
  return String(bodies.filter(({ length }) => length > 0).reduce((value, body) => crc32(body, value), crc32(metadata)));
}

/** Writes arrays and a JSON value in the safetensors format, which holds data and never code. */
export function encodeTensorFile(arrays: Arrays, metadata: unknown, precision: Precision = 32): Uint8Array {
  const stored = Object.entries(arrays).flatMap(([name, array]) => quantise(name, array, precision));
  const bodies = stored.map(([, { data }]) => new Uint8Array(data.buffer, data.byteOffset, data.byteLength));
  const tilesong = JSON.stringify(metadata);
  const header: Record<string, unknown> = { __metadata__: { tilesong, crc32: checksumOf(tilesong, bodies) } };
  let offset = 0;
  for (const [name, { dtype, shape, data }] of stored) {
    header[name] = { dtype, shape, data_offsets: [offset, offset + data.byteLength] };
    offset += data.byteLength;
  }
  const text = Buffer.from(JSON.stringify(header));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeBigUInt64LE(BigInt(text.length));
  return Buffer.concat([length, text, ...bodies]);
}

export function decodeTensorFile<Metadata>(
  bytes: Uint8Array,
  metadataSchema: z.ZodType<Metadata>,
  file: string,
): { arrays: Arrays; metadata: Metadata } {
  const damaged = new InputError(`${file}: the file is damaged or cut off`);
  if (bytes.length < LENGTH_BYTES) throw damaged;
  const bodyStart = LENGTH_BYTES + Number(new DataView(bytes.buffer, bytes.byteOffset).getBigUint64(0, true));
  if (bodyStart > bytes.length) throw damaged;
  const { __metadata__, ...entries } = parseJson(headerSchema, bytes.subarray(LENGTH_BYTES, bodyStart), file);
  if (checksumOf(__metadata__.tilesong, [bytes.subarray(bodyStart)]) !== __metadata__.crc32) throw damaged;

  const read = (name: string): Float32Array => {
    if (!(name in entries)) throw damaged;
    const { dtype, shape, data_offsets } = entries[name];
    const [start, end] = data_offsets.map((offset) => bodyStart + offset);
    const size = shape.reduce((product, length) => product * length, TYPES[dtype].BYTES_PER_ELEMENT);
    if (end > bytes.length || end - start !== size) throw damaged;
    const values = new Float32Array(new TYPES[dtype](new Uint8Array(bytes.subarray(start, end)).buffer));
    const scales = dtype === 'F32' ? [1] : read(name + SCALE_SUFFIX);
    for (let index = 0; index < values.length; index++) {
      values[index] *= scales[index % scales.length];
      if (!Number.isFinite(values[index])) throw damaged;
    }
    return values;
  };

  const names = Object.keys(entries).filter((name) => !name.endsWith(SCALE_SUFFIX));
  return {
    arrays: Object.fromEntries(names.map((name) => [name, { shape: entries[name].shape, values: read(name) }])),
    metadata: parseJson(metadataSchema, Buffer.from(__metadata__.tilesong), file),
  };
}

/** Gathers several owners' arrays under their names, as `owner/array`. */
export function nestArrays(owners: Record<string, Arrays>): Arrays {
  return Object.fromEntries(
    Object.entries(owners).flatMap(([owner, arrays]) =>
      Object.entries(arrays).map(([name, array]) => [`${owner}/${name}`, array]),
    ),
  );
}

export function arraysOf(owner: string, arrays: Arrays): Arrays {
  return Object.fromEntries(
    Object.entries(arrays)
      .filter(([name]) => name.startsWith(`${owner}/`))
      .map(([name, array]) => [name.slice(owner.length + 1), array]),
  );
}

/** Lists of numbers, in the form that checkpoints take. */
export function flatArrays(lists: Readonly<Record<string, ArrayLike<number>>>): Arrays {
  return Object.fromEntries(
    Object.entries(lists).map(([name, list]) => [name, { shape: [list.length], values: Float32Array.from(list) }]),
  );
}
