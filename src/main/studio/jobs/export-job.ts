import { extrasLost, type Level } from '../../../shared/formats/level.ts';
import { levelOfDocument } from '../../../shared/formats/level-documents.ts';
import type { DocumentKind, DocumentOf, StudioDocument } from '../../../shared/project/document.ts';
import { writeLevelFile } from '../../files/level-files.ts';
import { writeRunnerFile } from '../../files/runner-files.ts';
import { writeStageFile } from '../../files/stage-files.ts';
import { timedLevel } from '../files/timed-level.ts';
import type { JobHandler } from './handler.ts';

/** Gives what the format could not hold. */
type Exporter<Document> = (path: string, document: Document, format: string) => Promise<readonly string[]>;

async function exportLevel(path: string, level: Level, format: string): Promise<readonly string[]> {
  const { losses } = await writeLevelFile(path, level, format);
  // Nobody expects locks or a curve of an export, and the project still has them.
  const expected = extrasLost(level);
  return losses.filter((loss) => !expected.includes(loss));
}

const EXPORTERS: { readonly [Kind in DocumentKind]: Exporter<DocumentOf<Kind>> } = {
  platformer: (path, document, format) => exportLevel(path, timedLevel(levelOfDocument(document)), format),
  runner: writeRunnerFile,
  map: (path, document, format) => exportLevel(path, levelOfDocument(document), format),
  stage: (path, document, format) => writeStageFile(path, [document], format),
};

export const exportDocument: JobHandler<'exportDocument'> = async ({ outputPath, document, format }) => ({
  losses: await (EXPORTERS[document.kind] as Exporter<StudioDocument>)(outputPath, document, format),
});
