import type { ReactNode } from 'react';
import { DEFAULT_ALTERNATIVES, type VarietySettings } from '../../../shared/level/alternatives.ts';
import { Fold } from '../../widgets/Fold.tsx';
import { Slider } from '../../widgets/Slider.tsx';
import type { SettingRange } from './source.ts';
import { currentSource, useAlternatives, varietyOf } from './state.ts';

const MOST_ALTERNATIVES = 12;

function Setting({ name, range }: { readonly name: keyof VarietySettings; readonly range: SettingRange }): ReactNode {
  const { label, usual, isForOnePiece, ...limits } = range;
  const advanced = useAlternatives((state) => state.advanced);
  const variety = useAlternatives(varietyOf) ?? 0;
  const isIdle = useAlternatives(({ indices }) => isForOnePiece && indices.length > 1);
  if (isIdle) return null;
  const value = advanced[name] ?? usual(variety);
  return (
    <Slider
      label={label}
      thumbs={[label]}
      values={[value]}
      valueText={value.toFixed(limits.step < 1 ? 2 : 0)}
      {...limits}
      onChange={([chosen]) => useAlternatives.setState({ advanced: { ...advanced, [name]: chosen } })}
    />
  );
}

export function Advanced(): ReactNode {
  const count = useAlternatives((state) => state.count);
  const isChanged =
    useAlternatives(({ advanced }) => Object.keys(advanced).length > 0) || count !== DEFAULT_ALTERNATIVES;
  const ranges = Object.entries(currentSource().advanced ?? {}) as [keyof VarietySettings, SettingRange][];
  const reset = isChanged && (
    <button
      type="button"
      className="link"
      onClick={() => useAlternatives.setState({ advanced: {}, count: DEFAULT_ALTERNATIVES })}
    >
      Reset
    </button>
  );
  return (
    <Fold title="Advanced" className="advanced" aside={reset}>
      <Slider
        label="How many"
        thumbs={['How many']}
        values={[count]}
        valueText={String(count)}
        {...{ min: 2, max: MOST_ALTERNATIVES, step: 1 }}
        onChange={([chosen]) => useAlternatives.setState({ count: chosen })}
      />
      {ranges.map(([name, range]) => (
        <Setting key={name} name={name} range={range} />
      ))}
    </Fold>
  );
}
