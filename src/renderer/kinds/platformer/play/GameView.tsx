import { Clock, Coins, Footprints, Skull } from 'lucide-react';
import type { ReactNode } from 'react';
import { clockTime, counted } from '../../../../shared/words.ts';
import { PlayCard, PlayFrame } from '../../../play/PlayFrame.tsx';
import { showDialog } from '../../../shell/dialogs/dialogs.ts';
import { useSession } from '../../../shell/session.ts';
import { audio } from '../../../song/playback.ts';
import { keepFocus } from '../../../widgets/Tip.tsx';
import type { PlatformerGame } from './game.ts';
import { rememberTimes } from './my-pace.ts';

const HINTS = { '← →': 'Move', Space: 'Jump', Shift: 'Run and shoot', '↓': 'Duck', R: 'Retry' };

interface GameViewProps {
  readonly game: PlatformerGame;
  readonly title: string;
  /** Said before the first key. */
  readonly welcome?: string;
  readonly hints?: Readonly<Record<string, string>>;
  /** Shown after the score. */
  readonly extras?: ReactNode;
  /** The words on the winner's way out. */
  readonly leaveText?: string;
}

function ScoreLine({ game }: Pick<GameViewProps, 'game'>): ReactNode {
  const { coins, deaths, column, madeColumns, wholeSeconds } = game.useScore();
  const figures = [
    ['Time', Clock, clockTime(wholeSeconds)],
    ['Coins', Coins, coins],
    ['Deaths', Skull, deaths],
    ['Column', Footprints, `${column} of ${madeColumns}`],
  ] as const;
  return figures.map(([name, Icon, value]) => (
    <output key={name} className="play-figure" aria-label={name} aria-live="off" title={name}>
      <Icon className="muted" />
      {value}
    </output>
  ));
}

function Cards({ game, welcome, leaveText = 'Back to the editor' }: GameViewProps): ReactNode {
  const { hasBegun, phase, wholeSeconds, coins, deaths } = game.useScore();
  if (!hasBegun) {
    return <PlayCard title="Move to start">{welcome && <p className="muted">{welcome}</p>}</PlayCard>;
  }
  if (phase !== 'won') return null;
  return (
    <PlayCard title="Finished">
      <p className="muted">
        {clockTime(wholeSeconds)}, with {counted(coins, 'coin')} and {counted(deaths, 'death')}
      </p>
      <button type="button" className="primary" onMouseDown={keepFocus} onClick={() => game.end()}>
        {leaveText} (Esc)
      </button>
    </PlayCard>
  );
}

/** Fills the window with a game until it ends. Tells whether the document that it began on is still open. */
export async function showGame(props: GameViewProps): Promise<boolean> {
  const { game, title, hints, extras } = props;
  const { opening } = useSession.getState();
  const stopWatching = useSession.subscribe((session) => session.opening === opening || game.end());
  audio.pause();
  await showDialog((close) => {
    game.ended.addEventListener('abort', () => close(null));
    const status = (
      <>
        <ScoreLine game={game} />
        {extras}
      </>
    );
    return (
      <PlayFrame title={title} game={game} status={status} hints={{ ...HINTS, ...hints }} onLeave={() => game.end()}>
        <Cards {...props} />
      </PlayFrame>
    );
  });
  stopWatching();
  rememberTimes(game.run.segmentTimes);
  return useSession.getState().opening === opening;
}
