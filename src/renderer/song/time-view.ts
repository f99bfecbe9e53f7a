import { create } from 'zustand';
import { clamp } from '../../shared/numbers.ts';
import { usePlayback, usePlayhead } from './playback.ts';

const SHORTEST_SECONDS = 4;

/** The stretch of the song that the timeline shows. */
export const useTimeView = create(() => ({ start: 0, span: 1 }));

export function showTime(start: number, span = useTimeView.getState().span): void {
  const { durationSeconds } = usePlayback.getState();
  const shown = clamp(span, SHORTEST_SECONDS, durationSeconds);
  useTimeView.setState({ start: clamp(start, 0, durationSeconds - shown), span: shown });
}

/** Keeps the moment `around` where it is. */
export function zoomTime(factor: number, around = usePlayhead.getState().seconds): void {
  const { start, span } = useTimeView.getState();
  const zoomed = Math.max(SHORTEST_SECONDS, span / factor);
  showTime(around - clamp((around - start) / span, 0, 1) * zoomed, zoomed);
}

/** Where a moment lies across the timeline, from 0 to 1. */
export function shareAt(seconds: number): number {
  const { start, span } = useTimeView.getState();
  return (seconds - start) / span;
}

export function secondsAt(share: number): number {
  const { start, span } = useTimeView.getState();
  return start + clamp(share, 0, 1) * span;
}

export function keepPlayheadInView({ seconds }: { seconds: number }): void {
  const share = shareAt(seconds);
  if (share < 0 || share > 1) showTime(seconds - useTimeView.getState().span / 10);
}
