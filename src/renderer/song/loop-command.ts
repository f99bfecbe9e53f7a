import { Repeat } from 'lucide-react';
import type { Command } from '../shell/commands/command.ts';
import { selection } from '../shell/selection.ts';
import { setLoop, usePlayback } from './playback.ts';

type TimesOf = (piece: number) => { readonly startSeconds: number; readonly endSeconds: number } | undefined;

function toggleLoop(timesOf: TimesOf): void {
  const { loop, durationSeconds } = usePlayback.getState();
  const start = timesOf(selection()[0])?.startSeconds ?? 0;
  const end = Math.min(timesOf(selection().at(-1) ?? -1)?.endSeconds ?? durationSeconds, durationSeconds);
  setLoop(loop || start >= end ? null : { start, end });
}

/** For a kind whose pieces lie along the song. */
export function loopCommand(timesOf: TimesOf): Command {
  return {
    id: 'song.loop',
    label: 'Loop the selection',
    menu: 'Song',
    group: 'playback',
    keys: ['O'],
    icon: Repeat,
    checked: () => usePlayback.getState().loop !== null,
    run: () => toggleLoop(timesOf),
  };
}
