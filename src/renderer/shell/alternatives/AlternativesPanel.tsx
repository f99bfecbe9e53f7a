import { type KeyboardEvent, type ReactNode, useEffect, useRef } from 'react';
import { clamp } from '../../../shared/numbers.ts';
import { counted, percent } from '../../../shared/words.ts';
import { CommandButton } from '../../widgets/CommandButton.tsx';
import { Slider } from '../../widgets/Slider.tsx';
import { currentKind } from '../kinds.ts';
import { Advanced } from './Advanced.tsx';
import { Cards } from './Cards.tsx';
import { Morph } from './Morph.tsx';
import { Plot } from './Plot.tsx';
import { setVariety, useAlternatives, varietyOf } from './state.ts';

const VARIETY_WORDS = ['Close', 'Similar', 'Different', 'Bold', 'Wild'];

function Subject(): ReactNode {
  const { indices, isWhole } = useAlternatives();
  const noun = currentKind().pieceNoun;
  if (indices.length === 0) return null;
  if (isWhole) return `for all ${noun}s`;
  return `for ${indices.length === 1 ? `${noun} ${indices[0] + 1}` : counted(indices.length, noun)}`;
}

function Variety(): ReactNode {
  const variety = useAlternatives(varietyOf);
  if (variety === null) return <Plot />;
  return (
    <Slider
      label="Variety"
      thumbs={['Variety']}
      values={[variety]}
      valueText={`${VARIETY_WORDS[Math.round(variety * (VARIETY_WORDS.length - 1))]}, ${percent(variety)}`}
      {...{ min: 0, max: 1, step: 0.05 }}
      onChange={([chosen]) => setVariety(chosen)}
    />
  );
}

function Outcome(): ReactNode {
  const { indices, search, found, count } = useAlternatives();
  if (indices.length === 0)
    return `What is selected is locked. Unlock it, or select another ${currentKind().pieceNoun}.`;
  if (search === 'running') return `Searching: ${found.length} of ${count} so far…`;
  if (search === 'stopped') return `The search stopped at ${found.length} of ${count}.`;
  if (found.length >= count) return 'Point to preview, click to apply, Esc to leave.';
  return (
    <span className="warning">
      Found {found.length || 'none'} of {count}: no others fit and differ enough.
    </span>
  );
}

/** The arrows walk through the thumbnails, from wherever in the panel they have no other use. */
function walk(event: KeyboardEvent<HTMLElement>): void {
  const options = [...event.currentTarget.querySelectorAll<HTMLElement>('.option')];
  const abreast = event.currentTarget.querySelector('.cards.wide') ? 1 : 2;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -abreast, ArrowDown: abreast }[event.key];
  if (!step || event.defaultPrevented || event.altKey) return;
  event.preventDefault();
  const index = options.indexOf(event.target as HTMLElement);
  options[index < 0 ? 0 : clamp(index + step, 0, options.length - 1)]?.focus();
}

/** Takes the side panel's place, and the focus, for as long as it is open. */
export function AlternativesPanel(): ReactNode {
  const panel = useRef<HTMLElement>(null);
  const isAround = useAlternatives(({ around }) => around !== null);
  const isEmpty = useAlternatives(({ found }) => found.length === 0);

  useEffect(() => {
    const before = document.activeElement;
    panel.current?.focus();
    return () => {
      if (before instanceof HTMLElement && document.activeElement === document.body) before.focus();
    };
  }, []);

  // A new search takes away the thumbnail that had the focus.
  useEffect(() => {
    if (isEmpty && document.activeElement === document.body) panel.current?.focus();
  }, [isEmpty]);

  return (
    <section ref={panel} className="section alternatives" aria-label="Alternatives" tabIndex={-1} onKeyDown={walk}>
      <header>
        <h2>Alternatives</h2>
        <span className="subject muted clipped">
          <Subject />
        </span>
        <CommandButton id="alternatives.again" />
        <CommandButton id="alternatives.close" />
      </header>
      <div>
        <Variety />
        <Advanced />
      </div>
      {isAround && (
        <p className="muted">
          More like the first.{' '}
          <button type="button" className="link" onClick={() => useAlternatives.setState({ around: null })}>
            Back to all
          </button>
        </p>
      )}
      <p className="muted" role="status" aria-label="Search">
        <Outcome />
      </p>
      <Cards />
      <Morph />
    </section>
  );
}
