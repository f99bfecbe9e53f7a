import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { messageOf, namedError } from '../../../shared/errors.ts';
import { CANCELLED, type JobName } from '../../../shared/jobs.ts';
import type { JobMessage, JobOrder, JobSetting } from './protocol.ts';

const GRACE_MILLISECONDS = 1500;

export interface LaneJob {
  readonly name: JobName;
  readonly request: unknown;
  readonly setting: JobSetting;
  readonly signal: AbortSignal;
  onProgress(done: number, partial: unknown): void;
}

const cancellation = (): Error => namedError(CANCELLED, 'Cancelled');

/** One worker that takes jobs in turn. It starts when first needed, and again after it has died. */
export class Lane {
  private worker: Worker | undefined;
  private lastJob: Promise<unknown> = Promise.resolve();

  /** The grace is how long a cancelled job may take to notice, before its worker is ended with whatever that had cached. */
  constructor(
    private readonly script: string,
    private readonly graceMilliseconds = GRACE_MILLISECONDS,
  ) {}

  run(job: LaneJob): Promise<unknown> {
    const result = this.lastJob.then(() => this.start(job));
    this.lastJob = result.catch(() => undefined);
    return result;
  }

  /** Gives a job that was cancelled a moment to put its work away, and then stops. */
  async close(): Promise<void> {
    await Promise.race([this.lastJob, sleep(GRACE_MILLISECONDS, undefined, { ref: false })]);
    await this.stop();
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private spawn(): Worker {
    const worker = new Worker(this.script);
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }

  private start({ name, request, setting, signal, onProgress }: LaneJob): Promise<unknown> {
    if (signal.aborted) return Promise.reject(cancellation());
    this.worker ??= this.spawn();
    const { worker } = this;
    const order: JobOrder = { name, request, setting, cancelled: new Int32Array(new SharedArrayBuffer(4)) };

    return new Promise((resolve, reject) => {
      let deadline: NodeJS.Timeout | undefined;
      const cancel = (): void => {
        Atomics.store(order.cancelled, 0, 1);
        deadline = setTimeout(() => this.stop(), this.graceMilliseconds);
      };
      const settle = (outcome: () => void): void => {
        clearTimeout(deadline);
        signal.removeEventListener('abort', cancel);
        worker.off('message', onMessage).off('error', onDeath).off('exit', onDeath);
        if (signal.aborted) reject(cancellation());
        else outcome();
      };
      const onMessage = (message: JobMessage): void => {
        if (message.type === 'progress') onProgress(message.done, message.partial);
        else if (message.type === 'result') settle(() => resolve(message.result));
        else settle(() => reject(namedError(message.name, message.message)));
      };
      const onDeath = (cause: unknown): void => {
        const why = typeof cause === 'number' ? `status ${cause}` : messageOf(cause);
        settle(() =>
          reject(new Error(`A background worker stopped (${why}). It was replaced, and your work is safe.`)),
        );
      };
      signal.addEventListener('abort', cancel);
      worker.on('message', onMessage).on('error', onDeath).on('exit', onDeath).postMessage(order);
    });
  }
}
