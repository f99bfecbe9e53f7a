import type { JobName } from '../../../shared/jobs.ts';
import type { Reach } from '../files/reach.ts';

/** What the studio tells a job beside its request. */
export interface JobSetting {
  readonly reach: Reach;
  /** The folder of the open document's pack. */
  readonly pack?: string;
}

export interface JobOrder {
  readonly setting: JobSetting;
  readonly name: JobName;
  readonly request: unknown;
  /** Shared memory, because a busy worker reads no messages. Its one word turns 1 when the job is cancelled. */
  readonly cancelled: Int32Array;
}

export type JobMessage =
  | { readonly type: 'progress'; readonly done: number; readonly partial?: unknown }
  | { readonly type: 'result'; readonly result: unknown }
  | { readonly type: 'failure'; readonly name: string; readonly message: string };
