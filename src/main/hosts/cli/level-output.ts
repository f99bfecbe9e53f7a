import type { Level } from '../../../shared/formats/level.ts';
import type { GeneratedLevel } from '../../../shared/level/generated-level.ts';
import { widthOf } from '../../../shared/level/rows.ts';
import { counted } from '../../../shared/words.ts';
import { clearProgress, printJson, printNote, printWritten } from './output.ts';

export interface OutputFlags {
  readonly output?: string;
  readonly json?: boolean;
}

/** What a project keeps about how a level was made. */
export type Origin = Omit<Level, 'game' | keyof GeneratedLevel> & {
  readonly seed: number;
  /** The seed of the replay, if it is another. A project keeps this one. */
  readonly runSeed?: number;
};

/** Refuses a bad `-o` before any long work. */
export async function checkOutput({ output }: OutputFlags): Promise<void> {
  if (output !== undefined) await (await import('../../files/level-files.ts')).checkLevelOutput(output);
}

export async function writeGenerated(path: string, level: GeneratedLevel, origin: Origin): Promise<void> {
  const { writeLevelFile } = await import('../../files/level-files.ts');
  await writeLevelFile(path, { ...origin, ...level, seed: origin.runSeed ?? origin.seed, game: 'mario' });
}

export function summaryOf({ rows, segments, buttons, errors }: GeneratedLevel, seed: number): string {
  const seconds = segments.at(-1)?.endSeconds;
  return [
    counted(segments.length, 'segment'),
    `${widthOf(rows)} columns`,
    seconds !== undefined && `${seconds.toFixed(1)} s`,
    errors && `${(100 * errors.overall).toFixed(1)}% from the curve`,
    buttons.length > 0 ? 'can be finished' : 'cannot be finished',
    `seed ${seed}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** Writes a level to `-o` and prints it as JSON if asked; with neither, prints its rows. */
export async function deliverLevel(
  level: GeneratedLevel,
  origin: Origin,
  { output, json }: OutputFlags,
): Promise<void> {
  clearProgress();
  if (output !== undefined) await writeGenerated(output, level, origin);
  level.notes.forEach(printNote);
  if (json) printJson({ ...level, seed: origin.seed });
  else if (output === undefined) console.log(level.rows.join('\n'));
  else printWritten(output, summaryOf(level, origin.seed));
}
