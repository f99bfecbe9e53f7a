import { PALETTE } from '../../../../../shared/art/palette.ts';
import type { Body } from '../../../../../shared/games/platformer/body.ts';
import { TILE } from '../../../../../shared/games/platformer/tiles.ts';
import { clamp } from '../../../../../shared/numbers.ts';
import { snap } from '../../../../canvas/camera.ts';
import type { Size } from '../../../../canvas/Drawing.tsx';
import type { Point } from '../../../../canvas/drag.ts';
import { imageOf } from '../../../../canvas/pictures.ts';
import { drawBody, drawSprite, playerSprite } from '../../drawing/actors.ts';
import { skyPicture } from '../../drawing/sky.ts';
import type { Run } from '../engine/run.ts';
import { Effects, type Particle } from './effects.ts';
import { between, FollowCamera, VIEW_COLUMNS, VIEW_ROWS } from './follow-camera.ts';
import { drawFlag, drawTilesInPlay } from './scenery.ts';

const PARALLAX = 0.4;
/** Down the flag pole, in tiles a tick. */
const SLIDE_SPEED = 0.25;

const inTiles = ({ x, y }: Point): Point => ({ x: x / TILE, y: y / TILE });

/** Plants come out of pipes, and items out of blocks. */
const isBehindTiles = ({ kind }: Body): boolean => kind.role === 'piranha' || kind.role === 'item';

function drawSky(context: CanvasRenderingContext2D, column: number, tile: number): void {
  const picture = skyPicture(VIEW_ROWS);
  const columns = picture.width / TILE;
  for (let left = -((column * PARALLAX) % columns); left < VIEW_COLUMNS; left += columns) {
    context.drawImage(imageOf(picture), snap(left * tile), 0, columns * tile, VIEW_ROWS * tile);
  }
}

function drawParticle(context: CanvasRenderingContext2D, particle: Particle, tile: number, share: number): void {
  const { look, x, y, vx, vy, gravity, life } = particle;
  const age = particle.age + share;
  const feet = inTiles({ x: x + vx * age, y: y + vy * age + (gravity * age * age) / 2 });
  if (look === 'dust' || look === 'spark') {
    const size = (Math.ceil(4 * (1 - age / life)) * tile) / TILE;
    context.fillStyle = look === 'dust' ? PALETTE.w : PALETTE.y;
    context.fillRect(snap(feet.x * tile - size / 2), snap(feet.y * tile - size / 2), size, size);
  } else {
    drawSprite(context, tile, { sprite: look, feet, tick: 3 * age });
  }
}

/** A run as it is seen and heard. */
export class Scene {
  private readonly camera: FollowCamera;
  private readonly effects = new Effects();
  private ticks = 0;

  constructor(private readonly run: Run) {
    this.camera = new FollowCamera(run);
  }

  tick(): void {
    this.ticks++;
    this.camera.tick(this.run);
    this.effects.tick(this.run);
  }

  /** `share` is how far the moment to draw lies from the tick before to the latest. */
  draw(context: CanvasRenderingContext2D, { width, height }: Size, share: number): void {
    const { run } = this;
    const { forgotten } = run.course;
    const tile = Math.floor(Math.min(width / VIEW_COLUMNS, height / VIEW_ROWS) * devicePixelRatio) / devicePixelRatio;
    const corner = this.camera.at(share);
    context.imageSmoothingEnabled = false;
    context.translate(snap((width - VIEW_COLUMNS * tile) / 2), snap((height - VIEW_ROWS * tile) / 2));
    context.rect(0, 0, VIEW_COLUMNS * tile, VIEW_ROWS * tile);
    context.clip();
    drawSky(context, corner.x, tile);

    context.translate(-snap((corner.x - forgotten) * tile), -snap(corner.y * tile));
    this.drawBodies(context, run.state.bodies.filter(isBehindTiles), tile, share);
    drawTilesInPlay(context, run, corner.x - forgotten, tile);
    drawFlag(context, run, tile, this.ticks);
    this.drawBodies(
      context,
      run.state.bodies.filter((body) => !isBehindTiles(body)),
      tile,
      share,
    );
    this.drawPlayer(context, tile, share);
    for (const particle of this.effects.particles) {
      drawParticle(context, { ...particle, x: particle.x - forgotten * TILE }, tile, share);
    }
  }

  private drawBodies(context: CanvasRenderingContext2D, bodies: readonly Body[], tile: number, share: number): void {
    const { before, bodiesSince, state } = this.run;
    for (const body of bodies) {
      const was = before.bodies[bodiesSince.indexOf(body)] ?? body;
      drawBody(context, tile, body, inTiles(between(was, body, share)), state.tick);
    }
  }

  private drawPlayer(context: CanvasRenderingContext2D, tile: number, share: number): void {
    const { state, before, phase, phaseTicks, course } = this.run;
    if (phase === 'dying') return;
    const isAtRest = phase === 'won' || (phase === 'waiting' && state.player.vy <= 3);
    const isBlinking = (state.invulnerability > 1 || state.freeze > 0) && this.ticks % 4 < 2;
    const { x, y } = inTiles(between(before.player, state.player, share));
    const poleFoot = (course.terrain.exit?.row ?? 0) + (TILE - 1) / TILE;
    const slide = phase === 'won' ? clamp(poleFoot - y, 0, (phaseTicks + share) * SLIDE_SPEED) : 0;
    context.globalAlpha = isBlinking && !isAtRest ? 0.4 : 1;
    drawSprite(context, tile, {
      sprite: playerSprite(state, isAtRest),
      feet: { x, y: y + slide },
      facing: state.player.facing,
      tick: this.ticks,
    });
    context.globalAlpha = 1;
  }
}
