import type { Curve } from '../../../../../shared/curve/curve.ts';
import { curveErrors } from '../../../../../shared/curve/errors.ts';
import { SEGMENT_WIDTH } from '../../../../../shared/level/difficulty.ts';
import { LiveLevel, timedSegmentsOf } from '../../../../../shared/level/live-level.ts';
import type { PlatformerDocument } from '../../../../../shared/level/platformer-document.ts';
import { isClaimed } from '../../../../../shared/level/segments.ts';
import { percent } from '../../../../../shared/words.ts';
import { Drawing, type Painter } from '../../../../canvas/Drawing.tsx';
import { nextSeed } from '../../../../shell/commands/document-commands.ts';
import { mayClose } from '../../../../shell/files/saving.ts';
import { notify } from '../../../../shell/notices.ts';
import { openDocument } from '../../../../shell/session.ts';
import { runTask } from '../../../../shell/tasks.ts';
import { runJob } from '../../../../studio/client.ts';
import { level } from '../../model/level.ts';
import { drawLivePlot } from '../drawing/live-plot.ts';
import { type Maker, Supply } from '../engine/supply.ts';
import { showGame } from '../GameView.tsx';
import { PlatformerGame } from '../game.ts';
import { myPace } from '../my-pace.ts';
import { showEndOf } from './level.ts';

const WELCOME = 'The level is made just ahead of you. Go at any pace: the hard parts come with the loud ones.';

function makerOf(live: LiveLevel): Maker {
  return {
    leadColumns: SEGMENT_WIDTH,
    async next(signal) {
      const answer = await runJob('liveSegment', live.request(), { signal });
      live.add(answer);
      return answer;
    },
  };
}

function plotOf(game: PlatformerGame, live: LiveLevel, curve: Curve): Painter {
  return {
    sources: [game.useScore],
    draw: (context, size) =>
      drawLivePlot(context, size, [0, curve.durationSeconds], curve, timedSegmentsOf(live.played())),
  };
}

/** The run takes the place of the level as one step of history, or opens by itself beside locks and pins. */
function keepRun(run: PlatformerDocument, curve: Curve, isApart: boolean): void {
  if (isApart) openDocument(run, { name: 'Live run', saved: null });
  else level.edit('live run', () => run);
  const { overall } = curveErrors(curve, timedSegmentsOf(run.segments));
  const detail = `As you played it, it was within ${percent(Math.max(0.01, overall))} of the curve.`;
  notify({
    tone: 'info',
    title: 'This is your live run',
    detail: isApart ? detail : `${detail} Undo brings back the level before.`,
  });
}

export async function playLive(): Promise<void> {
  const document = level.present();
  const { curve } = document;
  const isApart = document.segments.some(isClaimed);
  if (!curve || (isApart && !(await mayClose()))) return;
  const pace = myPace();
  const seed = nextSeed();
  const live = new LiveLevel({ curve, seed, player: pace === null ? document.player : { pace } });
  const task = { slot: 'document', label: 'Getting ready to play', failure: 'Live mode could not start' };
  const supply = await runTask(task, ({ signal }) => Supply.start(makerOf(live), signal));
  if (!supply) return;

  const { course } = supply;
  const game = new PlatformerGame({
    course,
    supply,
    song: 'once',
    onTick: ({ run, seconds }) => live.follow(run.column, seconds),
  });
  const extras = (
    <div className="live-plot" role="img" aria-label="Difficulty over the song">
      <Drawing painter={plotOf(game, live, curve)} />
    </div>
  );
  const isStillOpen = await showGame({ game, title: 'Live', welcome: WELCOME, extras, leaveText: 'See the run' });
  const hasWon = game.run.phase === 'won';
  if (!isStillOpen || (!hasWon && live.played().length < 2)) return;
  keepRun({ ...document, seed, player: { pace: live.pace() }, segments: live.asLevel() }, curve, isApart);
  showEndOf(game.run);
}
