import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

const FOLDER = 'src/main/learning/kernels/assembly';
const OPTIONS = '-O3 --enable simd --runtime stub --importMemory --noAssert'.split(' ');

/** Compiles the SIMD kernels. The compiler takes seconds to load, so its output is kept by a hash of the source. */
export async function buildKernels(outdir) {
  const hash = createHash('sha256').update(OPTIONS.join());
  for (const file of readdirSync(join(root, FOLDER))) hash.update(readFileSync(join(root, FOLDER, file)));
  const cached = `node_modules/.cache/kernels/${hash.digest('hex').slice(0, 16)}.wasm`;
  if (!existsSync(join(root, cached))) {
    const { main } = await import('assemblyscript/asc');
    const { error } = await main([`${FOLDER}/index.ts`, ...OPTIONS, '--baseDir', root, '-o', cached], {
      stderr: process.stderr,
    });
    if (error) throw error;
  }
  copyFileSync(join(root, cached), join(outdir, 'kernels.wasm'));
}
