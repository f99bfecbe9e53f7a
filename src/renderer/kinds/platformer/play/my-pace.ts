import { myPaceOf, withSegmentTime } from '../../../../shared/my-pace.ts';
import { paceOf } from '../../../../shared/players.ts';
import type { Command } from '../../../shell/commands/command.ts';
import { changeSettings, useEnvironment } from '../../../shell/environment.ts';
import { reportFailure } from '../../../shell/notices.ts';
import { level } from '../model/level.ts';

/** Null until the user has played across a segment. */
export const myPace = (): number | null => myPaceOf(useEnvironment.getState().settings.segmentTimes);

export function rememberTimes(times: readonly number[]): void {
  if (times.length === 0) return;
  const segmentTimes = times.reduce(withSegmentTime, useEnvironment.getState().settings.segmentTimes);
  changeSettings({ segmentTimes }).catch((error: unknown) => reportFailure('Your pace could not be kept', error));
}

function isChosen(): boolean {
  const { player } = level.present();
  return typeof player !== 'string' && paceOf(player) === myPace();
}

/** The document gets the pace as a number, so it stays as it is when the user gets faster or passes it on. */
export const myPaceCommand: Command = {
  id: 'level.pace.me',
  label: () => (myPace() === null ? 'Me (play a level first)' : `Me (${myPace()} s a segment)`),
  submenu: 'Pace',
  enabled: () => myPace() !== null,
  checked: isChosen,
  run: () =>
    isChosen() || level.edit('change of pace', (document) => ({ ...document, player: { pace: myPace() as number } })),
};
