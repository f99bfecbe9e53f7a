export { generateLevel } from './generate.ts';
export { loadPlatformerModels, type PlatformerModels } from './models.ts';
export { regenerateLevel } from './regenerate.ts';
