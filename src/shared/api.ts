import { z } from 'zod';
import { tileMappingsSchema } from './formats/editors/tile-mapping.ts';
import { styleSchema } from './games/runner/document.ts';
import { LATENCY_MILLISECONDS } from './games/runner/latency.ts';
import { documentSchema, type StudioDocument } from './project/document.ts';
import { packSchema } from './project/fields.ts';
import type { Immutable } from './project/immutable.ts';
import type { Shelf } from './training/packs.ts';

// The contract between the window and the studio. Everything in it is plain data or a Uint8Array.

const settingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  gameSounds: z.boolean().catch(true),
  /** The user's latest times over a segment, in seconds for 28 columns. They make the player "me". */
  segmentTimes: z.array(z.number().positive()).catch([]),
  /** How long after a sound is sent the user's press to it arrives. */
  latencyMilliseconds: z.number().min(LATENCY_MILLISECONDS.min).max(LATENCY_MILLISECONDS.max).catch(0),
  /** What "Learn my style" last made, for the next song. */
  pressStyle: styleSchema.nullable().catch(null),
});
export type Settings = Immutable<z.infer<typeof settingsSchema>>;

/** Fills in whatever is missing or damaged. */
export function restoreSettings(stored: unknown): Settings {
  return settingsSchema.safeParse(stored).data ?? settingsSchema.parse({});
}

const path = z.string().min(1).max(32_768);

const fileChoiceSchema = z.object({
  purpose: z.enum(['open', 'save', 'folder']),
  title: z.string(),
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })),
  /** A whole path or just a name. */
  suggested: z.string().optional(),
});
export type FileChoice = Immutable<z.infer<typeof fileChoiceSchema>>;

const menuItemSchema = z.object({
  command: z.string(),
  label: z.string(),
  /** Such as `Mod+Shift+S`, where Mod is Command on macOS and Control elsewhere. The page handles the keys itself. */
  shortcut: z.string().optional(),
  enabled: z.boolean(),
  checked: z.boolean().optional(),
  /** Items of one group stand together, between separators. */
  group: z.string(),
  /** The label of the submenu that holds the item. */
  submenu: z.string().optional(),
});
const menuSchema = z.object({ label: z.string(), items: z.array(menuItemSchema) });
export type MenuItem = Immutable<z.infer<typeof menuItemSchema>>;
export type Menu = Immutable<z.infer<typeof menuSchema>>;

const windowStateSchema = z.object({ name: z.string(), path: path.nullable(), unsaved: z.boolean() });
export type WindowState = z.infer<typeof windowStateSchema>;

/** Unsaved work that an earlier window left behind. */
export interface Recoverable {
  readonly id: string;
  readonly name: string;
  readonly keptAt: number;
}

export interface Welcome {
  /** Set if the host has no dialogs or menus of its own: the page then draws them, for this one folder. */
  readonly folder: string | null;
  readonly settings: Settings;
  readonly recentFiles: readonly string[];
  readonly recoverable: readonly Recoverable[];
  /** What the user asked to open when starting. */
  readonly file: string | null;
}

export type OpenedFile =
  | { readonly type: 'song' }
  /** Anything else is for the job `importLevel`. */
  | { readonly type: 'level' }
  | {
      readonly type: 'project';
      readonly document: StudioDocument;
      /** Where Save writes: null for a backup or an upload. */
      readonly path: string | null;
    };

export interface FolderListing {
  readonly path: string;
  readonly parent: string | null;
  readonly entries: readonly { readonly name: string; readonly path: string; readonly isFolder: boolean }[];
}

function answering<Answer>() {
  return <Schema extends z.ZodType>(request: Schema): { request: Schema; answer?: () => Answer } => ({ request });
}

export const REQUESTS = {
  welcome: answering<Welcome>()(z.object({})),
  saveSettings: answering<void>()(settingsSchema),
  recentFiles: answering<readonly string[]>()(z.object({})),

  /** Shows the host's own dialog. */
  chooseFile: answering<string | null>()(fileChoiceSchema),
  listFolder: answering<FolderListing>()(z.object({ path })),
  /** Keeps a dropped file that has no path, and gives it one. */
  uploadFile: answering<string>()(z.object({ name: z.string().min(1), bytes: z.instanceof(Uint8Array) })),
  openFile: answering<OpenedFile>()(z.object({ path })),
  rememberMappings: answering<void>()(z.object({ mappings: tileMappingsSchema })),
  /** The bytes of a song that only the window can decode. */
  readSong: answering<Uint8Array>()(z.object({ path })),
  saveProject: answering<void>()(z.object({ path, document: documentSchema })),

  keepRecovery: answering<void>()(z.object({ name: z.string(), path: path.nullable(), document: documentSchema })),
  dropRecovery: answering<void>()(z.object({})),
  recover: answering<{ readonly document: StudioDocument; readonly name: string; readonly path: string | null }>()(
    z.object({ id: z.uuid() }),
  ),
  discardRecoverable: answering<void>()(z.object({ id: z.uuid() })),

  listPacks: answering<Shelf>()(z.object({})),

  /** Answers with the job's result. See jobs.ts. A job that generates uses the pack, if the user has it. */
  runJob: answering<unknown>()(z.object({ id: z.int(), name: z.string(), request: z.unknown(), pack: packSchema })),
  cancelJob: answering<void>()(z.object({ id: z.int() })),

  describeWindow: answering<void>()(windowStateSchema),
  describeMenus: answering<void>()(z.object({ menus: z.array(menuSchema) })),
  /** The page's yes to `closeRequested`. */
  closeWindow: answering<void>()(z.object({})),
};

export type Method = keyof typeof REQUESTS;
export type RequestOf<Name extends Method> = Immutable<z.infer<(typeof REQUESTS)[Name]['request']>>;
export type AnswerOf<Name extends Method> = ReturnType<NonNullable<(typeof REQUESTS)[Name]['answer']>>;

/** Errors travel as values, because no transport keeps their class. A job that was cancelled gives `Cancelled`. */
export type Reply =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly name: string; readonly message: string };

export type StudioEvent =
  | { readonly type: 'jobProgress'; readonly id: number; readonly done: number; readonly partial?: unknown }
  /** The user gave the host a file, by a double click for instance. */
  | { readonly type: 'openFile'; readonly path: string }
  /** An item of the host's own menu was chosen. */
  | { readonly type: 'command'; readonly command: string }
  /** The page asks about unsaved work, and then calls `closeWindow` unless the user thought better of it. */
  | { readonly type: 'closeRequested' };

/** The page's way to the studio. A preload script offers it as `window.tilesong`; else it runs over a WebSocket. */
export interface Bridge {
  call(method: string, request: unknown): Promise<Reply>;
  /** Returns its own clean-up. */
  onEvent(listener: (event: StudioEvent) => void): () => void;
  /** Grants a dropped file and gives its path, or '' if it is not on disk. Without this, the file is uploaded. */
  pathOfDropped?(file: File): Promise<string>;
}
