import { types } from 'node:util';

// WebAssembly's memory comes from outside jest's sandbox, and the Vorbis decoder checks it with `instanceof`.
Object.defineProperty(ArrayBuffer, Symbol.hasInstance, { value: types.isArrayBuffer, configurable: true });
