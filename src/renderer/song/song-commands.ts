import { Link, Music, Play, SkipBack, ZoomIn, ZoomOut } from 'lucide-react';
import { withSongPath } from '../../shared/project/document.ts';
import { inMenu } from '../shell/commands/command.ts';
import { chooseFile } from '../shell/files/choosing.tsx';
import { openSong, SONG_FILTER } from '../shell/files/opening.ts';
import { edit } from '../shell/session.ts';
import { runTask } from '../shell/tasks.ts';
import { seek, togglePlaying, usePlayback, usePlayhead } from './playback.ts';
import { loadSong, useSong } from './song.ts';
import { zoomTime } from './time-view.ts';

const SKIP_SECONDS = 5;

async function chooseSong(): Promise<void> {
  const path = await chooseFile({ purpose: 'open', title: 'Choose a song', filters: [SONG_FILTER] });
  if (path !== null) await openSong(path);
}

/** Unlike a change of song, this leaves everything else in the document as it is. */
async function relink(): Promise<void> {
  const path = await chooseFile({ purpose: 'open', title: 'Find the song', filters: [SONG_FILTER] });
  if (path === null) return;
  const task = { slot: 'new song', label: 'Loading the song', failure: 'The song could not be loaded' };
  if (await runTask(task, (control) => loadSong(path, control)))
    edit('relink', (document) => withSongPath(document, path));
}

const skip = (by: number) => (): void => seek(usePlayhead.getState().seconds + by);

export const songCommands = [
  ...inMenu('Song', 'file', [
    { id: 'song.choose', label: 'Choose a song…', keys: ['Mod+Shift+O'], icon: Music, run: chooseSong },
    {
      id: 'song.relink',
      label: 'Relink the song…',
      icon: Link,
      enabled: () => useSong.getState().path !== null,
      run: relink,
    },
  ]),
  ...inMenu('Song', 'playback', [
    {
      id: 'song.preview',
      label: () => (usePlayback.getState().playing ? 'Pause' : 'Preview'),
      keys: ['Space'],
      icon: Play,
      run: togglePlaying,
    },
    { id: 'song.start', label: 'Go to the start', keys: ['Home'], icon: SkipBack, run: () => seek(0) },
    { id: 'song.back', label: `Back ${SKIP_SECONDS} seconds`, keys: [','], run: skip(-SKIP_SECONDS) },
    { id: 'song.forward', label: `Forward ${SKIP_SECONDS} seconds`, keys: ['.'], run: skip(SKIP_SECONDS) },
  ]),
  ...inMenu('View', 'timeline', [
    { id: 'song.zoomIn', label: 'Zoom in on the song', keys: [']'], icon: ZoomIn, run: () => zoomTime(2) },
    { id: 'song.zoomOut', label: 'Zoom out of the song', keys: ['['], icon: ZoomOut, run: () => zoomTime(0.5) },
  ]),
];
