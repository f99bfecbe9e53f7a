import type { Recording } from '../../../../shared/games/runner/document.ts';
import { sectionOfPress, withRecording } from '../../../../shared/games/runner/edits.ts';
import { FEWEST_PRESSES } from '../../../../shared/games/runner/presses.ts';
import { changeSettings } from '../../../shell/environment.ts';
import { notify } from '../../../shell/notices.ts';
import { indicesBetween } from '../../../shell/selection.ts';
import { runTask } from '../../../shell/tasks.ts';
import { runOnSong } from '../../../song/song.ts';
import { runJob } from '../../../studio/client.ts';
import { remake, tune } from './generation.ts';
import { runner } from './level.ts';

/** Puts tapped or imported presses into the level, and places the elements around them. */
export async function takeRecording(step: string, recording: Recording): Promise<void> {
  const gesture = Symbol();
  const { seed, lockedSections } = runner.present();
  const sections = indicesBetween(sectionOfPress(recording), sectionOfPress({ startSeconds: recording.endSeconds }));
  runner.edit(step, (document) => withRecording(document, recording), gesture);
  if (sections.some((index) => lockedSections.includes(index)))
    notify({ tone: 'info', title: 'Locked sections keep their presses' });
  await remake({ step, seed, sections, gesture });
}

export const recordingsToLearnFrom = (): Recording[] =>
  runner.present().recordings.filter(({ presses }) => presses.length >= FEWEST_PRESSES);

/** The style is used at once, and kept for other songs. */
export async function learnMyStyle(): Promise<void> {
  const { song, seed } = runner.present();
  const recordings = recordingsToLearnFrom();
  const task = { slot: 'style', label: 'Learning your style', failure: 'Your style could not be learnt' };
  const style = await runTask(task, (control) =>
    runOnSong(song?.path ?? '', (source) => runJob('learnPressStyle', { ...source, recordings, seed }, control)),
  );
  if (style) await Promise.all([tune('change of style', { style }), changeSettings({ pressStyle: style })]);
}
