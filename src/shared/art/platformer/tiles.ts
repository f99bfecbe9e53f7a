import { BLANK, type Drawing, mirrored, over, standing } from '../drawing.ts';
import { still, type TileArt } from '../tile-art.ts';
import { blocks } from './blocks.ts';
import { pipes } from './brass.ts';
import { DRUM, reddened, SNAIL, STATIC, WINGS } from './creatures.ts';
import { air, ground } from './ground.ts';
import { heroFrames } from './hero.ts';
import { COIN, FLAG } from './items.ts';

/** Enemies set out towards the left, so that is how their markers face. */
function markers(symbol: string, creature: Drawing): Record<string, TileArt> {
  return {
    [symbol]: still(mirrored(standing(creature))),
    [symbol.toUpperCase()]: still(mirrored(over(standing(creature), WINGS[0], 0, 0))),
  };
}

export function platformerArt(): Record<string, TileArt> {
  return {
    '-': air(),
    X: ground(),
    ...blocks(),
    ...pipes(),
    ...markers('g', DRUM[0]),
    ...markers('k', SNAIL[0]),
    ...markers('r', reddened(SNAIL[0])),
    ...markers('y', STATIC[0]),
    E: still(mirrored(standing(DRUM[0]))),
    o: still(over(BLANK, COIN[0])),
    M: still(standing(heroFrames('small', 'idle')[0])),
    F: still(standing(FLAG[0])),
  };
}
