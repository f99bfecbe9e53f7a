import { stemOf } from '../../shared/formats/file-names.ts';
import { newPlatformer } from '../../shared/level/platformer-document.ts';
import { flatSegment } from '../../shared/level/segments.ts';
import { type DocumentKind, type DocumentOf, type StudioDocument, songPathOf } from '../../shared/project/document.ts';
import { DEMO_SONG } from '../../shared/project/fields.ts';
import { type History, record, redo, startHistory, undo } from '../../shared/project/history.ts';
import { commandStore } from './stores.ts';
import { cancelTasks } from './tasks.ts';

type Change<Document> = (document: Document) => Document;

/** The open document and all that belongs to it alone. */
export interface Session {
  /** Rises with each document that is opened. */
  readonly opening: number;
  readonly history: History<StudioDocument>;
  /** The document as it last needed no saving; null if it never was. */
  readonly saved: StudioDocument | null;
  /** Where Save writes. */
  readonly path: string | null;
  /** Set if it came from a file. Otherwise it goes by its song's name. */
  readonly name: string | null;
  /** The map that it was imported from, if that took a mapping of tiles. */
  readonly mappedFrom: string | null;
  /** Changes that are on show but not made: a level being generated, a fix on offer, a box being dragged out. */
  readonly previews: ReadonlyMap<string, Change<StudioDocument>>;
  readonly shown: StudioDocument;
  /** The indices of the selected pieces, in order. */
  readonly selection: readonly number[];
}

function sessionOf(document: StudioDocument, opening: number): Session {
  const file = { saved: document, path: null, name: null, mappedFrom: null };
  return { opening, history: startHistory(document), ...file, previews: new Map(), shown: document, selection: [] };
}

export const useSession = commandStore(sessionOf(newPlatformer([flatSegment()]), 0));

export const presentDocument = (): StudioDocument => useSession.getState().history.present;
export const isUnsaved = ({ history, saved }: Session): boolean => history.present !== saved;

export function nameOf({ name, history }: Session): string {
  const song = songPathOf(history.present);
  return name ?? (song === DEMO_SONG ? 'Demo' : song === null ? 'Untitled' : stemOf(song));
}

export function openDocument(
  document: StudioDocument,
  file: Partial<Pick<Session, 'path' | 'name' | 'saved' | 'mappedFrom'>>,
): void {
  cancelTasks();
  useSession.setState({ ...sessionOf(document, useSession.getState().opening + 1), ...file });
}

function show(change: Partial<Pick<Session, 'history' | 'previews'>>): void {
  const { history, previews } = { ...useSession.getState(), ...change };
  const shown = [...previews.values()].reduce((document, preview) => preview(document), history.present);
  useSession.setState({ history, previews, shown });
}

function showPreview(name: string, preview: Change<StudioDocument>): () => void {
  show({ previews: new Map(useSession.getState().previews).set(name, preview) });
  return () => {
    const previews = new Map(useSession.getState().previews);
    if (previews.get(name) === preview && previews.delete(name)) show({ previews });
  };
}

/** Changes the document as one step of history. Edits that share a `gesture` undo together. */
export function edit(label: string, change: Change<StudioDocument>, gesture?: symbol): void {
  const { history } = useSession.getState();
  const next = record(history, change(history.present), label, gesture);
  if (next !== history) show({ history: next });
}

export function travel(direction: 'undo' | 'redo'): void {
  // A result that came after this would throw away what can be redone.
  cancelTasks('document');
  show({ history: (direction === 'undo' ? undo : redo)(useSession.getState().history) });
}

/** Makes the present document the starting point, with nothing to undo or to save. */
export function forgetHistory(): void {
  useSession.setState({ history: startHistory(presentDocument()), saved: presentDocument() });
}

export interface DocumentAccess<Document> {
  present(): Document;
  shown(): Document;
  usePresent<Value>(pick: (document: Document) => Value): Value;
  useShown<Value>(pick: (document: Document) => Value): Value;
  edit(label: string, change: Change<Document>, gesture?: symbol): void;
  /** Shows a change without making it, until the function that it returns is called or another takes its name. */
  preview(name: string, change: Change<Document>): () => void;
}

/** The session, typed for one kind. The shell runs a kind's code only while a document of that kind is open. */
export function documentAccess<Kind extends DocumentKind>(): DocumentAccess<DocumentOf<Kind>> {
  type Document = DocumentOf<Kind>;
  const widen = (change: Change<Document>): Change<StudioDocument> => {
    return (document) => change(document as Document);
  };
  return {
    present: () => presentDocument() as Document,
    shown: () => useSession.getState().shown as Document,
    usePresent: (pick) => useSession(({ history }) => pick(history.present as Document)),
    useShown: (pick) => useSession(({ shown }) => pick(shown as Document)),
    edit: (label, change, gesture) => edit(label, widen(change), gesture),
    preview: (name, change) => showPreview(name, widen(change)),
  };
}
