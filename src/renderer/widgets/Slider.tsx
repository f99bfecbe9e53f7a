import { Slider as Parts } from 'radix-ui';
import { type ReactNode, useRef } from 'react';

interface SliderProps {
  readonly label: string;
  /** One name and one value for each thumb. */
  readonly thumbs: readonly string[];
  readonly values: readonly number[];
  readonly valueText: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly disabled?: boolean;
  /** One drag, or one run of key presses, has one `gesture`. */
  onChange(values: readonly number[], gesture: symbol): void;
}

export function Slider({ label, thumbs, values, valueText, onChange, ...limits }: SliderProps): ReactNode {
  const gesture = useRef(Symbol());
  const startGesture = (): void => {
    gesture.current = Symbol();
  };
  return (
    <div className="field">
      <div className="field-label">
        {label} <span>{valueText}</span>
      </div>
      <Parts.Root
        className="slider"
        value={[...values]}
        onValueChange={(changed) => onChange(changed, gesture.current)}
        onPointerDown={startGesture}
        onFocus={startGesture}
        {...limits}
      >
        <Parts.Track className="slider-track">
          <Parts.Range className="slider-range" />
        </Parts.Track>
        {thumbs.map((name) => (
          <Parts.Thumb key={name} className="slider-thumb" aria-label={name} />
        ))}
      </Parts.Root>
    </div>
  );
}
