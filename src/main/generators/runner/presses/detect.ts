import type { DetectedPresses } from '../../../../shared/games/runner/jobs.ts';
import { tidyPresses } from '../../../../shared/games/runner/presses.ts';
import type { Method } from '../../../../shared/level/generated-level.ts';
import type { OnProgress, SongSource } from '../../../audio/pcm.ts';
import { spectrogramOf } from '../../../audio/spectrogram.ts';
import { levelsOf } from './levels.ts';
import { hear, type PressModel } from './pickers.ts';

/** Listens to a song once. The function that it returns is quick enough to follow a density slider. */
export async function pressDetector(
  source: SongSource,
  method: Method,
  onProgress?: OnProgress,
): Promise<(model: PressModel, density?: number) => DetectedPresses> {
  const spectrogram = await spectrogramOf(source, onProgress);
  const { durationSeconds } = spectrogram;
  const levels = levelsOf(spectrogram);
  const heard = hear(levels, method);
  const cause = levels.volume.some((volume) => volume > 0) ? 'No beats were heard in the song' : 'The song is silent';
  return (model, density) => {
    const presses = tidyPresses(heard.presses(model, density), durationSeconds);
    return { durationSeconds, presses, notes: presses.length > 0 ? [] : [`${cause}, so there is nothing to jump to.`] };
  };
}
