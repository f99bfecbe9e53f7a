import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { decode, encode } from '@msgpack/msgpack';
import { createBirpc } from 'birpc';
import { type WebSocket, WebSocketServer } from 'ws';
import type { StudioEvent } from '../../../shared/api.ts';
import { InputError, messageOf } from '../../../shared/errors.ts';
import { pageFile } from '../../studio/page-files.ts';
import { type Session, Studio } from '../../studio/studio.ts';

const LOOPBACK = '127.0.0.1';
const MOST_MESSAGE_BYTES = 2 ** 30;

export interface BrowserHostOptions {
  readonly dataFolder: string;
  /** All that the page may reach, besides `file`. */
  readonly folder: string;
  readonly file?: string;
  /** 0 picks a free one. */
  readonly port: number;
}

export interface BrowserHost {
  /** Holds the token: whoever has it can use the studio. */
  readonly address: string;
  close(): Promise<void>;
}

/** What follows the token in a request's path; undefined unless it comes from our own page, by our own name. */
function admittedPath({ url = '', headers, socket }: IncomingMessage, token: string): string | undefined {
  const { host = '', origin } = headers;
  // Another name for this address means that a web site has pointed its own at us.
  if (![LOOPBACK, 'localhost'].some((name) => host === `${name}:${socket.localPort}`)) return undefined;
  if (origin !== undefined && origin !== `http://${host}`) return undefined;
  const [path] = url.split('?');
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(path).subarray(0, prefix.length);
  return given.length === prefix.length && timingSafeEqual(given, prefix) ? path.slice(prefix.length) : undefined;
}

function connect(studio: Studio, socket: WebSocket, file: string | undefined): Session {
  const session = studio.connect({ file, send: (event) => page.event.asEvent(event) });
  const page = createBirpc<{ event(event: StudioEvent): void }, Pick<Session, 'call'>>(
    { call: session.call },
    {
      post: (data) => socket.send(data),
      on: (receive) =>
        void socket.on('message', (data) => Promise.resolve(receive(data)).catch(() => socket.terminate())),
      serialize: (message) => encode(message, { ignoreUndefined: true }),
      deserialize: decode,
      onGeneralError: () => {
        socket.terminate();
        return true;
      },
    },
  );
  return session;
}

/** Serves the window and the studio to a browser on this machine. */
export async function startBrowserHost({ dataFolder, folder, file, port }: BrowserHostOptions): Promise<BrowserHost> {
  const studio = new Studio({ dataFolder, folder });
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });
  const sessions = new Set<Session>();

  const server = createServer(async (request, response) => {
    const path = admittedPath(request, token);
    const found = path === undefined ? undefined : await pageFile(path);
    if (found) response.writeHead(200, found.headers).end(found.bytes);
    else if (path === undefined) response.writeHead(403).end('Use the whole address that tilesong printed.\n');
    else response.writeHead(404).end();
  });

  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (admittedPath(request, token) !== 'studio' || !request.headers.origin) {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const session = connect(studio, socket, file);
      sessions.add(session);
      socket.on('error', () => socket.terminate());
      socket.on('close', () => session.close().then(() => sessions.delete(session)));
    });
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`--port ${port}: ${error.code === 'EADDRINUSE' ? 'already in use' : messageOf(error)}`);
  });
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
      await Promise.all([...sessions].map((session) => session.close()));
    },
  };
}
