import { parentPort } from 'node:worker_threads';
import { messageOf, namedError } from '../../../shared/errors.ts';
import { CANCELLED } from '../../../shared/jobs.ts';
import { HANDLERS } from './handlers.ts';
import type { JobMessage, JobOrder } from './protocol.ts';

const post = (message: JobMessage): void => parentPort?.postMessage(message);

parentPort?.on('message', async ({ name, request, setting, cancelled }: JobOrder) => {
  const throwIfCancelled = (): void => {
    if (Atomics.load(cancelled, 0)) throw namedError(CANCELLED, 'Cancelled');
  };
  const report = (done: number, partial?: unknown): void => {
    throwIfCancelled();
    post({ type: 'progress', done, partial });
  };
  try {
    const handle = (await HANDLERS[name]()) as (request: unknown, context: unknown) => unknown;
    post({ type: 'result', result: await handle(request, { ...setting, report, throwIfCancelled }) });
  } catch (error) {
    post({ type: 'failure', name: error instanceof Error ? error.name : 'Error', message: messageOf(error) });
  }
});
