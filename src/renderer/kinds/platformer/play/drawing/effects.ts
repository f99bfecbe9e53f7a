import type { SpriteName } from '../../../../../shared/art/sprites.ts';
import { type Body, isEnemy } from '../../../../../shared/games/platformer/body.ts';
import { BOUNCE_COUNTER } from '../../../../../shared/games/platformer/player.ts';
import { tileNow } from '../../../../../shared/games/platformer/state.ts';
import { COIN, cellOf, EMPTY, TILE } from '../../../../../shared/games/platformer/tiles.ts';
import { playSound } from '../../../../play/sounds.ts';
import { playerForm, spriteOf } from '../../drawing/actors.ts';
import type { Run } from '../engine/run.ts';
import { changesFrom } from '../engine/shift.ts';

/** Bodies that go further from the player than this have left the game, rather than lost a fight. */
const FIGHT_PIXELS = 11 * TILE;
const HARD_LANDING = 8;
const GRAVITY = 1.3;

/** Something to look at, with no part in the game. It is in pixels from the very first column, and in ticks. */
export interface Particle {
  readonly look: SpriteName | 'dust' | 'spark';
  readonly x: number;
  readonly y: number;
  readonly vx: number;
  readonly vy: number;
  readonly gravity: number;
  readonly life: number;
  age: number;
}

type Flight = Partial<Pick<Particle, 'vx' | 'vy' | 'gravity' | 'life'>>;
type Place = Pick<Body, 'x' | 'y'>;

/** The sounds and particles of a run, read from what each tick changed. */
export class Effects {
  particles: Particle[] = [];

  tick(run: Run): void {
    this.particles = this.particles.filter((particle) => ++particle.age < particle.life);
    if (run.state.tick === run.before.tick) return;
    this.followPlayer(run);
    this.followBodies(run);
    if (run.state.changes !== run.before.changes) this.followTiles(run);
  }

  private add({ course }: Run, look: Particle['look'], { x, y }: Place, flight: Flight): void {
    const still = { vx: 0, vy: 0, gravity: 0, life: 10, age: 0 };
    this.particles.push({ look, x: x + course.forgotten * TILE, y, ...still, ...flight });
  }

  private burst(run: Run, place: Place, count: number, speed: number, life = 9): void {
    for (let index = 0; index < count; index++) {
      const angle = (2 * Math.PI * (index + 0.5)) / count;
      this.add(run, 'spark', place, { vx: speed * Math.cos(angle), vy: speed * Math.sin(angle), life });
    }
  }

  private followPlayer(run: Run): void {
    const { state, before } = run;
    const [now, was] = [state.player, before.player];
    const tookOff = was.grounded && before.jumpArmed && state.jumpCounter > 0;
    if (tookOff) playSound('jump');
    if (state.jumpCounter === BOUNCE_COUNTER) playSound('stomp');
    if (was.vy < -2 && now.vy > 2) playSound('bump');
    if (state.coins + state.lives > before.coins + before.lives) playSound('coin');
    if (state.mode !== before.mode) playSound(state.mode > before.mode ? 'grow' : 'hurt');
    if (tookOff || (now.grounded && was.vy > HARD_LANDING)) {
      for (const vx of [-1.2, 1.2]) this.add(run, 'dust', tookOff ? was : now, { vx, vy: -0.3 });
    } else if (now.grounded && Math.abs(now.vx) > 6 && state.tick % 3 === 0) {
      this.add(run, 'dust', was, { vy: -0.5, life: 8 });
    }
    if (state.status === 'win') {
      playSound('win');
      for (const speed of [1.5, 3]) this.burst(run, { x: now.x + TILE / 2, y: now.y - 2 * TILE }, 14, speed, 24);
    }
    if (state.status === 'lose') {
      playSound('die');
      const place = { x: now.x, y: Math.min(now.y, run.course.terrain.height * TILE) };
      this.add(run, `player-${playerForm(state)}-hurt`, place, { vy: -10, gravity: GRAVITY, life: 16 });
      this.burst(run, { x: place.x, y: place.y - 8 }, 10, 3, 12);
    }
  }

  private followBodies(run: Run): void {
    const { state, bodiesSince, course } = run;
    if (state.bodies.some((body) => body.kind.role === 'fireball' && !bodiesSince.includes(body))) playSound('shoot');
    for (const body of bodiesSince) {
      const isInFight = Math.abs(body.x - state.player.x) < FIGHT_PIXELS && body.y < course.terrain.height * TILE;
      if (body.alive || !isInFight) continue;
      this.burst(run, { x: body.x, y: body.y - 6 }, 6, 1.8);
      const leftShell = state.bodies.some(({ kind, marker }) => kind.role === 'shell' && marker === body.marker);
      if (!isEnemy(body) || leftShell) continue;
      const wasStomped = state.jumpCounter === BOUNCE_COUNTER;
      if (!wasStomped) playSound('stomp');
      if (wasStomped && body.kind.species === 'goomba') this.add(run, 'walker-flat', body, { life: 14 });
      else this.add(run, spriteOf(body), body, { vx: state.player.facing, vy: -6, gravity: GRAVITY, life: 24 });
    }
  }

  private followTiles(run: Run): void {
    const { state, before, course } = run;
    for (const { column, row, tile } of changesFrom(state, cellOf(state.player.x - FIGHT_PIXELS))) {
      const was = tileNow(before, course.terrain, column, row);
      if (was === tile) continue;
      const place = { x: (column + 0.5) * TILE, y: (row + 0.5) * TILE };
      if (was === COIN) {
        this.burst(run, place, 5, 1.4);
      } else if (tile === EMPTY) {
        playSound('shatter');
        for (const vx of [-2, 2])
          for (const vy of [-9, -5]) this.add(run, 'shard', place, { vx, vy, gravity: GRAVITY, life: 22 });
      } else if (state.coins > before.coins) {
        this.add(run, 'coin', place, { vy: -9, gravity: GRAVITY, life: 12 });
      }
    }
  }
}
