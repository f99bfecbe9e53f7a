import type { StudioDocument } from '../../shared/project/document.ts';
import type { Shelf } from '../../shared/training/packs.ts';
import { askQuestion } from '../shell/dialogs/question.tsx';
import { chooseFolder } from '../shell/files/choosing.tsx';
import { dismiss, notify, reportFailure } from '../shell/notices.ts';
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

export function troubleWith(pack: string | undefined, packs: Shelf['packs']): 'missing' | 'damaged' | undefined {
  if (pack === undefined) return undefined;
  const found = packs.find(({ name }) => name === pack);
  return found ? (found.fault === undefined ? undefined : 'damaged') : 'missing';
}

/** The title of the notice about the open document's pack, for as long as that holds. */
let told: string | undefined;

function tellOfPack(): void {
  const { pack } = presentDocument();
  const { packs, isKnown } = useShelf.getState();
  const trouble = isKnown ? troubleWith(pack, packs) : undefined;
  const title = trouble && `The pack "${pack}" is ${trouble}`;
  if (title === told) return;
  if (told !== undefined) dismiss(told);
  told = title;
  if (title === undefined) return;
  const detail =
    packs.find(({ name }) => name === pack)?.fault ??
    'Your work is all here. Until you add the pack under Models, generating uses the models that ship.';
  notify({ tone: 'warning', title, detail });
}

/** Tells the user when the open document has lost its pack, which may happen in a file manager at any time. */
export function followPack(): void {
  const check = (): unknown =>
    refreshShelf().catch((error: unknown) => reportFailure('The packs could not be listed', error));
  watch(useShelf, ({ packs }) => [packs], tellOfPack);
  watch(useSession, ({ opening, history }) => [opening, history.present.pack], check);
  // A studio that has gone away is reported elsewhere.
  window.addEventListener('focus', () => refreshShelf().catch(() => undefined));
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
