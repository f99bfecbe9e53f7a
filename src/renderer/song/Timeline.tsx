import { Music, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef } from 'react';
import { fileNameOf } from '../../shared/formats/file-names.ts';
import { DEMO_SONG } from '../../shared/project/fields.ts';
import { clockTime } from '../../shared/words.ts';
import { Drawing, type Painter, type Size } from '../canvas/Drawing.tsx';
import { type Drag, onDrag, type Point, useWheel } from '../canvas/drag.ts';
import { CommandButton } from '../widgets/CommandButton.tsx';
import { movePlayhead, seek, setTrack, silentWav, usePlayback, usePlayhead } from './playback.ts';
import { Ruler } from './Ruler.tsx';
import { useSong } from './song.ts';
import { keepPlayheadInView, secondsAt, shareAt, showTime, useTimeView, zoomTime } from './time-view.ts';
import { Waveform } from './Waveform.tsx';

/** A strip drawn against time. Use `shareAt` and `secondsAt` to go between seconds and places. */
export interface Lane extends Painter {
  readonly id: string;
  /** Shown when the pointer rests on it. */
  readonly hint?: string;
  /** Written in its corner. */
  readonly title?: string;
  /** Takes over a press. Without it, or if it gives nothing, the press seeks. */
  press?(point: Point, size: Size, press: PointerEvent): Drag | undefined;
}

interface TimelineProps {
  /** The first lies over the waveform, and the others below it. */
  readonly lanes: readonly Lane[];
  /** Its length when there is no song to play. */
  readonly secondsWithoutSong: number;
  /** How much of a song it shows at first; all of it unless given. */
  readonly openingSeconds?: number;
  readonly cursor?: string;
  /** Controls for its header. */
  readonly children: ReactNode;
}

function pressOn(lane: Lane): ReturnType<typeof onDrag> {
  return onDrag(
    (point, press, size) => lane.press?.(point, size, press) ?? { move: ({ x }) => seek(secondsAt(x / size.width)) },
  );
}

function SongName(): ReactNode {
  const { path, problem } = useSong();
  const name = path === null ? 'No song' : path === DEMO_SONG ? 'Demo song' : fileNameOf(path);
  if (problem === null) {
    return (
      <span className="song-name">
        <Music /> <span className="clipped">{name}</span>
      </span>
    );
  }
  return (
    <span className="song-name warning" role="alert" title={problem}>
      <TriangleAlert /> <span className="clipped">Cannot find or play {name}</span>
      <CommandButton id="song.relink" text="Relink…" look="plain" />
    </span>
  );
}

function Clock(): ReactNode {
  const now = usePlayhead(({ seconds }) => clockTime(seconds, 1));
  const length = usePlayback(({ durationSeconds }) => clockTime(durationSeconds));
  return (
    <span className="clock" role="timer">
      {now} <span className="muted">/ {length}</span>
    </span>
  );
}

function Markers(): ReactNode {
  useTimeView();
  const seconds = usePlayhead((playhead) => playhead.seconds);
  const loop = usePlayback((playback) => playback.loop);
  const at = (time: number): string => `${shareAt(time) * 100}%`;
  return (
    <>
      {loop && <div className="loop" style={{ left: at(loop.start), right: `calc(100% - ${at(loop.end)})` }} />}
      <div className="playhead" style={{ transform: `translateX(${at(seconds)})` }} />
    </>
  );
}

function Lanes({ lanes, cursor }: Pick<TimelineProps, 'lanes' | 'cursor'>): ReactNode {
  const song = useSong((state) => state.song);
  const seconds = usePlayhead((playhead) => Math.floor(playhead.seconds));
  const durationSeconds = usePlayback((playback) => playback.durationSeconds);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    seek(usePlayhead.getState().seconds + step);
  };
  return (
    <div
      className="lanes"
      role="slider"
      tabIndex={0}
      aria-label="Place in the song"
      aria-valuemin={0}
      aria-valuemax={Math.floor(durationSeconds)}
      aria-valuenow={seconds}
      aria-valuetext={clockTime(seconds)}
      style={{ cursor }}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
    >
      {lanes.map((lane, index) => (
        <div key={lane.id} className="lane" title={lane.hint} onPointerDown={pressOn(lane)}>
          {index === 0 && song && <Waveform song={song} />}
          <Drawing painter={lane} />
          {lane.title && <span className="lane-title">{lane.title}</span>}
        </div>
      ))}
    </div>
  );
}

function zoomOrScroll(event: WheelEvent, { x }: Point, { width }: Size): void {
  const { start, span } = useTimeView.getState();
  const sideways = event.deltaX || (event.shiftKey ? event.deltaY : 0);
  if (sideways) showTime(start + (sideways / width) * span);
  else zoomTime(Math.exp(-event.deltaY / 300), secondsAt(x / width));
}

/** The song, with whatever a kind of document draws against it. */
export function Timeline({ lanes, secondsWithoutSong, openingSeconds, cursor, children }: TimelineProps): ReactNode {
  const song = useSong((state) => state.song);
  const durationSeconds = song?.loudness.durationSeconds ?? secondsWithoutSong;
  const track = useRef<HTMLDivElement>(null);
  useWheel(track, zoomOrScroll);

  useEffect(() => {
    movePlayhead(0);
    return usePlayhead.subscribe(keepPlayheadInView);
  }, []);

  useEffect(() => {
    const release = setTrack(song?.wav ?? silentWav(durationSeconds), durationSeconds);
    showTime(0, openingSeconds ?? durationSeconds);
    return release;
  }, [song, durationSeconds, openingSeconds]);

  return (
    <section className="timeline" aria-label="Timeline">
      <header>
        <SongName />
        <Clock />
        <CommandButton id="song.start" />
        {children}
        <CommandButton id="song.zoomOut" />
        <CommandButton id="song.zoomIn" />
      </header>
      <div className="track" ref={track}>
        <Ruler />
        <Lanes lanes={lanes} cursor={cursor} />
        <Markers />
      </div>
    </section>
  );
}
