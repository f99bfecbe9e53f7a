import { type Drawing, pictureOf, TILE_SIZE } from './drawing.ts';
import { blankPicture, drawPicture, type Picture, type Rect } from './picture.ts';
import { BLAST, DRUM, FLAT_DRUM, reddened, SHELL, SNAIL, SNAKE, STATIC, WINGS } from './platformer/creatures.ts';
import { HERO_FORMS, HERO_POSES, type HeroForm, type HeroPose, heroFrames } from './platformer/hero.ts';
import { BOLT, COIN, FLAG, FLAG_POLE, HEART, RECORD, SHARD, SPARKS } from './platformer/items.ts';

const THINGS = {
  walker: DRUM,
  'walker-flat': [FLAT_DRUM],
  'green-snail': SNAIL,
  'red-snail': SNAIL.map(reddened),
  'green-shell': SHELL,
  'red-shell': SHELL.map(reddened),
  spiky: STATIC,
  wings: WINGS,
  plant: SNAKE,
  bullet: BLAST,
  fireball: SPARKS,
  coin: COIN,
  'grow-item': [RECORD],
  'fire-item': [BOLT],
  'life-item': [HEART],
  shard: [SHARD],
  flag: FLAG,
  'flag-pole': [FLAG_POLE],
} satisfies Record<string, readonly Drawing[]>;

export type SpriteName = keyof typeof THINGS | `player-${HeroForm}-${HeroPose}`;

/** Everything that moves in the platformer. Sprites face right; draw a frame with its bottom centre at the body's anchor. */
export interface SpriteSheet {
  readonly picture: Picture;
  readonly frames: Readonly<Record<SpriteName, readonly Rect[]>>;
}

const SLOT = 2 * TILE_SIZE;
const SLOTS_ACROSS = 16;

function buildSheet(): SpriteSheet {
  const sprites: (readonly [string, readonly Drawing[]])[] = [
    ...HERO_FORMS.flatMap((form) =>
      HERO_POSES.map((pose) => [`player-${form}-${pose}`, heroFrames(form, pose)] as const),
    ),
    ...Object.entries(THINGS),
  ];
  const distinct = [...new Set(sprites.flatMap(([, frames]) => frames))];
  const picture = blankPicture(SLOTS_ACROSS * SLOT, Math.ceil(distinct.length / SLOTS_ACROSS) * SLOT);
  const rects = distinct.map((art, slot): Rect => {
    const frame = pictureOf(art);
    const [x, y] = [(slot % SLOTS_ACROSS) * SLOT, Math.floor(slot / SLOTS_ACROSS) * SLOT];
    drawPicture(picture, frame, x, y);
    return { x, y, width: frame.width, height: frame.height };
  });
  const frames = sprites.map(([name, arts]) => [name, arts.map((art) => rects[distinct.indexOf(art)])]);
  return { picture, frames: Object.fromEntries(frames) };
}

let sheet: SpriteSheet | undefined;

export function spriteSheet(): SpriteSheet {
  sheet ??= buildSheet();
  return sheet;
}

/** The part of the sheet that shows a sprite at a tick of the game. */
export function spriteFrame(name: SpriteName, tick: number): Rect {
  const frames = spriteSheet().frames[name];
  const ticksPerFrame = /run|shell|fireball/.test(name) ? 3 : 6;
  return frames[Math.floor(Math.abs(tick) / ticksPerFrame) % frames.length];
}
