import type { JobName, JobPartial, JobRequest, JobResult } from '../../../shared/jobs.ts';
import type { JobSetting } from './protocol.ts';

export interface JobContext<Name extends JobName> extends JobSetting {
  /** Tells the window the share of the work done, with what there is to show so far. Throws once cancelled. */
  report(done: number, partial?: JobPartial<Name>): void;
  throwIfCancelled(): void;
}

/** Runs in a worker, which lives on between jobs: a module may keep models or caches for the next one. */
export type JobHandler<Name extends JobName> = (
  request: JobRequest<Name>,
  context: JobContext<Name>,
) => JobResult<Name> | Promise<JobResult<Name>>;
