import { extensionOf } from '../../shared/formats/file-names.ts';
import type { Format } from '../../shared/formats/format.ts';
import { newRunner, type RunnerDocument } from '../../shared/games/runner/document.ts';
import { RUNNER_FORMATS, readRunnerJson } from '../../shared/games/runner/formats.ts';
import { formatProject, PROJECT_EXTENSION } from '../../shared/project/project-file.ts';
import { checkOutput, type SideFileCheck, sourceAt, writeExport } from './level-files.ts';
import { writeProjectFile } from './project-files.ts';

const project: Format<RunnerDocument> = {
  id: 'project',
  title: 'Tilesong project',
  extensions: [PROJECT_EXTENSION],
  write: (document) => ({ data: formatProject(document), losses: [] }),
};

/** Refuses, before any long work, an output whose format is unknown or whose place cannot be written. */
export function checkRunnerOutput(path: string, formatId?: string): Promise<Pick<Format<RunnerDocument>, 'write'>> {
  return checkOutput([...RUNNER_FORMATS, project], path, formatId);
}

/** Writes in the format that `formatId` names or else the one that the extension picks. Gives what it could not hold. */
export async function writeRunnerFile(
  path: string,
  document: RunnerDocument,
  formatId?: string,
  check?: SideFileCheck,
): Promise<readonly string[]> {
  const format = await checkRunnerOutput(path, formatId);
  if (format !== project) return (await writeExport(path, format, document, check)).losses;
  await writeProjectFile(path, document);
  return [];
}

/** The document of an exported runner level, or undefined if the file is something else. */
export async function readRunnerFile(path: string): Promise<RunnerDocument | undefined> {
  if (extensionOf(path) !== 'json') return undefined;
  const source = await sourceAt(path);
  return Buffer.from(source.bytes).includes('"presses"') ? newRunner(await readRunnerJson(source)) : undefined;
}
