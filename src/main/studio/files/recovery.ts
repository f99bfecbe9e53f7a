import { randomUUID } from 'node:crypto';
import { readdir, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import type { Recoverable } from '../../../shared/api.ts';
import { parseJson } from '../../../shared/formats/text.ts';
import type { StudioDocument } from '../../../shared/project/document.ts';
import { projectJson, restoreProject } from '../../../shared/project/project-file.ts';
import { isRunning } from '../../files/processes.ts';
import { readUserFile, writeFileAtomically } from '../../files/user-files.ts';

const HEARTBEAT_MILLISECONDS = 10_000;

const copySchema = z.object({
  /** The process whose window is still working on it. */
  owner: z.int().nullable(),
  keptAt: z.number(),
  name: z.string(),
  path: z.string().nullable(),
  project: z.unknown(),
});
type Copy = z.infer<typeof copySchema>;

export interface UnsavedWork {
  readonly name: string;
  readonly path: string | null;
  readonly document: StudioDocument;
}

/** One window's copy of its unsaved work, and its view of the copies that others left. */
export class Recovery {
  private readonly id = randomUUID();
  private kept: Copy | undefined;
  private lastWrite: Promise<unknown> = Promise.resolve();
  // Process ids are used again after a restart, so a living owner also keeps its copy's time fresh.
  private readonly heartbeat = setInterval(() => {
    if (this.kept) utimes(this.fileOf(this.id), new Date(), new Date()).catch(() => undefined);
  }, HEARTBEAT_MILLISECONDS).unref();

  constructor(private readonly folder: string) {}

  keep({ name, path, document }: UnsavedWork): Promise<void> {
    return this.store({ owner: process.pid, keptAt: Date.now(), name, path, project: projectJson(document) });
  }

  drop(): Promise<void> {
    return this.store(undefined);
  }

  /** The window is gone. If it left unsaved work, the next one is offered it. */
  async release(): Promise<void> {
    clearInterval(this.heartbeat);
    await (this.kept ? this.store({ ...this.kept, owner: null }) : this.lastWrite).catch(() => undefined);
  }

  /** Newest first. */
  async abandoned(): Promise<Recoverable[]> {
    const names = await readdir(this.folder).catch(() => []);
    const ids = names.flatMap((name) => /^([\da-f-]{36})\.json$/.exec(name)?.[1] ?? []);
    const found = await Promise.all(ids.map((id) => this.ifAbandoned(id).catch(() => [])));
    return found.flat().sort((a, b) => b.keptAt - a.keptAt);
  }

  /** Makes abandoned work this window's own. At no moment is there no copy of it. */
  async adopt(id: string): Promise<UnsavedWork> {
    const { name, path, project } = await this.read(id);
    const work = { name, path, document: restoreProject(project, name) };
    await this.keep(work);
    await this.discard(id);
    return work;
  }

  discard(id: string): Promise<void> {
    return rm(this.fileOf(id), { force: true });
  }

  private async ifAbandoned(id: string): Promise<Recoverable[]> {
    const { owner, name, keptAt } = await this.read(id);
    const isFresh = Date.now() - (await stat(this.fileOf(id))).mtimeMs < 3 * HEARTBEAT_MILLISECONDS;
    return owner !== null && isFresh && isRunning(owner) ? [] : [{ id, name, keptAt }];
  }

  private async read(id: string): Promise<Copy> {
    return parseJson(copySchema, await readUserFile(this.fileOf(id)), this.fileOf(id));
  }

  /** Writes in the order of the calls, so that an old copy never lands on top of a newer one. */
  private store(copy: Copy | undefined): Promise<void> {
    this.kept = copy;
    const write = () =>
      copy ? writeFileAtomically(this.fileOf(this.id), JSON.stringify(copy)) : this.discard(this.id);
    const written = this.lastWrite.then(write, write);
    this.lastWrite = written;
    return written;
  }

  private fileOf(id: string): string {
    return join(this.folder, `${id}.json`);
  }
}
