import type { Recoverable } from '../../../shared/api.ts';
import { ask, useConnection } from '../../studio/client.ts';
import { askQuestion } from '../dialogs/question.tsx';
import { reportFailure } from '../notices.ts';
import { isUnsaved, nameOf, openDocument, useSession } from '../session.ts';
import { watch } from '../stores.ts';

const DELAY_MILLISECONDS = 1000;

function copyAside(): void {
  const session = useSession.getState();
  if (useConnection.getState().lost) return;
  const work = { name: nameOf(session), path: session.path, document: session.history.present };
  (isUnsaved(session) ? ask('keepRecovery', work) : ask('dropRecovery', {})).catch((error: unknown) =>
    reportFailure('Unsaved work could not be copied aside', error),
  );
}

/** Copies unsaved work aside a second after it changes. Further edits do not put that off. */
export function keepUnsavedWork(): void {
  let timer: number | undefined;
  watch(
    useSession,
    ({ history, saved }) => [history.present, saved],
    () => {
      if (!isUnsaved(useSession.getState())) return copyAside();
      timer ??= window.setTimeout(() => {
        timer = undefined;
        copyAside();
      }, DELAY_MILLISECONDS);
    },
  );
  window.addEventListener('beforeunload', () => timer !== undefined && copyAside());
}

/** Offers what earlier windows left, newest first. Tells whether any of it is now open. */
export async function offerRecovery(left: readonly Recoverable[]): Promise<boolean> {
  for (const { id, name, keptAt } of left) {
    const when = new Date(keptAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
    const detail = `Tilesong closed before these changes were saved (${when}). Recovering them changes no file of yours until you save.`;
    const answer = await askQuestion(`Recover ${name}?`, detail, ['Recover', 'Not now', 'Discard']);
    try {
      if (answer === 'Discard') await ask('discardRecoverable', { id });
      if (answer !== 'Recover') continue;
      const { document, path } = await ask('recover', { id });
      openDocument(document, { path, name, saved: null });
      return true;
    } catch (error) {
      reportFailure(`Could not recover ${name}`, error);
    }
  }
  return false;
}
