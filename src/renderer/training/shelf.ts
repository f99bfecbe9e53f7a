import type { StudioDocument } from '../../shared/project/document.ts';
import type { Shelf } from '../../shared/training/packs.ts';
import { askQuestion } from '../shell/dialogs/question.tsx';
import { chooseFolder } from '../shell/files/choosing.tsx';
import { notify, reportFailure } from '../shell/notices.ts';
import { edit, presentDocument, useSession } from '../shell/session.ts';
import { commandStore, watch } from '../shell/stores.ts';
import { ask, runJob } from '../studio/client.ts';

/** The user's packs, and the runs that have not ended. */
export const useShelf = commandStore<Shelf & { readonly isKnown: boolean }>({ packs: [], runs: [], isKnown: false });

export async function refreshShelf(): Promise<Shelf> {
  const shelf = await ask('listPacks', {});
  useShelf.setState({ ...shelf, isKnown: true });
  return shelf;
}

/** For work that is too short to want cancelling. */
export const UNCANCELLED = { signal: new AbortController().signal };

export function setPack(pack: string | undefined): void {
  edit('change of models', (document): StudioDocument => (document.pack === pack ? document : { ...document, pack }));
}

async function tellOfPack(): Promise<void> {
  const { pack } = presentDocument();
  const found = (await refreshShelf()).packs.find(({ name }) => name === pack);
  if (pack === undefined || (found && !found.fault) || presentDocument().pack !== pack) return;
  notify({
    tone: 'warning',
    title: `The pack "${pack}" is ${found ? 'damaged' : 'missing'}`,
    detail:
      found?.fault ??
      'Your work is all here. Until you add the pack under Models, generating uses the models that ship.',
  });
}

/** Tells the user when a project that is opened has lost its pack. */
export function followPack(): void {
  const check = (): unknown =>
    tellOfPack().catch((error: unknown) => reportFailure('The packs could not be listed', error));
  watch(useSession, ({ opening }) => [opening], check);
}

/** Gives the name that the pack got. */
export async function addPack(): Promise<string | undefined> {
  const inputPath = await chooseFolder('The folder of the pack to add');
  if (inputPath === null) return undefined;
  const name = await runJob('addPack', { inputPath }, UNCANCELLED);
  await refreshShelf();
  return name;
}

/** Gives the folder that was made. */
export async function copyPack(name: string): Promise<string | undefined> {
  const outputPath = await chooseFolder(`Where to put a copy of "${name}"`);
  return outputPath === null ? undefined : runJob('copyPack', { name, outputPath }, UNCANCELLED);
}

export async function removePack(name: string): Promise<void> {
  const detail = 'This cannot be undone. Projects that use it still open, and generate with the models that ship.';
  if ((await askQuestion(`Delete the pack "${name}"?`, detail, ['Keep it', 'Delete'])) !== 'Delete') return;
  await runJob('removePack', { name }, UNCANCELLED);
  await refreshShelf();
}
