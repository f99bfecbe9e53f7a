import type { FileChoice } from '../../../shared/api.ts';
import { InputError } from '../../../shared/errors.ts';
import { ask, bridge } from '../../studio/client.ts';
import { showDialog } from '../dialogs/dialogs.ts';
import { FileDialog } from '../dialogs/FileDialog.tsx';
import { useEnvironment } from '../environment.ts';

const MOST_UPLOAD_MEGABYTES = 900;

/** A path by which the studio can reach a file that was dropped or picked in the browser. */
export async function pathOfFile(file: File): Promise<string> {
  const path = await bridge.pathOfDropped?.(file);
  if (path) return path;
  if (file.size > MOST_UPLOAD_MEGABYTES * 2 ** 20) {
    throw new InputError(`${file.name}: over ${MOST_UPLOAD_MEGABYTES} MB; open it from Tilesong's own folder instead`);
  }
  return ask('uploadFile', { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
}

/** Asks for a file with the host's dialog or, if it has none, with our own. */
export async function chooseFile(choice: FileChoice): Promise<string | null> {
  const { folder } = useEnvironment.getState();
  if (folder === null) return ask('chooseFile', choice);
  const chosen = await showDialog<string | File>((close) => <FileDialog {...{ choice, folder, close }} />);
  return chosen instanceof File ? pathOfFile(chosen) : chosen;
}

export function chooseFolder(title: string): Promise<string | null> {
  return chooseFile({ purpose: 'folder', title, filters: [] });
}
