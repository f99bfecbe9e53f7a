import { createReadStream, existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { FolderListing, OpenedFile } from '../../../shared/api.ts';
import { InputError } from '../../../shared/errors.ts';
import { extensionOf } from '../../../shared/formats/file-names.ts';
import { type StudioDocument, songPathOf, withSongPath } from '../../../shared/project/document.ts';
import { DEMO_SONG, SONG_EXTENSIONS } from '../../../shared/project/fields.ts';
import { PROJECT_EXTENSION, PROJECT_SIGNATURE } from '../../../shared/project/project-file.ts';
import { shippedFile } from '../../files/locations.ts';
import { readProjectFile, writeProjectFile } from '../../files/project-files.ts';
import { fileError } from '../../files/user-files.ts';
import type { StudioOptions } from '../host.ts';
import type { Grants } from './grants.ts';
import { Preferences } from './preferences.ts';
import { startingReach } from './reach.ts';
import type { UnsavedWork } from './recovery.ts';
import type { Uploads } from './uploads.ts';

const HEAD_BYTES = 256;

const isSong = (path: string): boolean => SONG_EXTENSIONS.includes(extensionOf(path));

/** A project under another name is known by how it begins, and must not lose its song by being imported. */
async function isProject(path: string): Promise<boolean> {
  if (extensionOf(path.replace(/\.bak$/, '')) === PROJECT_EXTENSION) return true;
  if (!(await stat(path).catch(() => undefined))?.isFile()) return false;
  const head = await text(createReadStream(path, { end: HEAD_BYTES })).catch(() => '');
  return PROJECT_SIGNATURE.test(head);
}

/** The disk as a page sees it: every path that comes from a page is checked against the grants. */
export class StudioFiles {
  readonly grants: Grants;
  readonly preferences: Preferences;
  readonly uploads: Uploads;
  private readonly folder: string | undefined;

  constructor({ dataFolder, folder }: StudioOptions) {
    this.folder = folder;
    this.preferences = new Preferences(dataFolder);
    ({ uploads: this.uploads, grants: this.grants } = startingReach({ dataFolder, folder }));
  }

  /** Where a document's song really is. */
  songFile(path: string): string {
    return path === DEMO_SONG ? shippedFile('assets', 'demo-song.ogg') : this.grants.check(path);
  }

  /** A job's request as its worker may see it. */
  withCheckedPaths(request: object): object {
    if ('inputPath' in request && request.inputPath !== undefined) this.grants.check(String(request.inputPath));
    if ('outputPath' in request) this.grants.check(String(request.outputPath));
    return 'songPath' in request ? { ...request, songPath: this.songFile(String(request.songPath)) } : request;
  }

  async recentFiles(): Promise<string[]> {
    return (await this.preferences.recentFiles()).filter((path) => existsSync(path) && this.regain(path));
  }

  async list(path: string): Promise<FolderListing> {
    const names = await readdir(this.grants.check(path)).catch((error: unknown) => {
      throw fileError(path, error);
    });
    const entries = await Promise.all(
      names
        .filter((name) => !name.startsWith('.'))
        .map(async (name) => {
          const entry = join(path, name);
          const stats = this.grants.allows(entry) && (await stat(entry).catch(() => undefined));
          return stats ? [{ name, path: entry, isFolder: stats.isDirectory() }] : [];
        }),
    );
    const parent = dirname(path);
    return { path, parent: parent !== path && this.grants.allows(parent) ? parent : null, entries: entries.flat() };
  }

  async open(path: string): Promise<OpenedFile> {
    this.grants.check(path);
    if (isSong(path)) return { type: 'song' };
    if (!(await isProject(path))) return { type: 'level' };
    const document = await readProjectFile(path);
    const song = songPathOf(document);
    // A project that the user picked brings its song with it.
    if (song && isSong(song) && this.grants.wasGiven(path)) this.grants.grant(song);
    const isOwnFile = !this.uploads.holds(path);
    if (isOwnFile) await this.preferences.remember(path);
    return { type: 'project', document, path: isOwnFile && extensionOf(path) === PROJECT_EXTENSION ? path : null };
  }

  async save(path: string, document: StudioDocument): Promise<void> {
    if (extensionOf(this.grants.check(path)) !== PROJECT_EXTENSION) {
      throw new InputError(`${path}: the name of a project ends with .${PROJECT_EXTENSION}`);
    }
    const song = songPathOf(document);
    const isUpload = song !== null && this.uploads.holds(song) && existsSync(song);
    await writeProjectFile(
      path,
      isUpload ? withSongPath(document, await this.uploads.copyBeside(song, path)) : document,
    );
    await this.preferences.remember(path);
  }

  /** Recovered work keeps its file and its song if they can be reached again. */
  regainWork(work: UnsavedWork): UnsavedWork {
    const song = songPathOf(work.document);
    if (song && isSong(song)) this.regain(song);
    return { ...work, path: work.path !== null && this.regain(work.path) ? work.path : null };
  }

  /** What the user gave us in an earlier run is ours again, unless this run was confined to a folder. */
  private regain(path: string): boolean {
    if (this.folder === undefined) this.grants.grant(path);
    return this.grants.allows(path);
  }
}
