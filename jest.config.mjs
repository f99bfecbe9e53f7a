export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts', '.tsx'],
  transform: {
    '\\.tsx?$': ['@swc/jest', { jsc: { target: 'es2023', transform: { react: { runtime: 'automatic' } } } }],
  },
  // Globals are slow to reach from jest's sandbox, and the game calls Math millions of times.
  sandboxInjectedGlobals: ['Math'],
  testTimeout: 120_000,
  maxWorkers: 2,
};
