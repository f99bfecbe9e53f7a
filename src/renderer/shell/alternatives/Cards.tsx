import { Blend, ScanSearch } from 'lucide-react';
import { type ButtonHTMLAttributes, type ReactNode, useMemo } from 'react';
import { range } from '../../../shared/numbers.ts';
import { Drawing, type Painter } from '../../canvas/Drawing.tsx';
import { keepFocus, Tip } from '../../widgets/Tip.tsx';
import { applyAlternative, searchAround, toggleMorphEnd } from './search.ts';
import { currentSource, type Option, point, useAlternatives } from './state.ts';

const WIDEST_ABREAST = 2.5;

/** Finds go by their place in the list, and the one that is searched around has its own name. */
export function nameOf(option: Option): string {
  const index = useAlternatives.getState().found.indexOf(option);
  return index < 0 ? 'Start' : String(index + 1);
}

/** For a button that stands for an option: the focus previews it, and a click applies it. */
export function choosing(option: Option): ButtonHTMLAttributes<HTMLButtonElement> {
  return {
    'aria-label': `Alternative ${nameOf(option)}: ${currentSource().factsOf(option).captions.join(', ')}`,
    onFocus: () => point(option),
    onBlur: () => point(null),
    onClick: () => applyAlternative(option),
  };
}

function Thumbnail({ option }: { readonly option: Option }): ReactNode {
  const painter = useMemo<Painter>(
    () => ({ sources: [], draw: (context, size) => currentSource().draw(context, size, option) }),
    [option],
  );
  return (
    <span className="thumbnail" style={{ aspectRatio: currentSource().aspectOf(option) }}>
      <Drawing painter={painter} />
    </span>
  );
}

export function Captions({ option }: { readonly option: Option }): ReactNode {
  const { captions } = currentSource().factsOf(option);
  return (
    <span className="captions">
      {captions.map((caption) => (
        <span key={caption}>{caption}</span>
      ))}
    </span>
  );
}

function Card({ option }: { readonly option: Option }): ReactNode {
  const isPointed = useAlternatives(({ pointed }) => pointed === option);
  const isEnd = useAlternatives(({ morphEnds }) => morphEnds.includes(option));
  const action = { className: 'quiet icon', tabIndex: -1, onMouseDown: keepFocus };
  return (
    <li
      className="card"
      data-pointed={isPointed}
      onPointerMove={() => point(option)}
      onPointerLeave={() => point(null)}
    >
      <button type="button" className="option" {...choosing(option)}>
        <Thumbnail option={option} />
        <Captions option={option} />
        <span className="badge">{nameOf(option)}</span>
      </button>
      <span className="card-actions">
        <Tip text="More like this" shortcut="M">
          <button type="button" aria-label="More like this" {...action} onClick={() => searchAround(option)}>
            <ScanSearch />
          </button>
        </Tip>
        {currentSource().morph && (
          <Tip text="Morph with another" shortcut="Shift+M">
            <button
              type="button"
              aria-label="Morph with another"
              aria-pressed={isEnd}
              {...action}
              onClick={() => toggleMorphEnd(option)}
            >
              <Blend />
            </button>
          </Tip>
        )}
      </span>
    </li>
  );
}

export function Cards(): ReactNode {
  const found = useAlternatives((state) => state.found);
  const around = useAlternatives((state) => state.around);
  const awaited = useAlternatives(({ search, count }) => (search === 'running' ? count - found.length : 0));
  const options = around ? [around.option, ...found] : found;
  const aspect = options.length > 0 ? currentSource().aspectOf(options[0]) : 2;
  return (
    <ul className={aspect > WIDEST_ABREAST ? 'cards wide' : 'cards'} aria-busy={awaited > 0}>
      {options.map((option) => (
        <Card key={nameOf(option)} option={option} />
      ))}
      {range(awaited).map((place) => (
        <li key={place} className="card awaited" aria-hidden>
          <span className="thumbnail" style={{ aspectRatio: aspect }} />
        </li>
      ))}
    </ul>
  );
}
