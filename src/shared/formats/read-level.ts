import type { Source } from './format.ts';
import type { Level, LevelReadOptions } from './level.ts';
import { plainText } from './plain-text.ts';
import { extensionOf, LEVEL_FORMATS } from './registry.ts';

/** Reads a level in any format that can be read. */
export async function readLevel(source: Source, options: LevelReadOptions = {}): Promise<Level> {
  const format = LEVEL_FORMATS.find((each) => each.read && each.extensions.includes(extensionOf(source.name)));
  return (format?.read ?? plainText.read)(source, options);
}
