import { isInputError } from '../errors.ts';
import { GAMES } from '../level/tile-set.ts';
import { stemOf } from './file-names.ts';
import { legendFile, legendNameFor, parseLegend } from './legend.ts';
import { extrasLost, type LevelFormat } from './level.ts';
import { formatLevelText, parseLevelText } from './level-text/parse-level-text.ts';
import { decodeText } from './text.ts';

/** Reads both dialects, and writes every symbol and row as it is. Text of no known game has its legend beside it. */
export const plainText: LevelFormat = {
  id: 'text',
  title: 'Level text',
  extensions: ['txt', 'lvl'],
  async read({ bytes, name, readBeside }, options) {
    const text = decodeText(bytes);
    try {
      return parseLevelText(text, name, options);
    } catch (error) {
      const mayHaveLegend = isInputError(error) && !options.game;
      const legend = mayHaveLegend && (await readBeside(legendNameFor(stemOf(name))).catch(() => undefined));
      if (!legend) throw error;
      return parseLevelText(text, name, parseLegend(legend));
    }
  },
  write: (level, { stem }) => ({
    data: formatLevelText(level),
    sideFiles: GAMES.some((game) => game === level.game) ? [] : [legendFile(level, stem)],
    losses: extrasLost(level),
  }),
};
