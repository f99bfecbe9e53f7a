import swcJest from '@swc/jest';

const swc = swcJest.createTransformer({ jsc: { target: 'es2023', transform: { react: { runtime: 'automatic' } } } });

// Each use of a global in jest's sandbox goes through a slow hook, and the game and the models make millions.
// This goes on a module's first line, so that line numbers stay true.
const LOCAL_GLOBALS =
  'const { Array, Float32Array, Float64Array, Infinity, Int32Array, Map, Math, Number, Object, Set, String, Uint8Array, Uint16Array, undefined } = globalThis;';

const prepared = (source, path) => (/[\\/]src[\\/]/.test(path) ? LOCAL_GLOBALS + source : source);

export default {
  ...swc,
  getCacheKey: (source, path, options) => swc.getCacheKey(prepared(source, path), path, options),
  process: (source, path, options) => swc.process(prepared(source, path), path, options),
  processAsync: (source, path, options) => swc.processAsync(prepared(source, path), path, options),
};
