import { BLANK, CLEAR, type Drawing, drawing, over, painted, recoloured } from '../drawing.ts';
import { bevelled, still, type TileArt, terrain } from '../tile-art.ts';

const NOTE = drawing('...ww.. ...www. ...w.ww ...w..w ...w... .www... wwww... .ww....');
const STAR = drawing('...ww... ...ww... wwwwwwww .wwwwww. ..wwww.. .wwwwww. .ww..ww. .w....w.');
const HEART = drawing('.ww..ww. wwwwwwww wwwwwwww wwwwwwww .wwwwww. ..wwww.. ...ww...');
const PAD = painted((x, y) => (x === 0 || y === 0 ? 'k' : 'n'), 12, 11);
const REST = drawing('.nnnn. .nnnn. nnnnnn');

/** Glazed masonry with a crack, which tells that it breaks. */
export const MASONRY = drawing(`
  tttbbbbbbbbbbbbi
  tbbbbbbbbibbbbbi
  bbbbbbbbbibbbbbi
  bbbbbbbbibbbbbbi
  bbbbbbbbbbbbbbbi
  bbbbbbbbbbbbbbbi
  bbbbbbbbbbbbbbii
  iiiiiiiiiiiiiiii
  bbbbbbbitttbbbbb
  bbbbbbbitbbbbbbb
  bbbbbbbibbbbbbbb
  bbbbbbbibbbbbbbb
  bbbibbbibbbbbbbb
  bbibbbbibbbbbbbb
  bbibbbiibbbbbbbb
  iiiiiiiiiiiiiiii`);

/** Cannons are loudspeakers. */
const SPEAKER = drawing(`
  .kkkkkkkkkkkkkk.
  kllllllllllllllk
  ksdddkkkkkkdddnk
  ksddkrrrrrrkddnk
  ksdkrmkkkkmrkdnk
  kskrmknnnnkmrknk
  kskrknnllnnkrknk
  kskrknlwlsnkrknk
  kskrknllssnkrknk
  kskrknnssnnkrknk
  kskrmknnnnkmrknk
  ksdkrmkkkkmrkdnk
  ksddkrrrrrrkddnk
  ksdddkkkkkkdddnk
  knnnnnnnnnnnnnnk
  kkkkkkkkkkkkkkkk`);

const AMPLIFIER = drawing(`
  kssssssssssssssk
  ksddddddddddddnk
  ksdwdwdwddhdrdnk
  ksddddddddddddnk
  ksdkkkkkkkkkkdnk
  ksdnsnsnsnsnndnk
  ksdnnnnnnnnnndnk
  ksdnnsnsnsnsndnk
  ksdnnnnnnnnnndnk
  ksdnsnsnsnsnndnk
  ksdnnnnnnnnnndnk
  ksdnnsnsnsnsndnk
  ksdnnnnnnnnnndnk
  ksddddddddddddnk
  knnnnnnnnnnnnnnk
  kkkkkkkkkkkkkkkk`);

/** Jump-through platforms are keyboards. */
const KEYS = drawing(`
  kkkkkkkkkkkkkkkk
  rrrrrrrrrrrrrrrr
  wwnnnwnnnwwswwnn
  wwnnnwnnnwwswwnn
  wwwswwwswwwswwws
  lllslllslllsllls
  kkkkkkkkkkkkkkkk`);

function withEmblem(block: Drawing, emblem: Drawing, shadow: string, light = 'w'): Drawing {
  return over(over(block, recoloured(emblem, 'w', shadow), 4, 4), recoloured(emblem, 'w', light), 4, 3);
}

/** Shows the designer what the player cannot see. */
function hidden(emblem: Drawing): Drawing {
  const dashes = painted((x, y) => ((x % 15 === 0 || y % 15 === 0) && (x + y + 1) % 4 < 2 ? 's' : CLEAR));
  return over(dashes, recoloured(emblem, 'w', 's'));
}

export function blocks(): Record<string, TileArt> {
  const bricks = terrain({
    joins: 'S',
    variants: 1,
    rounding: 1,
    paint: ({ x, y, top, left }) => (top === 1 || (left === 1 && y % 8 !== 7) ? 't' : MASONRY[y][x]),
  });
  const [brick] = bricks.looks;
  const powerUp = still(withEmblem(bevelled('vxz'), STAR, 'v'));
  const coin = still(withEmblem(over(bevelled('uay'), PAD, 2, 2), NOTE, 'k', 'c'));
  const support = painted((x) => 'sd'[x - 7] ?? CLEAR);
  return {
    S: bricks,
    '?': powerUp,
    '@': powerUp,
    Q: coin,
    '!': coin,
    U: still(withEmblem(brick, STAR, 'k', 'z')),
    C: still(withEmblem(brick, NOTE, 'k', 'c')),
    L: still(withEmblem(brick, HEART, 'k', 'o')),
    D: still(over(bevelled('nds'), REST)),
    '1': still(hidden(HEART)),
    '2': still(hidden(NOTE)),
    '#': terrain({
      joins: '#',
      variants: 1,
      rounding: 1,
      paint({ x, y, top, left }) {
        if (top <= 2) return top === 1 ? 'w' : 'l';
        if (x === 15 || y === 15) return 'd';
        return left === 1 || x === 0 || y === 0 || (x > 3 && x < 12 && y > 4 && y < 12 && y % 3 === 2) ? 'l' : 's';
      },
    }),
    '%': {
      looks: [over(BLANK, KEYS, 0, 0), over(support, KEYS, 0, 0)],
      pick: (around) => Number(around(1, 0) === '|'),
    },
    '|': still(support),
    B: still(SPEAKER),
    b: still(AMPLIFIER),
    '*': {
      looks: [SPEAKER, AMPLIFIER],
      pick: (around) => Number(around(-1, 0) === '*' || around(-2, 0) === '*'),
    },
  };
}
