import { z } from 'zod';
import type { Loudness } from './curve/loudness.ts';
import { type ImportedFile, importRequestSchema, type UnmappedFile } from './formats/import-job.ts';
import { type GeneratedStages, stageDocumentSchema } from './games/rpg/document.ts';
import type { PressStyle } from './games/runner/document.ts';
import * as runner from './games/runner/jobs.ts';
import type { RunnerLevel } from './games/runner/level.ts';
import type { Alternative, AlternativesResult } from './level/alternatives.ts';
import { type ChallengeLevel, challengeRequestSchema } from './level/challenge.ts';
import type { GeneratedLevel, SegmentProgress } from './level/generated-level.ts';
import * as level from './level/level-jobs.ts';
import type { MapDocument } from './level/map-document.ts';
import { endlessRequestSchema, liveRequestSchema } from './level/stream-jobs.ts';
import type { EndlessSegment, LiveAnswer } from './level/streams.ts';
import * as maps from './maps/map-jobs.ts';
import type { MapVerdict } from './maps/verdict.ts';
import { documentSchema } from './project/document.ts';
import { songRequestSchema } from './project/fields.ts';
import type { Immutable } from './project/immutable.ts';
import * as training from './training/plan.ts';

/** The name of the error with which a cancelled job ends. */
export const CANCELLED = 'Cancelled';
/** The name of the error with which an export declines to replace a side file. Its message is that file's name. */
export const FILE_IN_THE_WAY = 'FileInTheWay';

export interface LoadedSong {
  readonly loudness: Loudness;
  /** The waveform, from 0 to 255. */
  readonly peaks: Uint8Array;
  readonly wav: Uint8Array;
}

/** Jobs of one lane share a worker and take turns; lanes run side by side. */
function job<Result, Partial = never>() {
  return <Schema extends z.ZodType<object>>(
    lane: string,
    request: Schema,
  ): { lane: string; request: Schema; result?: Result; partial?: Partial } => ({ lane, request });
}

/**
 * Work that can outlast a frame. A new job is an entry here and its handler in main/studio/jobs/handlers.ts.
 * The studio checks fields called `songPath`, `inputPath` and `outputPath` against the grants; no other field may hold a path.
 */
export const JOBS = {
  loadSong: job<LoadedSong | null>()('song', songRequestSchema),
  importLevel: job<ImportedFile | UnmappedFile>()('import', importRequestSchema),
  exportDocument: job<{ readonly losses: readonly string[] }>()(
    'export',
    z.object({
      outputPath: z.string(),
      format: z.string(),
      document: documentSchema,
      replacesSideFiles: z.boolean().optional(),
    }),
  ),
  detectPresses: job<runner.DetectedPresses | null>()('runner', runner.detectRequestSchema),
  placeElements: job<RunnerLevel, runner.FitnessPoint>()('runner', runner.placeRequestSchema),
  sectionAlternatives: job<runner.RunnerAlternative[]>()('runner', runner.alternativesRequestSchema),
  readMidi: job<runner.MidiNote[]>()('runner', z.object({ inputPath: z.string() })),
  learnPressStyle: job<PressStyle | null>()('style', runner.learnRequestSchema),
  loadLevelModels: job<null>()('generate', z.object({})),
  generateLevel: job<GeneratedLevel, SegmentProgress>()('generate', level.generateRequestSchema),
  regenerateLevel: job<GeneratedLevel, SegmentProgress>()('generate', level.regenerateRequestSchema),
  findLevelAlternatives: job<AlternativesResult, readonly Alternative[]>()('generate', level.alternativesRequestSchema),
  morphLevel: job<readonly Alternative[]>()('generate', level.morphRequestSchema),
  findDangers: job<level.LevelDangers>()('measure', level.dangersRequestSchema),
  measureExperience: job<readonly level.StretchExperience[]>()('measure', level.checkRequestSchema),
  listMapGames: job<readonly maps.GameOnOffer[]>()('generate', z.object({})),
  makeRooms: job<MapDocument>()('generate', maps.roomsRequestSchema),
  findMapAlternatives: job<readonly maps.MapAlternative[], maps.MapAlternative>()(
    'generate',
    maps.alternativesRequestSchema,
  ),
  checkMap: job<MapVerdict>()('check', maps.mapRequestSchema),
  challengeLevel: job<ChallengeLevel>()('generate', challengeRequestSchema),
  /** With a variety, it gives alternatives to the document's present stage. */
  balanceStage: job<GeneratedStages>()(
    'generate',
    z.object({
      document: stageDocumentSchema,
      count: z.int().min(1).max(100),
      seed: z.int().min(0),
      variety: z.number().min(0).max(1).optional(),
    }),
  ),
  fixLevel: job<level.Fix>()('generate', level.fixRequestSchema),
  liveSegment: job<LiveAnswer>()('stream', liveRequestSchema),
  endlessSegment: job<EndlessSegment>()('stream', endlessRequestSchema),
  checkLevel: job<level.LevelCheck>()('check', level.checkRequestSchema),
  playLevel: job<level.LevelRun>()('play', level.playRequestSchema),
  surveyTraining: job<training.SourceSurvey>()('packs', training.surveyRequestSchema),
  newRun: job<string>()('train', training.newRunSchema),
  /** Cancelling it pauses the run. */
  train: job<training.TrainedPack, training.TrainingEvent>()('train', training.namedSchema),
  discardRun: job<null>()('train', training.namedSchema),
  addPack: job<string>()('packs', z.object({ inputPath: z.string() })),
  /** Into a new folder within `outputPath`, whose name it gives. */
  copyPack: job<string>()('packs', training.namedSchema.extend({ outputPath: z.string() })),
  removePack: job<null>()('packs', training.namedSchema),
};

export type JobName = keyof typeof JOBS;
export type JobRequest<Name extends JobName> = Immutable<z.infer<(typeof JOBS)[Name]['request']>>;
export type JobResult<Name extends JobName> = Required<(typeof JOBS)[Name]>['result'];
export type JobPartial<Name extends JobName> = Required<(typeof JOBS)[Name]>['partial'];
