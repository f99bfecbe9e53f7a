import { fileNameOf, stemOf } from '../../../shared/formats/file-names.ts';
import type { Format } from '../../../shared/formats/format.ts';
import { saveFilters } from '../../../shared/formats/registry.ts';
import { FILE_IN_THE_WAY } from '../../../shared/jobs.ts';
import { PROJECT_EXTENSION } from '../../../shared/project/project-file.ts';
import { ask, runJob } from '../../studio/client.ts';
import { askQuestion } from '../dialogs/question.tsx';
import { refreshRecentFiles } from '../environment.ts';
import { dismiss, notify, reportFailure } from '../notices.ts';
import { isUnsaved, nameOf, presentDocument, useSession } from '../session.ts';
import { runTask } from '../tasks.ts';
import { chooseFile } from './choosing.tsx';

export const PROJECT_FILTER = { name: 'Tilesong project', extensions: [PROJECT_EXTENSION] };

const NOT_SAVED = 'The project was not saved';

let lastSave: Promise<unknown> = Promise.resolve();

function suggestedFile(extension: string): string {
  const session = useSession.getState();
  return `${session.path?.replace(/\.[^.]+$/, '') ?? nameOf(session)}.${extension}`;
}

async function saveTo(path: string): Promise<boolean> {
  const { opening } = useSession.getState();
  const document = presentDocument();
  // In turn, so that an earlier save never lands on top of a later one.
  const saving = lastSave.then(() => ask('saveProject', { path, document }));
  lastSave = saving.catch(() => undefined);
  try {
    await saving;
  } catch (error) {
    reportFailure(NOT_SAVED, error);
    return false;
  }
  dismiss(NOT_SAVED);
  if (useSession.getState().opening === opening) useSession.setState({ saved: document, path, name: stemOf(path) });
  await refreshRecentFiles();
  return true;
}

export async function saveAs(): Promise<boolean> {
  const suggested = suggestedFile(PROJECT_EXTENSION);
  const path = await chooseFile({ purpose: 'save', title: 'Save project', filters: [PROJECT_FILTER], suggested });
  return path !== null && saveTo(path);
}

/** Tells whether the document was saved. */
export function save(): Promise<boolean> {
  const { path } = useSession.getState();
  return path === null ? saveAs() : saveTo(path);
}

/** Asks what to do with unsaved work. Tells whether the document may now be closed. */
export async function mayClose(): Promise<boolean> {
  const session = useSession.getState();
  if (!isUnsaved(session)) return true;
  const title = `Save the changes to ${nameOf(session)}?`;
  const answer = await askQuestion(title, 'If you do not, they are lost.', ['Save', 'Cancel', "Don't save"]);
  return answer === 'Save' ? save() : answer === "Don't save";
}

export async function exportAs(format: Format<unknown>): Promise<void> {
  const suggested = suggestedFile(format.extensions[0]);
  const title = `Export as ${format.title}`;
  const path = await chooseFile({ purpose: 'save', title, filters: saveFilters([format]), suggested });
  if (path === null) return;
  const request = { outputPath: path, format: format.id, document: presentDocument() };
  const task = { slot: `export ${path}`, label: `Exporting ${fileNameOf(path)}`, failure: 'The export failed' };
  const result = await runTask(task, (control) =>
    runJob('exportDocument', request, control).catch(async (error: Error) => {
      if (error.name !== FILE_IN_THE_WAY) throw error;
      const detail = `${fileNameOf(path)} needs a file of that name beside it, and a different one is already there.`;
      const answer = await askQuestion(`Replace ${error.message} too?`, detail, ['Cancel', 'Replace']);
      return answer === 'Replace' && runJob('exportDocument', { ...request, replacesSideFiles: true }, control);
    }),
  );
  if (!result) return;
  const detail = result.losses.length > 0 ? `It does not hold ${result.losses.join('; ')}.` : undefined;
  notify({ tone: detail ? 'warning' : 'info', title: `Exported ${fileNameOf(path)}`, detail });
}
