import { sliceColumns } from '../../level/rows.ts';
import { type Drawing, drawing, over, TILE_SIZE } from '../drawing.ts';
import { type Around, still, type TileArt } from '../tile-art.ts';

// Pipes are the bells of brass horns, two tiles wide.
const TUBE = '..kuayccwcyyyyyyyyyaayaaaauauk..';
const BELL = drawing(`
  .kkkkkkkkkkkkkkkkkkkkkkkkkkkkkk.
  kyccwwwwwwccccccccccccccyyyyyyak
  kayycccccyyyyyyyyyyyyyyaaaaaaauk
  .kuuuuuuuuuuuuuuuuuuuuuuuuuuuuk.
  .kuaayyyyyaaaaaaaaaaaaaaaauuuuk.
  .kuayccwwcyyyyyyyyyyaayaaaauauk.
  ..kuyccwwcyyyyyyyyyaayaaaauauk..
  ..kuayccwcyyyyyyyyyaayaaaauauk..
  ..kuayccwcyyyyyyyyyaayaaaauauk..
  ..kuayccwcyyyyyyyyyaayaaaauauk..
  ..kuayccwcyyyyyyyyyaayaaaauauk..
  ..kkkkkkkkkkkkkkkkkkkkkkkkkkkk..
  ..kdslwwwllllllllllsslssssdsdk..
  ..kkkkkkkkkkkkkkkkkkkkkkkkkkkk..
  ..kuuaayyaaaaaaaaaaaaaauuuuuuk..
  ${TUBE}`);
const BODY: Drawing = Array(TILE_SIZE).fill(TUBE);
const LURKING_EYES = drawing('.kkkkkkkk. kkhhkkhhkk kkhkkkhkkk .kkkkkkkk.');

const leftOf = (pipe: Drawing): Drawing => sliceColumns(pipe, 0, TILE_SIZE);
const rightOf = (pipe: Drawing): Drawing => sliceColumns(pipe, TILE_SIZE, TILE_SIZE);
const narrowed = (pipe: Drawing): Drawing => pipe.map((row) => row.slice(0, 10) + row.slice(-6));

const isPipe = (symbol: string): boolean => symbol === 't' || symbol === 'T';
const LONGEST_ROW_OF_PIPES = 64;

/** Which of `t`'s six looks the game's rules give this tile. */
function pickPart(around: Around): number {
  const body = isPipe(around(-1, 0)) ? 3 : 0;
  if ([around(0, -1), around(0, 1)].every((side) => side !== '' && !isPipe(side))) return body;
  let before = 0;
  while (before < LONGEST_ROW_OF_PIPES && isPipe(around(0, -before - 1))) before++;
  const opensWithHalf = ['<', '['].includes(around(0, -before - 1));
  return body + 1 + ((before + Number(opensWithHalf)) % 2);
}

function wholePipe(bell: Drawing): TileArt {
  return { looks: [bell, BODY].flatMap((part) => [narrowed(part), leftOf(part), rightOf(part)]), pick: pickPart };
}

export function pipes(): Record<string, TileArt> {
  return {
    '<': still(leftOf(BELL)),
    '>': still(rightOf(BELL)),
    '[': still(leftOf(BODY)),
    ']': still(rightOf(BODY)),
    t: wholePipe(BELL),
    T: wholePipe(over(BELL, LURKING_EYES, 11, 6)),
  };
}
