import { follower } from '../follow.ts';
import { currentKind } from '../kinds.ts';
import { presentPieces, selection } from '../selection.ts';
import { documentAccess, edit, presentDocument, useSession } from '../session.ts';
import { together, watch } from '../stores.ts';
import { cancelTasks, runTask, useTasks } from '../tasks.ts';
import {
  currentSource,
  NO_MORPH,
  NOTHING_FOUND,
  type Option,
  previewedOf,
  useAlternatives,
  varietyOf,
} from './state.ts';

const SEARCH = { slot: 'alternatives', label: 'Finding alternatives', failure: 'No alternatives could be found' };
const MORPH = { slot: 'morph', label: 'Morphing', failure: 'Morphing failed' };
const REST_MILLISECONDS = 200;
const NEAR_VARIETY = 0.15;

let stopFollowing: (() => void) | undefined;

async function search(superseded: AbortSignal): Promise<void> {
  const state = useAlternatives.getState();
  const { indices, seed, count, advanced, around } = state;
  const wish = { indices, seed, count, ...advanced, variety: varietyOf(state), around: around?.option };
  // Each report brings copies. Those on show are kept, so that the one being pointed at stays the same.
  const add = (options: readonly Option[]): void => {
    const { found } = useAlternatives.getState();
    if (options.length > found.length) useAlternatives.setState({ found: [...found, ...options.slice(found.length)] });
  };
  const options = await runTask(SEARCH, ({ signal, onProgress }) =>
    currentSource().find(presentDocument(), wish, {
      signal,
      onFound(sofar) {
        if (signal.aborted) return;
        onProgress(sofar.length / count);
        add(sofar);
      },
    }),
  );
  if (superseded.aborted) return;
  add(options ?? []);
  useAlternatives.setState({ search: options ? 'done' : 'stopped' });
}

function followWish(): () => void {
  const searcher = follower(SEARCH.failure, REST_MILLISECONDS, search);
  const stop = (): void => {
    searcher.stop();
    cancelTasks(SEARCH.slot);
    cancelTasks(MORPH.slot);
  };
  const restart = (): void => {
    stop();
    const canVary = useAlternatives.getState().indices.length > 0;
    useAlternatives.setState({ ...NOTHING_FOUND, search: canVary ? 'running' : 'stopped' });
    if (canVary) searcher.update();
  };
  return together(
    watch(
      useAlternatives,
      ({ indices, seed, count, variety, advanced, around }) => [indices, seed, count, variety, advanced, around],
      restart,
    ),
    stop,
  );
}

/** What was found is for the document and the selection as they were, so a change of either starts afresh. */
function aimAtSelection(): void {
  const pieces = presentPieces();
  const unlocked = [...pieces.keys()].filter((index) => !pieces[index].locked);
  const chosen = new Set(selection());
  const indices = chosen.size > 0 ? unlocked.filter((index) => chosen.has(index)) : unlocked;
  const isWhole = chosen.size === 0 || (chosen.size === pieces.length && chosen.size > 1);
  useAlternatives.setState({ ...NOTHING_FOUND, indices, isWhole, around: null });
}

function followPreview(): () => void {
  let endPreview: (() => void) | undefined;
  const show = (): void => {
    const state = useAlternatives.getState();
    const [option, searched] = [previewedOf(state), presentDocument()];
    if (option === null) {
      endPreview?.();
      return;
    }
    const changed = currentSource().apply(searched, option, state.indices);
    endPreview = documentAccess().preview('alternative', (document) => (document === searched ? changed : document));
  };
  return together(
    watch(useAlternatives, (state) => [previewedOf(state)], show),
    () => endPreview?.(),
  );
}

function followPieces(): () => void {
  let unframe: (() => void) | undefined;
  const frame = (): void => {
    const { indices, isWhole } = useAlternatives.getState();
    unframe?.();
    unframe = isWhole || indices.length === 0 ? undefined : currentSource().frame?.(indices);
  };
  return together(
    watch(useAlternatives, ({ indices, isWhole }) => [String(indices), isWhole], frame),
    () => unframe?.(),
  );
}

export function closeAlternatives(): void {
  stopFollowing?.();
  stopFollowing = undefined;
  useAlternatives.setState({ ...NOTHING_FOUND, isOpen: false, around: null });
}

/** Searches for the selected pieces or, with none selected, for the whole document. */
export function showAlternatives(seed: number): void {
  useAlternatives.setState({ isOpen: true, seed });
  const { opening } = useSession.getState();
  stopFollowing ??= together(
    useSession.subscribe((session) => session.opening !== opening && closeAlternatives()),
    useTasks.subscribe(({ tasks }) => tasks.some(({ slot }) => slot === 'document') && closeAlternatives()),
    watch(useSession, (session) => [session.history.present, session.selection], aimAtSelection),
    followWish(),
    followPreview(),
    followPieces(),
  );
  if (selection().length > 0) currentKind().reveal(selection()[0]);
}

export function applyAlternative(option: Option): void {
  const { indices } = useAlternatives.getState();
  closeAlternatives();
  edit('choice of alternative', (document) => currentSource().apply(document, option, indices));
}

export function searchAround(option: Option): void {
  useAlternatives.setState(({ around }) => ({ around: { option, variety: around?.variety ?? NEAR_VARIETY } }));
}

export function endMorph(): void {
  cancelTasks(MORPH.slot);
  useAlternatives.setState(NO_MORPH);
}

/** Makes an option an end of the morph, or no longer one. A third takes the place of the second. */
export async function toggleMorphEnd(option: Option): Promise<void> {
  const { morphEnds: before, indices } = useAlternatives.getState();
  const morphEnds = before.includes(option) ? before.filter((end) => end !== option) : [...before.slice(0, 1), option];
  endMorph();
  useAlternatives.setState({ morphEnds });
  if (morphEnds.length < 2) return;
  const morphSteps = await runTask(MORPH, async ({ signal }) =>
    currentSource().morph?.(presentDocument(), indices, [morphEnds[0], morphEnds[1]], signal),
  );
  if (useAlternatives.getState().morphEnds !== morphEnds) return;
  useAlternatives.setState(morphSteps ? { morphSteps, morphStep: morphSteps.length >> 1, pointed: null } : NO_MORPH);
}
