import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../../../shared/errors.ts';
import { parseJson } from '../../../../shared/formats/text.ts';
import type { Rows } from '../../../../shared/level/rows.ts';
import { TILE_SETS } from '../../../../shared/level/tile-sets.ts';
import { rulesOf } from '../../../../shared/maps/games.ts';
import { cellsAlong, labelOf } from '../../../../shared/maps/sides.ts';
import { mean } from '../../../../shared/numbers.ts';
import { readLevelFile } from '../../../files/level-files.ts';
import { namesIn, VGLC_CREDIT } from '../../../files/level-folder.ts';
import { readUserFile } from '../../../files/user-files.ts';
import { COLUMNS } from '../canvas.ts';
import { type Cut, cutSegments, distinct, type GameCorpus, gridCorners, type Segment } from './segments.ts';

export const PUBLISHED_GAMES = ['zelda', 'metroid', 'megaman', 'loderunner'] as const;
export type PublishedGame = (typeof PUBLISHED_GAMES)[number];

export interface CorpusFolders {
  /** A clone of the VGLC. */
  readonly corpus: string;
  /** The Metroid maps, which the VGLC lacks. */
  readonly metroid?: string;
  /** The authors' `metroid-directions.json` and `megaman-directions.json`. */
  readonly labels?: string;
}

const SOURCES = {
  zelda: { folder: 'The Legend of Zelda/Processed', files: /^tloz.*\.txt$/, readAs: {} },
  metroid: { folder: '', files: /^metroid_\d+\.txt$/, readAs: { '(': '-', ')': '-', v: '-', '[': '#', ']': '#' } },
  megaman: { folder: 'MegaMan', files: /^megaman_1_\d+\.txt$/, readAs: { P: '-' } },
  loderunner: { folder: 'Lode Runner/Processed', files: /^Level \d+\.txt$/, readAs: {} },
};

const labelsSchema = z.object({
  segments: z.array(z.object({ file: z.string(), row: z.int(), col: z.int(), open: z.string().regex(/^[UDLR]*$/) })),
});

type FileCut = Cut & { readonly file: string };

/** The sides of a dungeon room that have a door in the inner of their two walls. */
export function doorsOf(rows: Rows): string {
  const tiles = rows.join('');
  const size = { rows: rows.length, columns: COLUMNS };
  return labelOf((side) => cellsAlong(size, side, 1).some((cell) => tiles[cell] === 'D'));
}

function withFlips(cuts: readonly Cut[]): Segment[] {
  const flipped = cuts.flatMap(({ rows }) => [rows, rows.map((row) => [...row].reverse().join(''))]);
  return distinct(flipped.flatMap((rows) => [rows, rows.toReversed()]).map((rows) => ({ rows, open: doorsOf(rows) })));
}

/** The paper labels a quarter of a Lode Runner level by where the other quarters lie. */
const asQuarter = ({ rows, corner }: Cut): Segment => ({
  rows,
  open: (corner.row === 0 ? 'D' : 'U') + (corner.column === 0 ? 'R' : 'L'),
});

async function withAuthorsLabels(cuts: readonly FileCut[], file: string, height: number) {
  const { segments: labels } = parseJson(labelsSchema, await readUserFile(file), file);
  const byPlace = new Map(labels.map((each) => [`${each.file}/${each.row * height}/${each.col * COLUMNS}`, each.open]));
  const labelled = cuts.flatMap((cut) => {
    const open = byPlace.get(`${cut.file}/${cut.corner.row}/${cut.corner.column}`);
    return open === undefined ? [] : [{ cut, open: labelOf((side) => open.includes(side)) }];
  });
  if (labelled.length === 0) throw new InputError(`${file}: it labels no segment of these levels`);
  return {
    segments: labelled.map(({ cut, open }) => ({ rows: cut.rows, open })),
    leftOut: cuts.map(({ rows }) => rows),
    agreement: mean(labelled.map(({ cut, open }) => Number(cut.open === open))),
  };
}

function folderOf(name: PublishedGame, { corpus, metroid }: CorpusFolders): string | undefined {
  if (name === 'metroid') return metroid;
  const folder = join(corpus, SOURCES[name].folder);
  return existsSync(folder) ? folder : undefined;
}

export const hasPublishedGame = (name: PublishedGame, folders: CorpusFolders): boolean =>
  folderOf(name, folders) !== undefined;

/** Cuts one of the paper's games as the paper does. */
export async function readPublishedGame(name: PublishedGame, folders: CorpusFolders): Promise<GameCorpus> {
  const tileSet = TILE_SETS[name];
  const game = { name, title: tileSet.title, tileSet: name, ...rulesOf(name) };
  const folder = folderOf(name, folders);
  if (folder === undefined) throw new InputError(`${folders.corpus}: holds no levels of ${game.title}`);
  const readAs: Partial<Record<string, string>> = SOURCES[name].readAs;
  const cuts: FileCut[] = [];
  for (const file of await namesIn(folder, SOURCES[name].files)) {
    const { rows } = await readLevelFile(join(folder, file), { game: name });
    const level = rows.map((row) => Array.from(row, (symbol) => readAs[symbol] ?? symbol).join(''));
    const corners = gridCorners(level, game.roomRows);
    cuts.push(...cutSegments(level, corners, game.roomRows, tileSet).map((cut) => ({ ...cut, file })));
  }
  if (cuts.length === 0) throw new InputError(`${folder}: holds no levels of ${game.title}`);

  const credit = `${game.title} from ${name === 'metroid' ? 'the maps of Sarkar and Cooper' : VGLC_CREDIT}`;
  if (name === 'zelda') return { game, credit, segments: withFlips(cuts), leftOut: [] };
  if (name === 'loderunner') return { game, credit, segments: cuts.map(asQuarter), leftOut: [] };
  if (folders.labels === undefined) return { game, credit, segments: cuts, leftOut: [] };
  const labelled = await withAuthorsLabels(cuts, join(folders.labels, `${name}-directions.json`), game.roomRows);
  return { game, credit: `${credit}, with the direction labels of Sarkar and Cooper`, ...labelled };
}
