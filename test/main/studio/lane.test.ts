import { writeFileSync } from 'node:fs';
import { Lane } from '../../../src/main/studio/jobs/lane.ts';
import { scratchFolder } from '../../support/scratch.ts';

const script = scratchFolder()('unruly.mjs');
const lane = new Lane(script);
beforeAll(() =>
  writeFileSync(
    script,
    `import { parentPort, threadId } from 'node:worker_threads';
    parentPort.on('message', ({ name, cancelled }) => {
      parentPort.postMessage({ type: 'progress', done: 0 });
      if (name === 'exit') process.exit(3);
      if (name === 'crash') throw new Error('out of memory');
      if (name === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
      if (name === 'listen') while (Atomics.wait(cancelled, 0, 0, 5) === 'timed-out');
      parentPort.postMessage({ type: 'result', result: threadId });
    });`,
  ),
);
afterAll(() => lane.stop());

function run(name, { cancels = false } = {}) {
  const controller = new AbortController();
  return lane.run({ name, request: {}, signal: controller.signal, onProgress: () => cancels && controller.abort() });
}

test.each(['exit', 'crash'])('a worker that dies (%s) is replaced, and the job behind it still runs', async (name) => {
  const before = await run('work');
  const [dying, waiting] = [run(name), run('work')];
  await expect(dying).rejects.toThrow(/worker stopped \((status 3|out of memory)\)\. It was replaced/);
  expect(await waiting).toBeGreaterThan(before);
});

test('a cancelled job keeps its worker if it listens, and loses it if it does not', async () => {
  const before = await run('work');
  await expect(run('listen', { cancels: true })).rejects.toMatchObject({ name: 'Cancelled' });
  expect(await run('work')).toBe(before);
  await expect(run('hang', { cancels: true })).rejects.toMatchObject({ name: 'Cancelled' });
  expect(await run('work')).toBeGreaterThan(before);
});
