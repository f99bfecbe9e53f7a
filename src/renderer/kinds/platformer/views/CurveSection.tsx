import type { ReactNode } from 'react';
import { DEFAULT_RANGES } from '../../../../shared/curve/mapping.ts';
import { clockTime, counted } from '../../../../shared/words.ts';
import { useSong } from '../../../song/song.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { Choice, Section } from '../../../widgets/panel.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { changeCurveSettings, secondsWithoutSong, setCurveLength } from '../model/curve.ts';
import { level } from '../model/level.ts';
import { useTiming } from '../model/timing.ts';

const MAPPINGS = { relative: 'Relative', absolute: 'Absolute' };

function SongSettings(): ReactNode {
  const { mapping, range, smoothingSeconds } = level.usePresent((document) => document.curveSettings);
  const disabled = useSong(({ song }) => song === null);
  return (
    <>
      <Choice
        label="Mapping"
        value={mapping}
        options={MAPPINGS}
        disabled={disabled}
        onChange={(chosen) => changeCurveSettings({ mapping: chosen, range: DEFAULT_RANGES[chosen] })}
      />
      <Slider
        label="Difficulty"
        thumbs={['Easiest', 'Hardest']}
        values={range}
        valueText={range.map((end) => end.toFixed(2)).join(' to ')}
        {...{ min: 0, max: 1, step: 0.01, disabled }}
        onChange={([easiest, hardest], gesture) => changeCurveSettings({ range: [easiest, hardest] }, gesture)}
      />
      <Slider
        label="Smoothing"
        thumbs={['Smoothing']}
        values={[smoothingSeconds]}
        valueText={`${smoothingSeconds.toFixed(1)} s`}
        {...{ min: 0.2, max: 15, step: 0.1, disabled }}
        onChange={([seconds], gesture) => changeCurveSettings({ smoothingSeconds: seconds }, gesture)}
      />
    </>
  );
}

function DrawnSettings(): ReactNode {
  const seconds = level.usePresent(secondsWithoutSong);
  const hasCurve = level.usePresent(({ curve }) => curve !== null);
  if (!hasCurve) return <p className="muted">Drop a song on the window, or press Draw and shape a curve by hand.</p>;
  return (
    <Slider
      label="Length"
      thumbs={['Length']}
      values={[seconds]}
      valueText={clockTime(seconds)}
      {...{ min: 10, max: Math.max(600, seconds), step: 5 }}
      onChange={([length], gesture) => setCurveLength(length, gesture)}
    />
  );
}

export function CurveSection(): ReactNode {
  const hasSong = level.usePresent(({ song }) => song !== null);
  const misfits = useTiming((timing) => timing.misfits.length);
  return (
    <Section title="Curve">
      {hasSong ? <SongSettings /> : <DrawnSettings />}
      <CommandButton
        id="level.refit"
        look="plain"
        text={misfits > 0 ? `Refit ${counted(misfits, 'segment')}` : 'Nothing to refit'}
      />
    </Section>
  );
}
