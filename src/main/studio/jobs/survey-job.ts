import { isInputError, messageOf } from '../../../shared/errors.ts';
import { Random } from '../../../shared/random.ts';
import { CHART_NOTES } from '../../../shared/training/charts.ts';
import type { SourceSurvey } from '../../../shared/training/plan.ts';
import { type FileReadOptions, foreignTileSetsInFile } from '../../files/level-files.ts';
import { surveyOwnGame } from '../../generators/maps/corpus/own-game.ts';
import { surveyCharts } from '../../generators/runner/training/charted-songs.ts';
import { corpusOf, surveyPlatformers } from '../../generators/segments/corpus.ts';
import { cautionAbout } from '../../generators/training/cautions.ts';
import { readingWithin } from '../files/reach.ts';
import { findLevels } from '../training/material.ts';
import type { JobHandler } from './handler.ts';

/** The window has a button for what the command line's advice is about. */
const withoutFlags = (reason: string): string => reason.replace(/; see "tilesong .*$/, '');

async function firstUnmapped(paths: readonly string[], reading: FileReadOptions): Promise<string | undefined> {
  for (const path of paths) {
    const tileSets = await foreignTileSetsInFile(path, reading).catch(() => []);
    if (tileSets.some(({ tiles }) => tiles.some(({ symbol }) => symbol === undefined))) return path;
  }
  return undefined;
}

export const surveyTraining: JobHandler<'surveyTraining'> = async ({ subject, roles, ...source }, context) => {
  const nothing: SourceSurvey = { used: [], tiles: [], skipped: [] };
  try {
    if (subject === 'runner') return source.inputPath ? await surveyCharts(source.inputPath, CHART_NOTES) : nothing;
    const reading = readingWithin(context.reach);
    const unread: string[] = [];
    const found = await findLevels(subject, source, { ...reading, onUnread: (path) => unread.push(path) });
    if (!found) return nothing;
    const survey = (subject === 'maps' ? surveyOwnGame : surveyPlatformers)(found, roles);
    const isCorpus = subject !== 'maps' && survey.problem === undefined;
    return {
      ...survey,
      skipped: survey.skipped.map(withoutFlags),
      unmappedPath: await firstUnmapped(unread, reading),
      caution: isCorpus ? cautionAbout(corpusOf(found, roles).levels, new Random(1)) : undefined,
    };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { ...nothing, problem: messageOf(error) };
  }
};
