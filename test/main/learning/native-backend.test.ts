import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { shippedFile } from '../../../src/main/files/locations.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();

// As the real package does: it needs the dropped utilities, and registers a backend named `tensorflow`.
const WORKING = `
  const util = require('node:util');
  if (util.isNullOrUndefined(1) || !util.isArray([])) throw new Error('wrong utilities');
  const tf = require('@tensorflow/tfjs');
  tf.enableProdMode();
  tf.registerBackend('tensorflow', tf.findBackendFactory('cpu'), 3);
  tf.copyRegisteredKernels('cpu', 'tensorflow');
  tf.setBackend('tensorflow');
  module.exports = tf;
`;
const DROP_UTILITIES = 'data:text/javascript,import u from "node:util"; delete u.isNullOrUndefined; delete u.isArray;';

/** Trains briefly in a copy of the build whose tfjs-node is a stand-in, and returns the backend on the card. */
function backendWith(name, source) {
  const standIn = scratch(name, 'node_modules/@tensorflow/tfjs-node');
  mkdirSync(`${standIn}/lib`, { recursive: true });
  writeFileSync(`${standIn}/package.json`, '{"main": "index.js"}');
  writeFileSync(`${standIn}/index.js`, source);
  // Everything else is found one folder further up.
  if (!readdirSync(scratch()).includes('node_modules'))
    symlinkSync(shippedFile('node_modules'), scratch('node_modules'));
  for (const file of ['dist', 'package.json']) cpSync(shippedFile(file), scratch(name, file), { recursive: true });
  mkdirSync(scratch(name, 'levels'));
  writeFileSync(scratch(name, 'levels/flat.txt'), [...Array(13).fill('-'.repeat(30)), 'X'.repeat(30)].join('\n'));
  const args = [
    '--import',
    DROP_UTILITIES,
    'dist/cli.js',
    ...'train repairer --corpus levels --from nothing -o out --steps 2 --json'.split(' '),
  ];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: scratch(name), encoding: 'utf8' })).backend;
}

test('a tfjs-node that computes is used', () => {
  expect(backendWith('working', WORKING)).toBe('tfjs-node');
});

test.each([
  ['crashes its process', 'process.kill(process.pid, "SIGKILL")'],
  ['computes wrongly', 'module.exports = { matMul: () => ({ dataSync: () => [0] }), getBackend: () => "tensorflow" }'],
])('a tfjs-node that %s gives way to WASM', (name, source) => {
  expect(backendWith(name, source)).toBe('wasm');
});
