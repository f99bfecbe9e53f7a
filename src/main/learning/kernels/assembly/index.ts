// AssemblyScript, built to dist/kernels.wasm. It works in place on the heap of TensorFlow.js's WASM backend, so it
// must have no data of its own there. Pointers and steps are in bytes; counts are in 32-bit floats.
export { activate, activationGradient, adam, blend, sumRows } from './elementwise';
export { multiply, scratchBytes } from './matrix';
export { movePatches } from './patches';
