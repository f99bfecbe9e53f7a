import { CLEAR, type Drawing, drawing, INK, over, painted, recoloured } from '../drawing.ts';
import { type TileArt, terrain } from '../tile-art.ts';

// Textures are drawn in A, B and C, which a ramp of three colours turns into shadow, face and light.
export const shaded = (texture: Drawing, ramp: string): Drawing => recoloured(texture, 'ABC', ramp);

export const BOULDERS = drawing(`
  BBBBAABCCBBBAABB
  BBBAABCBBBBBBAAB
  AAAAABBBBBBBBAAA
  ACCBAABBBBBBAAAA
  CBBBBAAABBBAACCA
  CBBBBBAAAAAACBBB
  BBBBBBAACCAABBBB
  BBBBBAACBBBAABBA
  ABBBAAABBBBAAAAA
  AAAAACAABBAACCBA
  BBAACBBAAAACBBBB
  BBAABBBBAAABBBBB
  BAAABBBBAAABBBBB
  AAAAABBAAAAABBBA
  ACCBAAAAAAAAAAAA
  CBBBBAAACCBAAACC`);

/** Blocks laid in courses, each shifted by half a block. */
export function courses(width: number, height: number): Drawing {
  return painted((x, y) => {
    const across = (x + (Math.floor(y / height) % 2) * (width / 2)) % width;
    if (across === width - 1 || y % height === height - 1) return 'A';
    return y % height === 0 && across < width / 2 ? 'C' : 'B';
  });
}

export const PLATES = painted((x, y) => {
  if (x === 15 || y === 15) return 'A';
  if ((x === 3 || x === 11) && y % 8 >= 3 && y % 8 <= 4) return y % 8 === 3 ? 'C' : 'A';
  return 'B';
});

export const CRACK = drawing('....k... ....k... ...kk... ..k..kk. kk.....k ..k..... ...k.... ...k....');

/** A solid mass, lit from above. `ramp` is its shadow, face, light and the highlight on its top. */
export function mass(joins: string, texture: Drawing, ramp: string, rounding = 1): TileArt {
  const face = shaded(texture, ramp);
  return terrain({
    joins,
    variants: 1,
    rounding,
    paint({ x, y, top, right, bottom, left }) {
      if (top === 1) return ramp[3];
      if (bottom <= 2 || right === 1) return ramp[0];
      return top === 2 || left === 1 ? ramp[2] : face[y][x];
    },
  });
}

export function ripples(ramp: string): Drawing {
  const crest = drawing('.CC.. C..CC');
  const deep = over(
    over(
      painted(() => 'B'),
      drawing('AAA'),
      11,
      3,
    ),
    drawing('AAA'),
    2,
    13,
  );
  return shaded(over(over(deep, crest, 2, 5), crest, 9, 10), ramp);
}

/** A pool seen from the side, with waves where it is open above. */
export function pool(symbol: string, ramp: string): TileArt {
  const body = ripples(ramp);
  const surface = painted((x, y) => {
    const level = Number('2211122333211123'[x]);
    if (y < level) return CLEAR;
    return y < level + 2 ? ramp[2] : body[y][x];
  });
  return { looks: [surface, body], pick: (around) => Number(around(-1, 0) === symbol) };
}

export const ladder = (ramp: string): Drawing =>
  shaded(
    painted(
      (x, y) =>
        ['.kCBkkkkkkkkCBk.', '.kCBCCCCCCCCCBk.', '.kCBAAAAAAAACBk.', '.kCBkkkkkkkkCBk.'][(y % 8) - 2]?.[x] ??
        '.kCBk......kCBk.'[x],
    ),
    ramp,
  );

export const ROPE = painted((x, y) => [INK, '554'[x % 4] ?? '3', '455'[x % 4] ?? '4', INK][y - 2] ?? CLEAR);

export const ledge = (ramp: string): Drawing =>
  shaded(
    painted((x, y) => [INK, 'C', 'B', x % 8 === 7 ? 'A' : 'B', 'A', INK][y] ?? CLEAR),
    ramp,
  );

/** A gate that joins up with more of itself into one doorway. */
export function gate(symbol: string, ramp: string): TileArt {
  return terrain({
    joins: symbol,
    variants: 1,
    rounding: 1,
    paint({ y, top, right, bottom, left }) {
      const edge = Math.min(top, right, bottom, left);
      if (edge <= 2) return edge === 1 ? ramp[2] : ramp[0];
      return y % 4 === 3 ? ramp[0] : ramp[1];
    },
  });
}

/** What lies outside every room. */
export const VOID = painted((x, y) => (x % 8 === 3 && y % 8 === 3 ? 'n' : INK));
