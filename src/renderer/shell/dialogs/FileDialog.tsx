import { CornerLeftUp, File, Folder, Music } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { FileChoice, FolderListing } from '../../../shared/api.ts';
import { messageOf } from '../../../shared/errors.ts';
import { extensionOf, fileNameOf } from '../../../shared/formats/file-names.ts';
import { SONG_EXTENSIONS } from '../../../shared/project/fields.ts';
import { ask } from '../../studio/client.ts';
import { Modal } from './Modal.tsx';
import { askQuestion } from './question.tsx';

type Entry = FolderListing['entries'][number];

const SUBMIT_TEXTS = { open: 'Open', save: 'Save', folder: 'Choose this folder' };

const byFolderThenName = (a: Entry, b: Entry): number =>
  Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name, undefined, { numeric: true });

function EntryIcon({ name, isFolder }: Entry): ReactNode {
  if (isFolder) return <Folder />;
  return SONG_EXTENSIONS.includes(extensionOf(name)) ? <Music /> : <File />;
}

interface FileDialogProps {
  readonly choice: FileChoice;
  readonly folder: string;
  /** With a path in the folder, a file from elsewhere to upload, or nothing. */
  close(answer: string | File | null): void;
}

/** Opening and saving in the one folder that the browser host was given. */
export function FileDialog({ choice, folder, close }: FileDialogProps): ReactNode {
  const { purpose, title, filters, suggested = '' } = choice;
  const extensions = filters.flatMap((filter) => filter.extensions);
  const separator = folder.startsWith('/') ? '/' : '\\';
  const [place, setPlace] = useState(
    suggested.startsWith(folder + separator) ? suggested.slice(0, suggested.lastIndexOf(separator)) : folder,
  );
  const [listing, setListing] = useState<FolderListing>();
  const [name, setName] = useState(purpose === 'save' ? fileNameOf(suggested) : '');
  const [problem, setProblem] = useState('');
  const picker = useRef<HTMLInputElement>(null);

  useEffect(() => {
    setProblem('');
    ask('listFolder', { path: place }).then(setListing, (error: unknown) => setProblem(messageOf(error)));
  }, [place]);

  async function submit(typed: string): Promise<void> {
    if (!listing) return;
    if (purpose === 'folder') return close(listing.path);
    const lacksExtension = purpose === 'save' && !extensions.includes(extensionOf(typed));
    const fullName = lacksExtension ? `${typed}.${extensions[0]}` : typed;
    const existing = listing.entries.find((entry) => entry.name === fullName);
    if (existing?.isFolder) return setPlace(existing.path);
    if (/[/\\]/.test(typed)) return setProblem('Give a name without slashes, and pick the folder above.');
    if (purpose === 'open') return existing ? close(existing.path) : setProblem(`There is no ${typed} here.`);
    const question = [`Replace ${fullName}?`, 'A file of that name is already in this folder.'] as const;
    if (existing && (await askQuestion(...question, ['Replace', 'Cancel'])) !== 'Replace') return;
    close(listing.path.replace(/[/\\]?$/, separator) + fullName);
  }

  const entries = (listing?.entries ?? [])
    .filter((entry) => entry.isFolder || purpose === 'folder' || extensions.includes(extensionOf(entry.name)))
    .sort(byFolderThenName);
  const choose = (entry: Entry): unknown =>
    entry.isFolder ? setPlace(entry.path) : purpose === 'open' ? close(entry.path) : setName(entry.name);

  return (
    <Modal title={title} description={listing?.path ?? place} className="file-dialog" onDismiss={() => close(null)}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          submit(name.trim());
        }}
      >
        {purpose !== 'folder' && (
          <label className="file-name">
            Name
            <input value={name} spellCheck={false} onChange={(event) => setName(event.target.value)} />
          </label>
        )}
        <ul className="file-list" aria-label="Files">
          {listing?.parent && (
            <li>
              <button type="button" onClick={() => setPlace(listing.parent ?? folder)}>
                <CornerLeftUp /> Up one folder
              </button>
            </li>
          )}
          {entries.map((entry) => (
            <li key={entry.path}>
              <button type="button" disabled={purpose === 'folder' && !entry.isFolder} onClick={() => choose(entry)}>
                <EntryIcon {...entry} /> {entry.name}
              </button>
            </li>
          ))}
          {listing && entries.length === 0 && <li className="empty">No such files in this folder.</li>}
        </ul>
        <p role="alert" className="danger">
          {problem}
        </p>
        <div className="dialog-buttons">
          <button
            type="submit"
            className="primary"
            disabled={listing?.path !== place || (purpose !== 'folder' && name.trim() === '')}
          >
            {SUBMIT_TEXTS[purpose]}
          </button>
          <button type="button" className="plain" onClick={() => close(null)}>
            Cancel
          </button>
          {purpose === 'open' && (
            <button type="button" className="plain apart" onClick={() => picker.current?.click()}>
              From another folder…
            </button>
          )}
        </div>
        <input
          ref={picker}
          hidden
          type="file"
          accept={extensions.map((extension) => `.${extension}`).join()}
          onChange={(event) => close(event.target.files?.[0] ?? null)}
        />
      </form>
    </Modal>
  );
}
