import { dirname, join, parse } from 'node:path';
import type { Format } from '../../../shared/formats/format.ts';
import { formatToWrite } from '../../../shared/formats/registry.ts';
import { RUNNER_FORMATS } from '../../../shared/games/runner/formats.ts';
import type { RunnerLevel } from '../../../shared/games/runner/level.ts';
import { writeFileAtomically } from '../../files/user-files.ts';

export function runnerFormatFor(path: string): Format<RunnerLevel> {
  return formatToWrite(RUNNER_FORMATS, path);
}

/** Writes a level in the format that the extension picks, and returns what that format could not hold. */
export async function writeRunnerFile(path: string, level: RunnerLevel): Promise<readonly string[]> {
  const { data, sideFiles = [], losses } = runnerFormatFor(path).write(level, { name: path, stem: parse(path).name });
  await writeFileAtomically(path, data);
  for (const side of sideFiles) await writeFileAtomically(join(dirname(path), side.name), side.data);
  return losses;
}
