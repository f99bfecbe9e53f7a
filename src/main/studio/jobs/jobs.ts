import type { z } from 'zod';
import type { StudioEvent } from '../../../shared/api.ts';
import { InputError } from '../../../shared/errors.ts';
import { parseWith } from '../../../shared/formats/text.ts';
import { JOBS, type JobName } from '../../../shared/jobs.ts';
import { builtFile } from '../../files/locations.ts';
import { Lane } from './lane.ts';
import type { JobSetting } from './protocol.ts';

/** A run that is paused ends its step and writes a checkpoint, however large. */
const GRACES: Readonly<Record<string, number>> = { train: 60_000 };

/** The jobs of one window. */
export class Jobs {
  private readonly lanes = new Map<string, Lane>();
  private readonly running = new Map<number, AbortController>();

  constructor(
    private readonly send: (event: StudioEvent) => void,
    private readonly withCheckedPaths: (request: object) => object,
  ) {}

  async run(id: number, name: string, unchecked: unknown, setting: JobSetting): Promise<unknown> {
    if (!Object.hasOwn(JOBS, name)) throw new InputError(`No job is called ${name}`);
    const job: { lane: string; request: z.ZodType<object> } = JOBS[name as JobName];
    const request = parseWith(job.request, unchecked, name);
    const controller = new AbortController();
    const lane = this.lanes.get(job.lane) ?? new Lane(builtFile('job.worker.js'), GRACES[job.lane]);
    this.lanes.set(job.lane, lane);
    this.running.set(id, controller);
    try {
      return await lane.run({
        name: name as JobName,
        request: this.withCheckedPaths(request),
        setting,
        signal: controller.signal,
        onProgress: (done, partial) => this.send({ type: 'jobProgress', id, done, partial }),
      });
    } finally {
      this.running.delete(id);
    }
  }

  cancel(id: number): void {
    this.running.get(id)?.abort();
  }

  async close(): Promise<void> {
    for (const controller of this.running.values()) controller.abort();
    await Promise.all([...this.lanes.values()].map((lane) => lane.close()));
  }
}
