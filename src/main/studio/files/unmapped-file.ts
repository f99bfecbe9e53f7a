import { extensionOf } from '../../../shared/formats/file-names.ts';
import type { UnmappedFile } from '../../../shared/formats/import-job.ts';
import { type FileReadOptions, foreignTileSetsInFile, sourceAt } from '../../files/level-files.ts';

const IMAGE_EXTENSIONS = ['png', 'gif', 'jpg', 'jpeg', 'bmp', 'webp'];
const MOST_IMAGE_BYTES = 2 ** 25;

/** What the user is shown to map the tiles of a Tiled or LDtk map. */
export async function unmappedFile(path: string, options: FileReadOptions): Promise<UnmappedFile> {
  const tileSets = await foreignTileSetsInFile(path, options);
  const tiles = tileSets.flatMap((tileSet) => tileSet.tiles);
  const { readBeside } = await sourceAt(path, options.checkBeside);
  const images: UnmappedFile['images'][number][] = [];
  let room = MOST_IMAGE_BYTES;
  for (const imagePath of new Set(tiles.flatMap(({ image }) => image?.path ?? []))) {
    // A tile whose picture is missing or out of reach still has its name and its count.
    const image = IMAGE_EXTENSIONS.includes(extensionOf(imagePath)) && (await readBeside(imagePath).catch(() => null));
    if (!image) continue;
    room -= image.bytes.length;
    if (room < 0) break;
    images.push({ path: imagePath, bytes: image.bytes });
  }
  return { type: 'unmapped', tileSets, images };
}
