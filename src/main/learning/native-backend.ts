import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import util from 'node:util';

const PACKAGE = '@tensorflow/tfjs-node';
const PROBE_TIMEOUT_MS = 30_000;

/** tfjs-node calls these two, which Node 23 and current Electron have dropped. */
function restoreDroppedUtilities(target: Record<string, unknown>): void {
  target.isNullOrUndefined ??= (value: unknown): boolean => value === null || value === undefined;
  target.isArray ??= Array.isArray;
}

const PROBE = `
  (${restoreDroppedUtilities})(require('node:util'));
  const tf = require(process.argv[1]);
  const [product] = tf.matMul([[2, 3]], [[4], [5]]).dataSync();
  process.exit(product === 23 && tf.getBackend() === 'tensorflow' ? 0 : 1);
`;

/** A broken native library can crash its process, so the first computation runs in another one. */
function computesInChild(entry: string): Promise<boolean> {
  const options = { timeout: PROBE_TIMEOUT_MS, env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } };
  return new Promise((resolve) =>
    execFile(process.execPath, ['-e', PROBE, entry], options, (error) => resolve(!error)),
  );
}

/** Loads tfjs-node as seen from the module `from`, which makes it the backend; false if it is missing or broken. */
export async function loadNativeBackend(from: string): Promise<boolean> {
  const require = createRequire(from);
  try {
    // Its install script puts the binding in lib/. Where that never ran, spare the half second of a probe.
    if (!existsSync(join(dirname(require.resolve(`${PACKAGE}/package.json`)), 'lib'))) return false;
    if (!(await computesInChild(require.resolve(PACKAGE)))) return false;
    restoreDroppedUtilities(util);
    process.env.TF_CPP_MIN_LOG_LEVEL ??= '2';
    require(PACKAGE);
    return true;
  } catch {
    return false;
  }
}
