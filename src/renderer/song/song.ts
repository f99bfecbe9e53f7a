import { InputError, isInputError, messageOf } from '../../shared/errors.ts';
import type { JobRequest, LoadedSong } from '../../shared/jobs.ts';
import { songPathOf } from '../../shared/project/document.ts';
import { useSession } from '../shell/session.ts';
import { commandStore, watch } from '../shell/stores.ts';
import { cancelTasks, runTask, type TaskControl } from '../shell/tasks.ts';
import { ask, runJob } from '../studio/client.ts';

/** The present song and the one before, so that undoing a change of song is instant. */
const MOST_KEPT = 2;
const DECODING_RATE = 44_100;

interface SongState {
  readonly path: string | null;
  readonly song: LoadedSong | null;
  /** Why the document's song cannot be played. */
  readonly problem: string | null;
}

export const useSong = commandStore<SongState>({ path: null, song: null, problem: null });

const kept = new Map<string, LoadedSong>();

async function decodeHere(path: string): Promise<JobRequest<'loadSong'>['decoded']> {
  const { buffer } = (await ask('readSong', { path })).slice();
  const audio = await new OfflineAudioContext(1, 1, DECODING_RATE).decodeAudioData(buffer).catch(() => {
    throw new InputError(`${path}: its audio is damaged, or of a kind that cannot be decoded here`);
  });
  const channels = Array.from({ length: audio.numberOfChannels }, (_, channel) => audio.getChannelData(channel));
  return { sampleRate: audio.sampleRate, channels: channels.map((samples) => new Uint8Array(samples.slice().buffer)) };
}

/** Runs a job on a song, and again with its samples if only the window can decode it. */
export async function runOnSong<Result>(
  songPath: string,
  run: (song: JobRequest<'loadSong'>) => Promise<Result | null>,
): Promise<Result> {
  return ((await run({ songPath })) ?? (await run({ songPath, decoded: await decodeHere(songPath) }))) as Result;
}

/** Reads a song afresh, since a musician may have mixed it again under the same name. */
export async function loadSong(songPath: string, control: TaskControl): Promise<LoadedSong> {
  const song = await runOnSong(songPath, (request) => runJob('loadSong', request, control));
  kept.delete(songPath);
  kept.set(songPath, song);
  for (const path of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(path);
  if (useSong.getState().path === songPath) useSong.setState({ song, problem: null });
  return song;
}

function showSong(): void {
  const path = songPathOf(useSession.getState().history.present);
  const song = (path !== null && kept.get(path)) || null;
  cancelTasks('song');
  useSong.setState({ path, song, problem: null });
  if (path === null || song) return;
  runTask({ slot: 'song', label: 'Loading the song', failure: 'The song could not be loaded' }, (control) =>
    loadSong(path, control).catch((error: unknown) => {
      if (useSong.getState().path === path) useSong.setState({ problem: messageOf(error) });
      if (!isInputError(error)) throw error;
    }),
  );
}

/** Keeps the loaded song in step with the document, through undo, redo and opening. */
export function followSong(): void {
  watch(
    useSession,
    ({ opening }) => [opening],
    () => kept.clear(),
  );
  watch(useSession, ({ history, opening }) => [songPathOf(history.present), opening], showSong);
}
