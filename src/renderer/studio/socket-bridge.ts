import { decode, encode } from '@msgpack/msgpack';
import { createBirpc } from 'birpc';
import type { Bridge, Reply, StudioEvent } from '../../shared/api.ts';

const LOST: Reply = { ok: false, name: 'Error', message: 'Tilesong has stopped running behind this page.' };

/** The way to the studio under the browser host. The page's own address holds the token. */
export function socketBridge(onLost: () => void): Bridge {
  const socket = new WebSocket(new URL('studio', location.href.replace(/^http/, 'ws')));
  socket.binaryType = 'arraybuffer';
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  const listeners = new Set<(event: StudioEvent) => void>();
  const studio = createBirpc<Pick<Bridge, 'call'>, { event(event: StudioEvent): void }>(
    {
      event(event) {
        for (const listener of listeners) listener(event);
      },
    },
    {
      post: (data) => opened.then(() => socket.send(data)),
      on: (receive) => socket.addEventListener('message', ({ data }) => receive(data)),
      serialize: (message) => encode(message, { ignoreUndefined: true }),
      deserialize: decode,
      timeout: -1,
    },
  );
  socket.addEventListener('close', () => {
    studio.$close();
    onLost();
  });
  return {
    call: async (method, request) => (studio.$closed ? LOST : studio.call(method, request).catch(() => LOST)),
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
