import { extrasLost, type Level } from '../../../shared/formats/level.ts';
import { levelOfDocument } from '../../../shared/formats/level-documents.ts';
import type { DocumentKind, DocumentOf, StudioDocument } from '../../../shared/project/document.ts';
import { type SideFileCheck, writeLevelFile } from '../../files/level-files.ts';
import { writeRunnerFile } from '../../files/runner-files.ts';
import { writeStageFile } from '../../files/stage-files.ts';
import { sideFileCheck } from '../files/side-files.ts';
import { timedLevel } from '../files/timed-level.ts';
import type { JobHandler } from './handler.ts';

/** Gives what the format could not hold. */
type Exporter<Document> = (
  path: string,
  document: Document,
  format: string,
  check: SideFileCheck,
) => Promise<readonly string[]>;

const exportLevel: Exporter<Level> = async (path, level, format, check) => {
  const { losses } = await writeLevelFile(path, level, format, check);
  // Nobody expects locks or a curve of an export, and the project still has them.
  const expected = extrasLost(level);
  return losses.filter((loss) => !expected.includes(loss));
};

const EXPORTERS: { readonly [Kind in DocumentKind]: Exporter<DocumentOf<Kind>> } = {
  platformer: (path, document, ...rest) => exportLevel(path, timedLevel(levelOfDocument(document)), ...rest),
  runner: writeRunnerFile,
  map: (path, document, ...rest) => exportLevel(path, levelOfDocument(document), ...rest),
  stage: (path, document, format) => writeStageFile(path, [document], format),
};

export const exportDocument: JobHandler<'exportDocument'> = async (request) => {
  const { outputPath, document, format, replacesSideFiles = false } = request;
  const exporter = EXPORTERS[document.kind] as Exporter<StudioDocument>;
  return { losses: await exporter(outputPath, document, format, sideFileCheck(replacesSideFiles)) };
};
