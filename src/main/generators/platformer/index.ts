export { findAlternatives } from './alternatives.ts';
export { generateLevel } from './generate.ts';
export { nextLiveSegment } from './live.ts';
export { loadPlatformerModels, type PlatformerModels } from './models.ts';
export { morphSteps } from './morph.ts';
export { regenerateLevel } from './regenerate.ts';
