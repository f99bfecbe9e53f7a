import { availableParallelism } from 'node:os';
import { join, parse } from 'node:path';
import { Piscina } from 'piscina';
import { messageOf } from '../../../shared/errors.ts';
import type { GeneratedLevel } from '../../../shared/level/generated-level.ts';
import { range } from '../../../shared/numbers.ts';
import { checkLevelOutput } from '../../files/level-files.ts';
import { builtFile } from '../../files/locations.ts';
import type { GenerationTask } from './generation-task.ts';
import { summaryOf } from './level-output.ts';
import { numberedName } from './numbered.ts';
import { BAD_INPUT, clearProgress, printJson, printNote, showProgress } from './output.ts';

export interface BatchItem {
  readonly task: GenerationTask;
  readonly output: string;
}

export type BatchResult = { readonly level: GeneratedLevel } | { readonly error: string };

export interface BatchFlags {
  readonly output: string;
  readonly count: number;
  readonly format: string;
  readonly json?: boolean;
}

/** Each level is named after its song. Songs of one name, from several folders or in several formats, are numbered. */
function itemsOf(tasks: readonly GenerationTask[], { output, count, format }: BatchFlags): BatchItem[] {
  const taken = new Set<string>();
  return tasks.flatMap((task) =>
    range(count).map((index) => {
      const { name: song } = parse(task.file);
      const stem = count > 1 ? numberedName(song, index, count) : song;
      let name = stem;
      for (let twin = 2; taken.has(name.toLowerCase()); twin++) name = `${stem} (${twin})`;
      taken.add(name.toLowerCase());
      return { task: { ...task, seed: task.seed + index }, output: join(output, `${name}.${format}`) };
    }),
  );
}

/** Makes many levels on all cores. A bad file does not stop the rest, and is listed at the end. */
export async function runBatch(tasks: readonly GenerationTask[], flags: BatchFlags): Promise<void> {
  const items = itemsOf(tasks, flags);
  await checkLevelOutput(items[0].output);
  const threads = Math.min(items.length, availableParallelism());
  const pool = new Piscina<BatchItem, BatchResult>({
    filename: builtFile('batch.worker.js'),
    minThreads: threads,
    maxThreads: threads,
  });
  let finished = 0;
  const report = (): void => showProgress(`Generating: ${finished} of ${items.length} levels`);
  const make = async (item: BatchItem): Promise<BatchItem & BatchResult> => {
    const result = await pool
      .run(item)
      .catch((error: unknown) => ({ error: `${item.task.file}: ${messageOf(error)}` }));
    finished++;
    report();
    return { ...item, ...result };
  };
  report();
  const results = await Promise.all(items.map(make)).finally(() => pool.destroy());
  clearProgress();

  const made = results.filter((result) => 'level' in result);
  const failures = new Map(results.filter((result) => 'error' in result).map(({ error, task }) => [error, task.file]));
  for (const { output, task, level } of made) {
    if (!flags.json) console.log(`${output}: ${summaryOf(level, task.seed)}`);
    for (const note of level.notes) printNote(`${output}: ${note}`);
  }
  if (flags.json) {
    printJson({
      levels: made.map(({ output, task, level }) => ({ file: output, source: task.file, seed: task.seed, ...level })),
      failures: [...failures].map(([error, source]) => ({ source, error })),
    });
  }
  for (const error of failures.keys()) printNote(`tilesong: ${error}`);
  if (failures.size > 0) process.exitCode = BAD_INPUT;
}
