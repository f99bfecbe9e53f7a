import { type CurveSettings, curveFromLoudness } from '../../../../shared/curve/mapping.ts';
import type { LoadedSong } from '../../../../shared/jobs.ts';
import { SEGMENT_WIDTH } from '../../../../shared/level/difficulty.ts';
import { type CurvePoint, curveOf, difficultyAt, drawLine, keepDrawing } from '../../../../shared/level/drawn-curve.ts';
import type { DrawnCurve, PlatformerDocument } from '../../../../shared/level/platformer-document.ts';
import { layoutOf } from '../../../../shared/level/segments.ts';
import { paceOf } from '../../../../shared/players.ts';
import { notify } from '../../../shell/notices.ts';
import { useSong } from '../../../song/song.ts';
import { level } from './level.ts';
import { useTiming } from './timing.ts';

/** The length of the timeline when there is no song to set it. */
export function secondsWithoutSong({ curve, segments, player }: PlatformerDocument): number {
  const atPace = (layoutOf(segments).width / SEGMENT_WIDTH) * paceOf(player);
  return curve?.durationSeconds ?? Math.ceil(atPace + 1);
}

export function withSong(document: PlatformerDocument, path: string, { loudness }: LoadedSong): PlatformerDocument {
  const { curve, notes } = curveFromLoudness(loudness, document.curveSettings);
  if (notes.length > 0) notify({ tone: 'warning', title: 'About this song', detail: notes.join(' ') });
  return {
    ...document,
    song: { path },
    curve: keepDrawing(curve, document.song?.path === path ? document.curve : null),
  };
}

function remap(label: string, change: Partial<CurveSettings>, keepsDrawing: boolean, gesture?: symbol): void {
  const { song } = useSong.getState();
  if (!song) return;
  const remapped = (document: PlatformerDocument): PlatformerDocument => {
    const curveSettings = { ...document.curveSettings, ...change };
    const { curve } = curveFromLoudness(song.loudness, curveSettings);
    return { ...document, curveSettings, curve: keepDrawing(curve, keepsDrawing ? document.curve : null) };
  };
  level.edit(label, remapped, gesture);
}

export function changeCurveSettings(change: Partial<CurveSettings>, gesture?: symbol): void {
  remap('change of curve', change, true, gesture);
}

/** Goes back to the song's own curve or, without a song, to none. */
export function eraseDrawing(): void {
  if (level.present().song) remap('erasing the curve', {}, false);
  else level.edit('erasing the curve', (document) => ({ ...document, curve: null }));
}

/** The curve, or one that follows the level's own difficulty for drawing to start from. */
export function curveToDrawOn(document: PlatformerDocument): DrawnCurve {
  const { fits } = useTiming.getState();
  const own = (seconds: number): number => fits.findLast((fit) => fit.startSeconds <= seconds)?.difficulty ?? 0;
  return document.curve ?? curveOf(secondsWithoutSong(document), own);
}

export function drawOnCurve(from: CurvePoint, to: CurvePoint, gesture?: symbol): void {
  level.edit(
    'drawing the curve',
    (document) => ({ ...document, curve: drawLine(curveToDrawOn(document), from, to) }),
    gesture,
  );
}

/** For a curve with no song. What is added holds the last value. */
export function setCurveLength(seconds: number, gesture: symbol): void {
  const resized = (document: PlatformerDocument): PlatformerDocument => {
    const curve = curveToDrawOn(document);
    return { ...document, curve: curveOf(seconds, (time) => difficultyAt(curve, time)) };
  };
  level.edit('change of length', resized, gesture);
}
