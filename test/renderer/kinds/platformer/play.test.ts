import { loadPlatformerModels, nextLiveSegment } from '../../../../src/main/generators/platformer/index.ts';
import { Course } from '../../../../src/renderer/kinds/platformer/play/engine/course.ts';
import { Run } from '../../../../src/renderer/kinds/platformer/play/engine/run.ts';
import { standingCellNear } from '../../../../src/renderer/kinds/platformer/play/engine/standing.ts';
import { Supply } from '../../../../src/renderer/kinds/platformer/play/engine/supply.ts';
import { startLoop } from '../../../../src/renderer/play/loop.ts';
import { curveOf } from '../../../../src/shared/level/drawn-curve.ts';
import { EndlessLevel, KEPT_SEGMENTS } from '../../../../src/shared/level/endless-level.ts';
import { LiveLevel } from '../../../../src/shared/level/live-level.ts';
import { joinColumns } from '../../../../src/shared/level/rows.ts';
import { liveRequestSchema } from '../../../../src/shared/level/stream-jobs.ts';
import { flat, fromBottom, gap, withTile } from '../../../support/platformer-levels.ts';

const input = (held, pressed = []) => ({ held: new Set([...held, ...pressed]), pressed: new Set(pressed) });
const signal = new AbortController().signal;

function hold(run, held, isDone) {
  for (let tick = 0; tick < 2000 && !isDone(); tick++) run.tick(input(held));
  expect(isDone()).toBe(true);
}

test.each([30, 60, 144])('a display of %d Hz gets the same ticks, and an even motion between them', (hertz) => {
  let onFrame: (milliseconds: number) => void = () => undefined;
  globalThis.requestAnimationFrame = (callback) => {
    onFrame = callback;
    return 1;
  };
  let ticks = 0;
  const drawn = [];
  startLoop({ tickSeconds: 0.03, tick: () => ticks++, draw: (between) => drawn.push(ticks + between) });
  for (let frame = 0; frame <= hertz; frame++) onFrame((1000 * frame) / hertz);
  expect(ticks).toBe(33);
  for (const [frame, time] of drawn.entries()) expect(time).toBeCloseTo(frame / hertz / 0.03);
  onFrame(60_000);
  expect(ticks).toBeLessThan(45);
});

describe('a retry', () => {
  const fallen = () => {
    const run = new Run(new Course(joinColumns([flat(20), gap(6), flat(10)])));
    hold(run, ['right'], () => run.phase === 'dying');
    hold(run, [], () => run.phase === 'waiting');
    return run;
  };

  test('begins at rest a little before the pit, and at the same place after a second fall', () => {
    const run = fallen();
    const { column } = run;
    expect(column).toBeGreaterThan(12);
    expect(column).toBeLessThan(19);
    expect(run.state.player.vx).toBe(0);
    expect(run.deaths).toEqual([{ row: 13, column: expect.any(Number) }]);
    hold(run, ['right'], () => run.phase === 'dying');
    hold(run, [], () => run.phase === 'waiting');
    expect(Math.abs(run.column - column)).toBeLessThan(1.5);
  });

  test('goes further back each time that it is asked for', () => {
    const run = fallen();
    const { column } = run;
    run.tick(input([], ['retry']));
    expect(run.column).toBeLessThan(column - 1);
  });

  test('is never in the way of an enemy', () => {
    const run = new Run(new Course(withTile(flat(60), 12, 30, 'E')));
    hold(run, ['right'], () => run.phase === 'dying');
    hold(run, [], () => run.phase === 'waiting');
    for (let tick = 0; tick < 30; tick++) run.tick(input(['duck']));
    expect(run.deathCount).toBe(1);
  });
});

test('a jump pressed just before landing is made on landing', () => {
  const run = new Run(new Course(flat(20)));
  hold(run, ['duck'], () => run.state.jumpArmed);
  run.tick(input([], ['jump']));
  const ground = run.before.player.y;
  hold(run, [], () => run.state.player.vy > 0 && run.state.player.y > ground - 12);
  expect(run.state.player.grounded).toBe(false);
  run.tick(input([], ['jump']));
  hold(run, ['jump'], () => run.state.player.y < ground - 48);
});

test('play from the cursor starts on the nearest ground', () => {
  const { terrain } = new Course(joinColumns([flat(10), gap(6), flat(10)]));
  expect(standingCellNear(terrain, { row: 3, column: 11 })).toEqual({ row: 13, column: 9 });
});

test('a long endless run stays small, and is the same game far from its start as near it', async () => {
  const piece = fromBottom('--o-----------', 'X'.repeat(14));
  const supply = await Supply.start({ leadColumns: 42, next: async () => ({ rows: piece }) }, signal);
  const run = new Run(supply.course);
  let widest = 0;
  while (run.column < 14_000) {
    run.forgetBehind();
    await supply.keepAhead(run.column, signal);
    run.tick(input(['right', 'run']));
    widest = Math.max(widest, run.course.terrain.width);
  }
  expect(widest).toBeLessThan(350);
  expect(run.state.coins).toBe(1000);
  expect(run.state.player.x - run.before.player.x).toBeCloseTo(1.2 / 0.11, 2);
  expect(Math.max(...run.segmentTimes)).toBeLessThan(1.3);
  const { column } = run;
  run.tick(input([], ['retry']));
  expect(column - run.column).toBeLessThan(16);
});

test('an endless level keeps its latest part, and a stretch begins and ends on ground', () => {
  const endless = new EndlessLevel();
  for (let count = 0; count < KEPT_SEGMENTS + 5; count++)
    endless.add({ rows: joinColumns([gap(2), flat(10), gap(2)]) });
  expect(endless.firstColumn).toBe(70);
  expect(endless.stretch(84, 98).at(-1)).toBe('X----XXXXXXXXXX----X');
  expect(endless.stretch(70, 84).at(-1)).toBe('XXXXXXXXXX----X');
});

test('a live level times each segment from the first arrival, whatever the player does afterwards', () => {
  const live = new LiveLevel({ seed: 1 });
  for (const target of [0.1, 0.2, 0.3]) live.add({ rows: joinColumns([flat(26), gap(2)]), target, isLast: false });
  for (const [seconds, column] of [0, 20, 29, 10, 42].entries()) live.follow(column, seconds);
  expect(live.request()).toMatchObject({ index: 3, nowSeconds: 4, progress: 0.5 });
  expect(live.asLevel().map((segment) => segment.live)).toEqual([
    { target: 0.1, startSeconds: 0, endSeconds: 2 },
    { target: 0.2, startSeconds: 2, endSeconds: 4 },
    undefined,
  ]);
});

test('a live player who is still there when the song has ended gets a flag next', async () => {
  const models = await loadPlatformerModels();
  const live = new LiveLevel({ curve: curveOf(60, () => 0.2), player: 'regular', seed: 1 });
  const next = async () => {
    const answer = nextLiveSegment(models, liveRequestSchema.parse(live.request()));
    live.add(answer);
    return answer;
  };
  const supply = await Supply.start({ leadColumns: 28, next }, signal);
  expect(supply.course.terrain.exit).toBeNull();
  live.follow(0, 0);
  live.follow(28, 90);
  await supply.keepAhead(28, signal);
  expect(supply.course.terrain.exit).toEqual({ row: expect.any(Number), column: 83 });
  expect(supply.isLate(80)).toBe(false);
});
