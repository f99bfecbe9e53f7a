import { once } from 'node:events';
import { get } from 'node:http';
import WebSocket from 'ws';
import { startBrowserHost } from '../../../../src/main/hosts/browser/browser-host.ts';
import { tilesong } from '../../../support/cli.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const host = await startBrowserHost({ dataFolder: scratch('data'), folder: scratch(), port: 0 });
const address = new URL(host.address);
afterAll(() => host.close());

async function fetchPage(path, headers = {}) {
  const [response] = await once(get({ host: address.hostname, port: address.port, path, headers }), 'response');
  return response.resume();
}

async function openSocket(path, options) {
  const socket = new WebSocket(`ws://${address.host}${path}`, options);
  await once(socket, 'open');
  return socket;
}

test('the page is served on loopback, to those who have the token and call it by its own name', async () => {
  const { pathname, hostname, port } = address;
  expect([hostname, pathname.length > 32]).toEqual(['127.0.0.1', true]);
  const page = await fetchPage(pathname);
  expect([page.statusCode, page.headers['content-security-policy']]).toEqual([200, expect.stringContaining("'self'")]);
  for (const [path, headers, status] of [
    ['/', {}, 403],
    [pathname.replace(/\w/g, 'g'), {}, 403],
    [pathname, { host: `elsewhere.test:${port}` }, 403],
    [pathname, { origin: 'http://elsewhere.test' }, 403],
    [`${pathname}../cli.js`, {}, 404],
  ]) {
    expect((await fetchPage(path, headers)).statusCode).toBe(status);
  }
});

test('only the page itself gets a socket, and nonsense ends that socket alone', async () => {
  const { pathname, origin } = address;
  await expect(openSocket('/studio', { origin })).rejects.toThrow('403');
  await expect(openSocket(`${pathname}studio`, { origin: 'http://elsewhere.test' })).rejects.toThrow('403');
  await expect(openSocket(`${pathname}studio`, {})).rejects.toThrow('403');
  for (const nonsense of [Buffer.of(0xc1), Buffer.of(0xc0)]) {
    const socket = await openSocket(`${pathname}studio`, { origin });
    socket.send(nonsense);
    await once(socket, 'close');
  }
  expect((await fetchPage(pathname)).statusCode).toBe(200);
});

test('a port in use, a missing file and a mistyped command each get one line', async () => {
  for (const [args, line] of [
    [['open', '--browser', '--no-open', '--port', address.port], `--port ${address.port}: already in use`],
    [['open', 'gone.tilesong'], 'gone.tilesong: no such file'],
    [['genrate'], 'genrate: no such command or file'],
  ]) {
    expect(await tilesong(args, { cwd: scratch() })).toEqual({ status: 2, stdout: '', stderr: `tilesong: ${line}\n` });
  }
});
