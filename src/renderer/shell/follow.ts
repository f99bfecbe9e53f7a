import { reportFailure } from './notices.ts';

/**
 * Keeps something worked out for a document that goes on changing, such as its verdict. Each call of `update` cancels
 * the work in hand and starts afresh after a short rest, so that a brush stroke is not checked at every tile.
 */
export function follower(
  failure: string,
  restMilliseconds: number,
  work: (signal: AbortSignal) => Promise<void>,
): { update(): void; stop(): void } {
  let controller: AbortController | undefined;
  let timer: number | undefined;
  const stop = (): void => {
    window.clearTimeout(timer);
    controller?.abort();
  };
  const start = (): void => {
    controller = new AbortController();
    work(controller.signal).catch((error: unknown) => reportFailure(failure, error));
  };
  return {
    stop,
    update() {
      stop();
      timer = window.setTimeout(start, restMilliseconds);
    },
  };
}
