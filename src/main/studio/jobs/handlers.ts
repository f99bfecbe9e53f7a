import type { JobName } from '../../../shared/jobs.ts';
import type { JobHandler } from './handler.ts';

/** Each is imported on first use, so that a worker loads only what its lane needs. */
export const HANDLERS: { readonly [Name in JobName]: () => Promise<JobHandler<Name>> } = {
  loadSong: async () => (await import('./song-jobs.ts')).loadSong,
  importLevel: async () => (await import('./import-job.ts')).importLevel,
  exportDocument: async () => (await import('./export-job.ts')).exportDocument,
  detectPresses: async () => (await import('./runner-jobs.ts')).detectPresses,
  placeElements: async () => (await import('./runner-jobs.ts')).placeElements,
  sectionAlternatives: async () => (await import('./runner-jobs.ts')).sectionAlternatives,
  readMidi: async () => (await import('./runner-jobs.ts')).readMidi,
  learnPressStyle: async () => (await import('./runner-jobs.ts')).learnPressStyle,
  loadLevelModels: async () => (await import('./generation-jobs.ts')).loadLevelModels,
  generateLevel: async () => (await import('./generation-jobs.ts')).generateLevel,
  regenerateLevel: async () => (await import('./generation-jobs.ts')).regenerateLevel,
  findLevelAlternatives: async () => (await import('./generation-jobs.ts')).findLevelAlternatives,
  morphLevel: async () => (await import('./generation-jobs.ts')).morphLevel,
  findDangers: async () => (await import('./measure-jobs.ts')).findDangers,
  measureExperience: async () => (await import('./measure-jobs.ts')).measureExperience,
  liveSegment: async () => (await import('./generation-jobs.ts')).liveSegment,
  endlessSegment: async () => (await import('./endless-job.ts')).endlessSegment,
  listMapGames: async () => (await import('./map-jobs.ts')).listMapGames,
  makeRooms: async () => (await import('./map-jobs.ts')).makeRooms,
  findMapAlternatives: async () => (await import('./map-jobs.ts')).findMapAlternatives,
  checkMap: async () => (await import('./map-check-job.ts')).checkMap,
  challengeLevel: async () => (await import('./challenge-job.ts')).challengeLevel,
  balanceStage: async () => (await import('./stage-job.ts')).balanceStage,
  fixLevel: async () => (await import('./playtest-jobs.ts')).fixLevel,
  checkLevel: async () => (await import('./playtest-jobs.ts')).checkLevel,
  playLevel: async () => (await import('./playtest-jobs.ts')).playLevel,
};
