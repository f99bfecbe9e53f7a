import { parse } from 'node:path';
import { InputError } from '../../shared/errors.ts';
import { extensionOf } from '../../shared/formats/file-names.ts';
import type { Format } from '../../shared/formats/format.ts';
import { project as levelProject } from '../../shared/formats/project.ts';
import { formatToWrite } from '../../shared/formats/registry.ts';
import { decodeText } from '../../shared/formats/text.ts';
import type { StageDocument } from '../../shared/games/rpg/document.ts';
import { readStagesJson, STAGE_FORMATS, STAGES_SIGNATURE, type Stages } from '../../shared/games/rpg/formats.ts';
import { formatProject, parseProject } from '../../shared/project/project-file.ts';
import { writeProjectFile } from './project-files.ts';
import { readUserFile, writeFileAtomically } from './user-files.ts';

const project: Format<Stages> = {
  id: levelProject.id,
  title: levelProject.title,
  extensions: levelProject.extensions,
  write: ([document]) => ({ data: formatProject(document), losses: [] }),
};

/** Refuses, before any long work, a name whose format is unknown or cannot hold so many stages. */
export function stageFormatFor(path: string, count: number, formatId?: string): Format<Stages> {
  const format = formatToWrite([...STAGE_FORMATS, project], path, formatId);
  if (format === project && count > 1) throw new InputError(`${path}: a project holds one stage; use .json or .csv`);
  return format;
}

/** Returns what the format could not hold. */
export async function writeStageFile(path: string, documents: Stages, formatId?: string): Promise<readonly string[]> {
  const format = stageFormatFor(path, documents.length, formatId);
  const { data, losses } = format.write(documents, { name: path, stem: parse(path).name });
  await (format === project ? writeProjectFile(path, documents[0]) : writeFileAtomically(path, data));
  return losses;
}

export async function holdsStages(path: string): Promise<boolean> {
  return extensionOf(path) === 'json' && STAGES_SIGNATURE.test(decodeText(await readUserFile(path)));
}

/** The stage of a project, or the first of a JSON file. */
export async function readStageFile(path: string): Promise<{ document: StageDocument; notes: string[] }> {
  const bytes = await readUserFile(path);
  if (!levelProject.signature?.test(decodeText(bytes))) {
    const [document, ...others] = readStagesJson(bytes, path);
    return { document, notes: others.length > 0 ? [`This is the first of its ${others.length + 1} stages.`] : [] };
  }
  const document = parseProject(bytes, path);
  if (document.kind !== 'stage') throw new InputError(`${path}: a ${document.kind} project, not an RPG stage`);
  return { document, notes: [] };
}
