import { InputError } from '../../errors.ts';
import { type Rows, transpose } from '../../level/rows.ts';
import type { TileSet, TileSetName } from '../../level/tile-set.ts';
import { tileSetOf } from '../../level/tile-sets.ts';
import type { Level, LevelReadOptions } from '../level.ts';
import { checkLevelSize, checkTextLength } from '../limits.ts';
import { checkRows, usualWidth } from './check-rows.ts';
import { PATH_MARK, recogniseGame } from './recognise-game.ts';

/** The VGLC keeps Zelda with rows and columns swapped. This turns a level to or from the corpus's orientation. */
function corpusOrientation(rows: Rows, game: TileSetName): Rows {
  return game === 'zelda' ? transpose(rows) : rows;
}

/** Tells words from a damaged row of tiles, which must be reported and not dropped. */
function isHeading(line: string, width: number, tileSet: TileSet): boolean {
  if (/^\d+-\d+$/.test(line) && line.length !== width) return true;
  const foreign = [...line].filter((symbol) => symbol !== PATH_MARK && !tileSet.bySymbol.has(symbol));
  if (foreign.length === 0) return false;
  if (/^\s*(\/\/|;|#+\s)/.test(line)) return true;
  const hasWords = /\p{L}\p{Ll}{2}|\p{L}\s+[\p{L}\d]/u.test(line) && foreign.some((symbol) => /\p{L}/u.test(symbol));
  if (line.length === width) return hasWords && foreign.length > 1 && /\s/.test(line);
  return (hasWords && /\s/.test(line)) || foreign.length >= line.length / 5;
}

/** Reads VGLC or Mario AI text, from a file or the clipboard. */
export function parseLevelText(text: string, name: string, options: LevelReadOptions = {}): Level {
  if (text.includes('\0')) throw new InputError(`${name}: not a level: the file is not text`);
  checkTextLength(text, 'level text', name);
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd());
  const end = lines.findLastIndex((line) => line !== '') + 1;
  const width = usualWidth(lines);
  const fullLines = lines.filter((line) => line.length === width);
  checkLevelSize(width, fullLines.length, name);
  const game = options.game ?? recogniseGame(fullLines);
  const { legend } = options;
  const tileSet = tileSetOf({ game, legend });
  const pathMark = tileSet.bySymbol.has(PATH_MARK) ? tileSet.empty : PATH_MARK;

  const start = lines.findIndex((line) => line !== '' && !isHeading(line, width, tileSet));
  if (start < 0) throw new InputError(`${name}: not a level: it has no rows of tiles`);
  const marked = lines.slice(start, end);
  const rows = marked.map((row) => row.replaceAll(pathMark, () => tileSet.empty));
  checkRows(rows, tileSet, name, start + 1);

  const notes: string[] = [];
  if (lines.slice(0, start).some(Boolean)) notes.push(`The text above line ${start + 1} was read as a title.`);
  if (marked.some((text, row) => text !== rows[row]))
    notes.push(`The path marks (${PATH_MARK}) were read as empty tiles.`);
  return { rows: corpusOrientation(rows, game), game, legend, notes };
}

export function formatLevelText({ rows, game }: Level): string {
  return `${corpusOrientation(rows, game).join('\n')}\n`;
}
