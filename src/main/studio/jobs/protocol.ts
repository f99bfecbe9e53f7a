import type { JobName } from '../../../shared/jobs.ts';

export interface JobOrder {
  readonly name: JobName;
  readonly request: unknown;
  /** Shared memory, because a busy worker reads no messages. Its one word turns 1 when the job is cancelled. */
  readonly cancelled: Int32Array;
}

export type JobMessage =
  | { readonly type: 'progress'; readonly done: number; readonly partial?: unknown }
  | { readonly type: 'result'; readonly result: unknown }
  | { readonly type: 'failure'; readonly name: string; readonly message: string };
