import { InputError } from '../errors.ts';
import { TILE_SETS } from '../level/tile-sets.ts';
import { foreignTileSetsOf } from './editors/layered-map.ts';
import type { ForeignTileSet } from './editors/tile-mapping.ts';
import { extensionOf } from './file-names.ts';
import type { Source } from './format.ts';
import type { Level, LevelFormat, LevelReadOptions } from './level.ts';
import { plainText } from './plain-text.ts';
import { EDITOR_FORMATS, LEVEL_FORMATS } from './registry.ts';
import { decodeText } from './text.ts';

const MARKUP = /^\s*(\{\s*"|<[?m!])/;

/** What a file holds counts for more than its name: Tiled's JSON, for one, is often called `.json`. */
function formatToRead({ name, bytes }: Source): LevelFormat {
  const named = LEVEL_FORMATS.find((format) => format.extensions.includes(extensionOf(name)));
  const text = MARKUP.test(decodeText(bytes.subarray(0, 1024))) ? decodeText(bytes) : '';
  return LEVEL_FORMATS.find((format) => format.signature?.test(text)) ?? named ?? plainText;
}

/** Reads a level in any format that can be read. */
export async function readLevel(source: Source, options: LevelReadOptions = {}): Promise<Level> {
  const format = formatToRead(source);
  if (!format.read) throw new InputError(`${source.name}: a ${format.title} can be written but not read`);
  const level = await format.read(source, options);
  if (options.game && options.game !== level.game) {
    throw new InputError(
      `${source.name}: it is in the ${TILE_SETS[level.game].title} tile set, not the ${TILE_SETS[options.game].title} one`,
    );
  }
  return level;
}

/** The tile sets of a Tiled or LDtk map that are not ours. It can be read once each of their tiles has a `symbol`. */
export async function foreignTileSetsIn(source: Source, options: LevelReadOptions = {}): Promise<ForeignTileSet[]> {
  const found = formatToRead(source);
  const format = EDITOR_FORMATS.find((each) => each === found);
  return format ? foreignTileSetsOf(await format.readLayers(source, options), await options.mappings?.()) : [];
}
