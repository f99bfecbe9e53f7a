import { extrasLost, type LevelFormat } from './level.ts';
import { formatLevelText, parseLevelText } from './level-text/parse-level-text.ts';
import { decodeText } from './text.ts';

/** Reads both dialects, and writes every symbol and row as it is. */
export const plainText: Required<LevelFormat> = {
  id: 'text',
  title: 'Level text',
  extensions: ['txt', 'lvl'],
  read: async ({ bytes, name }, options) => parseLevelText(decodeText(bytes), name, options),
  write: (level) => ({ data: formatLevelText(level), losses: extrasLost(level) }),
};
