import { createHash } from 'node:crypto';
import { lstat, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { InputError } from '../../shared/errors.ts';
import { extensionOf } from '../../shared/formats/file-names.ts';
import type { SideFile } from '../../shared/formats/format.ts';
import { writeFileAtomically } from './user-files.ts';

// A side file carries a digest of the rest of itself. By it we know our own again, until somebody edits them.

const STAMP = 'tilesong';
const DIGEST_LENGTH = 16;
const LARGEST_BYTES = 2 ** 24;
/** Length, type and checksum. The last chunk of a PNG has nothing else. */
const CHUNK_FRAME = 12;
const STAMP_CHUNK = CHUNK_FRAME + STAMP.length + 1 + DIGEST_LENGTH;

/** Is told of somebody else's file that has a side file's name, and throws unless that may be replaced. */
export type SideFileCheck = (path: string) => void;

/** The user named only the export's main file. */
const refuse: SideFileCheck = (path) => {
  throw new InputError(
    `${path}: the export needs this name for a file of its own; move this one, or name the export otherwise`,
  );
};

const digestOf = (data: string | Uint8Array): string =>
  createHash('sha256').update(data).digest('hex').slice(0, DIGEST_LENGTH);

function stampedPng(png: Buffer): Buffer {
  const chunk = Buffer.alloc(STAMP_CHUNK);
  chunk.writeUInt32BE(STAMP_CHUNK - CHUNK_FRAME);
  chunk.write(`tEXt${STAMP}\0${digestOf(png)}`, 4, 'latin1');
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), STAMP_CHUNK - 4);
  return Buffer.concat([png.subarray(0, -CHUNK_FRAME), chunk, png.subarray(-CHUNK_FRAME)]);
}

function stampedJson(content: object): Buffer {
  return Buffer.from(`${JSON.stringify({ ...content, [STAMP]: digestOf(JSON.stringify(content)) }, null, 2)}\n`);
}

const isPng = (name: string): boolean => extensionOf(name) === 'png';

function isOurs(name: string, bytes: Buffer): boolean {
  if (isPng(name)) {
    const plain = Buffer.concat([bytes.subarray(0, -CHUNK_FRAME - STAMP_CHUNK), bytes.subarray(-CHUNK_FRAME)]);
    return stampedPng(plain).equals(bytes);
  }
  try {
    // Only what it says counts, since version control may change the ends of its lines.
    const { [STAMP]: digest, ...content } = JSON.parse(bytes.toString());
    return digest === digestOf(JSON.stringify(content));
  } catch {
    return false;
  }
}

async function checkReplaceable(path: string, { name, data }: SideFile, check: SideFileCheck): Promise<void> {
  const existing = await lstat(path).catch(() => undefined);
  if (!existing) return;
  // A link could lead anywhere.
  if (!existing.isFile()) throw new InputError(`${path}: the export needs this name, but a link or a folder has it`);
  const bytes = existing.size <= LARGEST_BYTES && (await readFile(path).catch(() => undefined));
  if (!bytes || !(isOurs(name, bytes) || bytes.equals(Buffer.from(data)))) check(path);
}

/** Writes all of them beside an export, or none if one may not be. Gives their paths. */
export async function writeSideFiles(
  mainPath: string,
  sideFiles: readonly SideFile[],
  check = refuse,
): Promise<string[]> {
  const paths = sideFiles.map(({ name }) => join(dirname(mainPath), name));
  for (const [index, side] of sideFiles.entries()) await checkReplaceable(paths[index], side, check);
  for (const [index, { name, data }] of sideFiles.entries()) {
    const bytes = Buffer.from(data);
    await writeFileAtomically(
      paths[index],
      isPng(name) ? stampedPng(bytes) : stampedJson(JSON.parse(bytes.toString())),
    );
  }
  return paths;
}
