import { readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../../shared/errors.ts';
import { parseJson } from '../../../shared/formats/text.ts';
import { foundLevelsSchema } from '../../../shared/training/found-levels.ts';
import type { UnfinishedRun } from '../../../shared/training/packs.ts';
import { planSchema } from '../../../shared/training/plan.ts';
import { isRunning } from '../../files/processes.ts';
import { readUserFile, writeFileAtomically } from '../../files/user-files.ts';
import { packNamesIn } from '../../generators/training/packs.ts';

const RUN_FILE = 'run.json';
const OWNER_FILE = 'owner';
const HEARTBEAT_MILLISECONDS = 2000;
/** Preparing the data can keep a worker from its timers for this long. */
const STALE_MILLISECONDS = 30_000;

/** It holds the levels themselves, so that it can go on whatever becomes of their files. */
const runSchema = z.object({
  formatVersion: z.literal(1, 'started by another version of Tilesong'),
  plan: planSchema,
  found: foundLevelsSchema.optional(),
  charts: z.string().optional(),
});
export type StoredRun = Omit<z.infer<typeof runSchema>, 'formatVersion'>;

export const runsFolder = (dataFolder: string): string => join(dataFolder, 'training');

/** Training that has not ended: a folder with its plan, its checkpoints and the models that are done. */
export class Run {
  readonly folder: string;
  /** A copy of the pack that it builds on. */
  readonly baseFolder: string;
  private readonly ownerFile: string;

  constructor(
    dataFolder: string,
    readonly name: string,
  ) {
    this.folder = join(runsFolder(dataFolder), name);
    this.baseFolder = join(this.folder, 'base');
    this.ownerFile = join(this.folder, OWNER_FILE);
  }

  write(run: object): Promise<void> {
    return writeFileAtomically(join(this.folder, RUN_FILE), JSON.stringify({ formatVersion: 1, ...run }));
  }

  async read(): Promise<StoredRun> {
    const file = join(this.folder, RUN_FILE);
    return parseJson(runSchema, await readUserFile(file), file);
  }

  /** Process ids are used again after a restart, so a living owner also keeps its file's time fresh. */
  async isOwned(): Promise<boolean> {
    const [owner, stats] = await Promise.all([readFile(this.ownerFile, 'utf8'), stat(this.ownerFile)]).catch(() => []);
    return stats !== undefined && Date.now() - stats.mtimeMs < STALE_MILLISECONDS && isRunning(Number(owner));
  }

  /** Does the work as the run's only owner. */
  async owning<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.requireIdle();
    await writeFile(this.ownerFile, String(process.pid));
    const touch = (): unknown => utimes(this.ownerFile, new Date(), new Date()).catch(() => undefined);
    const heartbeat = setInterval(touch, HEARTBEAT_MILLISECONDS);
    try {
      return await work();
    } finally {
      clearInterval(heartbeat);
      await rm(this.ownerFile, { force: true });
    }
  }

  async discard(): Promise<void> {
    await this.requireIdle();
    await rm(this.folder, { recursive: true, force: true });
  }

  private async requireIdle(): Promise<void> {
    if (await this.isOwned()) throw new InputError(`${this.name}: another window is training it`);
  }
}

export async function unfinishedRuns(dataFolder: string): Promise<UnfinishedRun[]> {
  const summaryOf = async (run: Run): Promise<UnfinishedRun[]> => [
    { name: run.name, subject: (await run.read()).plan.subject, isRunning: await run.isOwned() },
  ];
  const runs = (await packNamesIn(runsFolder(dataFolder))).map((name) => new Run(dataFolder, name));
  return (await Promise.all(runs.map((run) => summaryOf(run).catch(() => [])))).flat();
}
