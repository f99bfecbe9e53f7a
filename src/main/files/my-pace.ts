import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { myPaceOf } from '../../shared/my-pace.ts';
import { defaultDataFolder, SETTINGS_FILE } from './data-folder.ts';

/** The user's own pace, from the settings that the window keeps; null if those hold none or cannot be read. */
export function readMyPace(): number | null {
  try {
    const { segmentTimes } = JSON.parse(readFileSync(join(defaultDataFolder(), SETTINGS_FILE), 'utf8'));
    return segmentTimes.every((seconds: unknown) => typeof seconds === 'number' && seconds > 0)
      ? myPaceOf(segmentTimes)
      : null;
  } catch {
    return null;
  }
}
