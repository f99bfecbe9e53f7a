import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { build as buildPage } from 'vite';
import { buildKernels } from './build-kernels.mjs';
import { licencesText } from './licences.mjs';
import { root } from './project.mjs';

const outdir = join(root, 'dist');
rmSync(outdir, { recursive: true, force: true });

// Each `name.worker.ts` becomes `dist/name.worker.js`, where `builtFile` finds it.
const workers = readdirSync(join(root, 'src/main'), { recursive: true })
  .filter((file) => file.endsWith('.worker.ts'))
  .map((file) => [basename(file, '.ts'), join('src/main', file)]);

/** To import a CommonJS package, Node first scans all its source for exports, which takes TensorFlow.js half a second. */
const requireTensorFlow = {
  name: 'require-tensorflow',
  setup(plugin) {
    plugin.onResolve({ filter: /^@tensorflow\// }, ({ path, namespace }) =>
      namespace === 'required' ? { path, external: true } : { path, namespace: 'required' },
    );
    plugin.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `module.exports = require('${path}');`,
    }));
  },
};

await build({
  absWorkingDir: root,
  entryPoints: {
    cli: 'src/main/hosts/cli/main.ts',
    electron: 'src/main/hosts/electron/main.ts',
    ...Object.fromEntries(workers),
  },
  outdir,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  packages: 'external',
  plugins: [requireTensorFlow],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
});

// A sandboxed preload script can be no ES module and can load no other file.
await build({
  absWorkingDir: root,
  entryPoints: ['src/main/hosts/electron/preload.ts'],
  outfile: join(outdir, 'preload.cjs'),
  bundle: true,
  format: 'cjs',
  external: ['electron'],
});

await buildKernels(outdir);

await buildPage({
  root: join(root, 'src/renderer'),
  base: './',
  configFile: false,
  logLevel: 'error',
  // Jest sets NODE_ENV, which would otherwise pick React's slow build.
  define: { 'process.env.NODE_ENV': '"production"' },
  oxc: { jsx: { development: false } },
  build: { outDir: join(outdir, 'renderer'), assetsInlineLimit: 0, reportCompressedSize: false },
});

writeFileSync(join(outdir, 'licences.txt'), licencesText());
writeFileSync(join(outdir, '.built'), '');
