import { create } from 'zustand';
import type { AnswerOf, Bridge, Method, RequestOf } from '../../shared/api.ts';
import { namedError } from '../../shared/errors.ts';
import { CANCELLED, type JobName, type JobPartial, type JobRequest, type JobResult } from '../../shared/jobs.ts';
import { presentDocument } from '../shell/session.ts';
import { socketBridge } from './socket-bridge.ts';

declare global {
  interface Window {
    readonly tilesong?: Bridge;
  }
}

export const useConnection = create(() => ({ lost: false }));

export const bridge: Bridge = window.tilesong ?? socketBridge(() => useConnection.setState({ lost: true }));

export async function ask<Name extends Method>(method: Name, request: RequestOf<Name>): Promise<AnswerOf<Name>> {
  const reply = await bridge.call(method, request);
  if (!reply.ok) throw namedError(reply.name, reply.message);
  return reply.value as AnswerOf<Name>;
}

export interface JobOptions<Name extends JobName> {
  readonly signal: AbortSignal;
  onProgress?(done: number, partial?: JobPartial<Name>): void;
}

let lastJobId = 0;

/**
 * A job generates with the open document's pack. Once `signal` is aborted it reports nothing more and rejects with
 * `Cancelled`, whatever the worker still sends.
 */
export function runJob<Name extends JobName>(
  name: Name,
  request: JobRequest<Name>,
  { signal, onProgress }: JobOptions<Name>,
): Promise<JobResult<Name>> {
  const id = ++lastJobId;
  return new Promise((resolve, reject) => {
    const cancel = (): void => {
      reject(namedError(CANCELLED, 'Cancelled'));
      bridge.call('cancelJob', { id });
    };
    if (signal.aborted) return cancel();
    const stopListening = bridge.onEvent((event) => {
      if (event.type !== 'jobProgress' || event.id !== id || signal.aborted) return;
      onProgress?.(event.done, event.partial as JobPartial<Name> | undefined);
    });
    signal.addEventListener('abort', cancel);
    ask('runJob', { id, name, request, pack: presentDocument().pack })
      .then((result) => resolve(result as JobResult<Name>), reject)
      .finally(() => {
        stopListening();
        signal.removeEventListener('abort', cancel);
      });
  });
}
