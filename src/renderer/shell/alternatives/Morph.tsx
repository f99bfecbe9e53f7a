import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { Slider } from '../../widgets/Slider.tsx';
import { Captions, nameOf } from './Cards.tsx';
import { applyAlternative, endMorph } from './search.ts';
import { useAlternatives } from './state.ts';

export function Morph(): ReactNode {
  const { morphEnds, morphSteps, morphStep } = useAlternatives();
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (morphSteps.length === 0) return undefined;
    // The slider's thumb is hidden until it has been placed.
    const frame = requestAnimationFrame(() => section.current?.querySelector<HTMLElement>('[role=slider]')?.focus());
    return () => cancelAnimationFrame(frame);
  }, [morphSteps]);
  if (morphEnds.length === 0) return null;
  const [from, to] = morphEnds.map(nameOf);
  const step = morphSteps[morphStep];
  const onKeyDown = ({ key, target }: KeyboardEvent): void => {
    if (key === 'Enter' && (target as Element).role === 'slider') applyAlternative(step);
  };
  return (
    <section ref={section} className="morph" aria-label="Morph" onKeyDown={onKeyDown}>
      {step !== undefined && (
        <Slider
          label={`Morph from ${from} to ${to}`}
          thumbs={['Morph']}
          values={[morphStep]}
          valueText={`${morphStep + 1} of ${morphSteps.length}`}
          {...{ min: 0, max: morphSteps.length - 1, step: 1 }}
          onChange={([chosen]) => useAlternatives.setState({ morphStep: chosen, pointed: null })}
        />
      )}
      <div className="morph-row">
        {step === undefined ? (
          <span role="status">{to ? `Morphing from ${from} to ${to}…` : `Mark another to morph ${from} into.`}</span>
        ) : (
          <>
            <Captions option={step} />
            <button type="button" className="primary" onClick={() => applyAlternative(step)}>
              Apply
            </button>
          </>
        )}
        <button type="button" className="quiet icon" aria-label="Stop morphing" onClick={endMorph}>
          <X />
        </button>
      </div>
    </section>
  );
}
