import { join } from 'node:path';
import type { z } from 'zod';
import { type AnswerOf, type Method, REQUESTS, type Reply, type RequestOf } from '../../shared/api.ts';
import { InputError, messageOf } from '../../shared/errors.ts';
import { parseWith } from '../../shared/formats/text.ts';
import { findPack } from '../files/pack-folders.ts';
import { rememberMappings } from '../files/tile-mappings.ts';
import { readUserFile } from '../files/user-files.ts';
import { listPacks } from '../generators/training/packs.ts';
import { Recovery } from './files/recovery.ts';
import { StudioFiles } from './files/studio-files.ts';
import type { HostWindow, StudioOptions } from './host.ts';
import { Jobs } from './jobs/jobs.ts';
import { unfinishedRuns } from './training/runs.ts';

type Handlers = {
  readonly [Name in Method]: (request: RequestOf<Name>) => AnswerOf<Name> | Promise<AnswerOf<Name>>;
};

/** One page's connection to the studio. */
export interface Session {
  /** The one gateway: validates whatever the page sent, and never throws. */
  call(method: unknown, request: unknown): Promise<Reply>;
  /** Call when the page is gone or reloads. Its jobs stop, and its unsaved work is offered to the next page. */
  close(): Promise<void>;
}

async function dispatch(handlers: Handlers, method: unknown, request: unknown): Promise<Reply> {
  try {
    if (typeof method !== 'string' || !Object.hasOwn(REQUESTS, method)) throw new InputError('No such request');
    const schema: z.ZodType = REQUESTS[method as Method].request;
    const handle = handlers[method as Method] as (request: unknown) => unknown;
    return { ok: true, value: await handle(parseWith(schema, request, method)) };
  } catch (error) {
    return { ok: false, name: error instanceof Error ? error.name : 'Error', message: messageOf(error) };
  }
}

/** The service behind `api.ts`, the same under every host. */
export class Studio {
  private readonly files: StudioFiles;

  constructor(private readonly options: StudioOptions) {
    this.files = new StudioFiles(options);
  }

  /** Lets pages reach a file that the user gave the host. Returns its absolute path. */
  grant(path: string): string {
    return this.files.grants.grant(path);
  }

  connect(window: HostWindow): Session {
    const recovery = new Recovery(join(this.options.dataFolder, 'recovery'));
    const jobs = new Jobs(
      (event) => window.send(event),
      (request) => this.files.withCheckedPaths(request),
    );
    const handlers = this.handlers(window, recovery, jobs);
    return {
      call: async (method, request) => {
        const reply = await dispatch(handlers, method, request);
        return reply.ok ? reply : { ...reply, message: this.files.uploads.inUsersTerms(reply.message) };
      },
      close: async () => {
        await Promise.all([recovery.release(), jobs.close()]);
      },
    };
  }

  private handlers(window: HostWindow, recovery: Recovery, jobs: Jobs): Handlers {
    const { files } = this;
    const { dataFolder, folder } = this.options;
    return {
      welcome: async () => ({
        folder: folder ?? null,
        settings: await files.preferences.settings(),
        recentFiles: await files.recentFiles(),
        recoverable: await recovery.abandoned(),
        file: window.file === undefined ? null : this.grant(window.file),
      }),
      saveSettings: (settings) => files.preferences.saveSettings(settings),
      recentFiles: () => files.recentFiles(),

      chooseFile: async (choice) => {
        const path = await window.chooseFile?.(choice);
        if (!path) return null;
        return choice.purpose === 'folder' ? files.grants.grantFolder(path) : this.grant(path);
      },
      listFolder: ({ path }) => files.list(path),
      uploadFile: ({ name, bytes }) => files.uploads.add(name, bytes),
      openFile: ({ path }) => files.open(path),
      rememberMappings: ({ mappings }) => rememberMappings(mappings, dataFolder),
      readSong: ({ path }) => readUserFile(files.songFile(path)),
      saveProject: ({ path, document }) => files.save(path, document),

      keepRecovery: (work) => recovery.keep(work),
      dropRecovery: () => recovery.drop(),
      recover: async ({ id }) => files.regainWork(await recovery.adopt(id)),
      discardRecoverable: ({ id }) => recovery.discard(id),

      listPacks: async () => ({ packs: await listPacks(dataFolder), runs: await unfinishedRuns(dataFolder) }),

      runJob: ({ id, name, request, pack }) =>
        jobs.run(id, name, request, { reach: { dataFolder, folder }, pack: pack && findPack(pack, dataFolder) }),
      cancelJob: ({ id }) => jobs.cancel(id),

      describeWindow: (state) => window.showState?.(state),
      describeMenus: ({ menus }) => window.showMenus?.(menus),
      closeWindow: () => window.close?.(),
    };
  }
}
