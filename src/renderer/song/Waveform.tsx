import { type ReactNode, useEffect, useRef } from 'react';
import WaveSurfer from 'wavesurfer.js';
import type { LoadedSong } from '../../shared/jobs.ts';
import { together } from '../shell/stores.ts';
import { useTheme } from '../shell/theme.ts';
import { useTimeView } from './time-view.ts';

/** Only draws: the timeline owns the view and the pointer, and playback.ts the sound. */
export function Waveform({ song }: { readonly song: LoadedSong }): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const colour = useTheme((theme) => theme.wave);

  useEffect(() => {
    const element = container.current;
    if (!element) return undefined;
    const waveform = WaveSurfer.create({
      container: element,
      peaks: [Float32Array.from(song.peaks, (peak) => peak / 255)],
      duration: song.loudness.durationSeconds,
      waveColor: colour,
      progressColor: colour,
      height: 'auto',
      barWidth: 2,
      barGap: 1,
      barAlign: 'bottom',
      normalize: true,
      maxPeak:
        Math.max(
          1,
          song.peaks.reduce((a, b) => Math.max(a, b), 0),
        ) / 255,
      cursorWidth: 0,
      interact: false,
      autoScroll: false,
      hideScrollbar: true,
    });
    let pixelsPerSecond = 0;
    const followView = (): void => {
      if (!waveform.getDecodedData()) return;
      const { start, span } = useTimeView.getState();
      const wanted = element.clientWidth / span;
      if (wanted !== pixelsPerSecond) waveform.zoom(wanted);
      pixelsPerSecond = wanted;
      waveform.setScroll(start * wanted);
    };
    return together(
      waveform.on('ready', followView),
      waveform.on('resize', followView),
      useTimeView.subscribe(followView),
      () => waveform.destroy(),
    );
  }, [song, colour]);

  return <div ref={container} className="waveform" aria-hidden />;
}
