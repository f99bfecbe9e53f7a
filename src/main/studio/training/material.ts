import { InputError } from '../../../shared/errors.ts';
import { levelOfDocument } from '../../../shared/formats/level-documents.ts';
import type { FoundLevel, FoundLevels } from '../../../shared/training/found-levels.ts';
import type { TrainingSource } from '../../../shared/training/plan.ts';
import type { Subject } from '../../../shared/training/subjects.ts';
import { type FolderReading, readLevelFolder } from '../../files/level-folder.ts';
import { findPlatformers } from '../../generators/segments/corpus.ts';

function levelOf({ name, document }: NonNullable<TrainingSource['open']>): FoundLevel {
  if (document.kind !== 'platformer' && document.kind !== 'map') throw new InputError(`${name}: not a level of tiles`);
  const { rows, game, legend } = levelOfDocument(document);
  return { path: name, rows, game, legend, isGuessed: false };
}

/** The levels of the folder and of the open document, as far as each was given. */
export async function findLevels(
  subject: Subject,
  { inputPath, open }: TrainingSource,
  reading: FolderReading,
): Promise<FoundLevels | undefined> {
  const opened = open ? [levelOf(open)] : [];
  if (inputPath === undefined) return open && { source: open.name, title: open.name, levels: opened, skipped: [] };
  const found = await (subject === 'maps'
    ? readLevelFolder(inputPath, { ...reading, legend: true })
    : findPlatformers(inputPath, reading));
  return { ...found, levels: [...found.levels, ...opened] };
}
