import type { OpenedFile } from '../../../shared/api.ts';
import { fileNameOf, stemOf } from '../../../shared/formats/file-names.ts';
import type { ImportedFile } from '../../../shared/formats/import-job.ts';
import { EDITOR_FORMATS, openFilters } from '../../../shared/formats/registry.ts';
import { DEMO_SONG, SONG_EXTENSIONS } from '../../../shared/project/fields.ts';
import { movePlayhead } from '../../song/playback.ts';
import { loadSong } from '../../song/song.ts';
import { ask, runJob } from '../../studio/client.ts';
import { nextSeed } from '../commands/document-commands.ts';
import { askForMappings } from '../dialogs/tile-mapping.tsx';
import { refreshRecentFiles } from '../environment.ts';
import { allKinds, currentKind, type Kind } from '../kinds.ts';
import { notify, reportFailure } from '../notices.ts';
import { select } from '../selection.ts';
import { edit, forgetHistory, openDocument, presentDocument, useSession } from '../session.ts';
import { cancelTasks, runTask } from '../tasks.ts';
import { chooseFile } from './choosing.tsx';
import { mayClose, PROJECT_FILTER } from './saving.ts';

export const SONG_FILTER = { name: 'Songs', extensions: SONG_EXTENSIONS };

const IMPORT_SLOT = 'import';
const REMAPPING_HINT = 'If a tile is wrong, use “Change tile mapping…” in the File menu.';

export async function newDocument(kind: Kind): Promise<boolean> {
  if (!(await mayClose())) return false;
  openDocument(kind.create(), {});
  return true;
}

/** Gives the document a song, as one step of history. Tells whether it did. */
async function takeSong(path: string): Promise<boolean> {
  const name = path === DEMO_SONG ? 'the demo song' : fileNameOf(path);
  const task = { slot: 'new song', label: `Listening to ${name}`, failure: `Could not open ${name}` };
  currentKind().song?.prepare?.();
  const song = await runTask(task, (control) => loadSong(path, control));
  if (!song || (!currentKind().song && !(await newDocument(allKinds()[0])))) return false;
  cancelTasks('document');
  edit('change of song', (document) => currentKind().song?.withSong(document, path, song) ?? document);
  movePlayhead(0);
  select([]);
  currentKind().reveal(0);
  return true;
}

/** A level follows at once, unless that would replace somebody's work. */
export async function openSong(path: string): Promise<void> {
  if (!(await takeSong(path))) return;
  const kind = currentKind();
  if (useSession.getState().name === null && !kind.song?.hasHandWork(presentDocument()))
    await kind.generate(nextSeed());
}

/** Until the user changes it, the demo is nothing to undo, save or recover. */
export async function openDemo(): Promise<void> {
  const isUntouched = (): boolean => useSession.getState().history.past.length === 1;
  if (!(await newDocument(allKinds()[0])) || !(await takeSong(DEMO_SONG)) || !isUntouched()) return;
  forgetHistory();
  if ((await currentKind().generate(presentDocument().seed)) && isUntouched()) forgetHistory();
}

const failureOf = (path: string): string => `Could not open ${fileNameOf(path)}`;

/** Asks what the tiles stand for where that is needed. Gives undefined if it failed or the user gave up. */
async function importLevel(path: string, remaps: boolean): Promise<ImportedFile | undefined> {
  const task = { slot: IMPORT_SLOT, label: `Opening ${fileNameOf(path)}`, failure: failureOf(path) };
  const result = await runTask(task, (control) => runJob('importLevel', { inputPath: path, remaps }, control));
  if (result?.type !== 'unmapped') return result;
  const mappings = await askForMappings(fileNameOf(path), result);
  if (!mappings) return undefined;
  await ask('rememberMappings', { mappings });
  return importLevel(path, false);
}

async function openLevel(path: string, remaps = false): Promise<void> {
  const imported = await importLevel(path, remaps);
  if (!imported || !(await mayClose())) return;
  const { document, isMapped } = imported;
  openDocument(document, { name: stemOf(path), mappedFrom: isMapped ? path : null });
  const notes = isMapped && !remaps ? [...imported.notes, REMAPPING_HINT] : imported.notes;
  if (notes.length > 0) notify({ tone: 'info', title: `Opened ${fileNameOf(path)}`, detail: notes.join(' ') });
}

async function openProject(path: string, first: OpenedFile): Promise<void> {
  const { saved } = useSession.getState();
  if (!(await mayClose())) return;
  // The answer may have been to save into this very file.
  const opened = useSession.getState().saved === saved ? first : await ask('openFile', { path });
  if (opened.type === 'project') openDocument(opened.document, { path: opened.path, name: stemOf(path) });
}

/** Opens a project, a song or a level of another program. */
export async function openFile(path: string): Promise<void> {
  try {
    const taking = currentKind().takeFile?.(path);
    if (taking) return await taking;
    cancelTasks(IMPORT_SLOT);
    const opened = await ask('openFile', { path });
    if (opened.type === 'song') return await openSong(path);
    await (opened.type === 'level' ? openLevel(path) : openProject(path, opened));
    await refreshRecentFiles();
  } catch (error) {
    reportFailure(failureOf(path), error);
  }
}

/** For the open map, or else for one that the user picks: a wrong mapping may be why it does not open. */
export async function changeTileMapping(): Promise<void> {
  const choice = { purpose: 'open', title: 'Map whose tiles to change', filters: openFilters(EDITOR_FORMATS) } as const;
  const path = useSession.getState().mappedFrom ?? (await chooseFile(choice));
  if (path !== null) await openLevel(path, true);
}

export async function chooseAndOpen(): Promise<void> {
  const [all, ...formats] = openFilters(allKinds().flatMap((kind) => kind.formats));
  const own = [PROJECT_FILTER, SONG_FILTER];
  const everything = { ...all, extensions: [...own, all].flatMap(({ extensions }) => extensions) };
  const path = await chooseFile({ purpose: 'open', title: 'Open', filters: [everything, ...own, ...formats] });
  if (path !== null) await openFile(path);
}
