import { InputError } from '../../src/shared/errors.ts';
import { stemOf } from '../../src/shared/formats/file-names.ts';
import { readLevel } from '../../src/shared/formats/read-level.ts';
import { formatToWrite, LEVEL_FORMATS } from '../../src/shared/formats/registry.ts';

/** One of `files`, an object of names and contents, as the formats read it. Objects are written as JSON. */
export function sourceOf(files, name = Object.keys(files)[0]) {
  const data = files[name];
  if (data === undefined) throw new InputError(`${name}: no such file`);
  const bytes = Buffer.from(typeof data === 'string' || ArrayBuffer.isView(data) ? data : JSON.stringify(data));
  return { name, bytes, readBeside: async (path) => sourceOf(files, path) };
}

/** Reads the first of `files`. */
export const readFiles = (files, options) => readLevel(sourceOf(files), options);

/** The files that an export consists of, the main one first. */
export function exportedFiles(level, name, id) {
  const { data, sideFiles = [] } = formatToWrite(LEVEL_FORMATS, name, id).write(level, { name, stem: stemOf(name) });
  return { [name]: data, ...Object.fromEntries(sideFiles.map((side) => [side.name, side.data])) };
}

export const SMALL_LEVEL = {
  game: 'mario',
  rows: ['------------', '---S?S---o--', '-----E---<>-', 'XXXXXXX-XXXX'],
  segments: [
    { column: 0, width: 8, difficulty: 0.25, target: 0.2, startSeconds: 0, endSeconds: 1.5 },
    { column: 8, width: 4, difficulty: 0 },
  ],
};

export const ZSTD_HEADER = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x58]);

/** A zstd frame that holds up to 8 KB without compressing it, since Node 20 has no encoder. */
export function storedZstd(bytes) {
  const size = (bytes.length << 3) | 1;
  return Buffer.concat([ZSTD_HEADER, Buffer.from([size, size >> 8, 0]), bytes]);
}
