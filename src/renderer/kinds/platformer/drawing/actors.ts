import { HERO_FORMS, type HeroForm } from '../../../../shared/art/platformer/hero.ts';
import { type SpriteName, spriteFrame, spriteSheet } from '../../../../shared/art/sprites.ts';
import type { Body, Species } from '../../../../shared/games/platformer/body.ts';
import type { GameState } from '../../../../shared/games/platformer/state.ts';
import { TILE } from '../../../../shared/games/platformer/tiles.ts';
import { snap } from '../../../canvas/camera.ts';
import type { Point } from '../../../canvas/drag.ts';
import { drawPart } from '../../../canvas/pictures.ts';

const SPRITES: Readonly<Record<Species, SpriteName>> = {
  player: 'player-small-idle',
  goomba: 'walker',
  greenKoopa: 'green-snail',
  redKoopa: 'red-snail',
  spiky: 'spiky',
  piranha: 'plant',
  bullet: 'bullet',
  shell: 'green-shell',
  mushroom: 'grow-item',
  lifeMushroom: 'life-item',
  fireFlower: 'fire-item',
  fireball: 'fireball',
};

export interface Pose {
  readonly sprite: SpriteName;
  /** Its lowest pixel, in tiles of the level. */
  readonly feet: Point;
  readonly facing?: number;
  readonly tick?: number;
}

export function drawSprite(context: CanvasRenderingContext2D, tile: number, pose: Pose): void {
  const { sprite, feet, facing = 1, tick = 0 } = pose;
  const frame = spriteFrame(sprite, tick);
  const scale = tile / TILE;
  const [width, height] = [frame.width * scale, frame.height * scale];
  context.save();
  context.translate(snap(feet.x * tile), snap(feet.y * tile + scale));
  if (facing < 0) context.scale(-1, 1);
  drawPart(context, spriteSheet().picture, frame, { x: -snap(width / 2), y: -height, width, height });
  context.restore();
}

export const playerForm = ({ mode }: GameState): HeroForm => HERO_FORMS[mode];

export function playerSprite(state: GameState, isAtRest = false): SpriteName {
  const { player, ducking } = state;
  const moving = Math.abs(player.vx) > 0.5 ? 'run' : 'idle';
  return `player-${playerForm(state)}-${isAtRest ? 'idle' : ducking ? 'duck' : player.grounded ? moving : 'jump'}`;
}

export const spriteOf = ({ kind }: Body): SpriteName => SPRITES[kind.species];

export function drawBody(context: CanvasRenderingContext2D, tile: number, body: Body, feet: Point, tick: number): void {
  const { facing, winged } = body;
  drawSprite(context, tile, { sprite: spriteOf(body), feet, facing, tick });
  if (winged)
    drawSprite(context, tile, { sprite: 'wings', feet: { x: feet.x - 0.3 * facing, y: feet.y - 0.5 }, facing, tick });
}

/** Everything that moves in a game. The player is drawn at `playerFeet`, which may lie between two ticks. */
export function drawActors(
  context: CanvasRenderingContext2D,
  tile: number,
  state: GameState,
  rowOffset: number,
  playerFeet: Point,
): void {
  const { tick } = state;
  for (const body of state.bodies)
    drawBody(context, tile, body, { x: body.x / TILE, y: body.y / TILE - rowOffset }, tick);
  drawSprite(context, tile, { sprite: playerSprite(state), feet: playerFeet, facing: state.player.facing, tick });
}
