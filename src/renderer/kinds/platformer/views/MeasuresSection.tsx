import type { ReactNode } from 'react';
import { segmentAt } from '../../../../shared/level/segments.ts';
import { isFun } from '../../../../shared/level/streams.ts';
import { mean, sum } from '../../../../shared/numbers.ts';
import { percent } from '../../../../shared/words.ts';
import { currentKind } from '../../../shell/kinds.ts';
import { select } from '../../../shell/selection.ts';
import { useSession } from '../../../shell/session.ts';
import { Section } from '../../../widgets/panel.tsx';
import { useDangers, useExperience } from '../model/measures.ts';

const MOST_LISTED = 12;

function useSelected(): { readonly where: string; includes(index: number): boolean } {
  const selection = useSession((session) => session.selection);
  const where = selection.length > 0 ? 'selection' : 'whole level';
  return { where, includes: (index) => selection.length === 0 || selection.includes(index) };
}

function Figure({ label, value }: { readonly label: string; readonly value: string }): ReactNode {
  return (
    <div className="field-label">
      {label} <span>{value}</span>
    </div>
  );
}

function Departures({ towards }: { readonly towards: 'harder' | 'easier' }): ReactNode {
  const felt = useDangers(({ result }) => result?.felt) ?? [];
  const indices = [...felt.keys()].filter((index) => felt[index].departure === towards);
  if (indices.length === 0) return null;
  const show = (index: number): void => {
    select([index]);
    currentKind().reveal(index);
  };
  return (
    <p className="muted departures">
      Feels {towards} than it counts:{' '}
      {indices.slice(0, MOST_LISTED).map((index) => (
        <button
          key={index}
          type="button"
          className="link"
          aria-label={`Go to segment ${index + 1}`}
          onClick={() => show(index)}
        >
          {index + 1}
        </button>
      ))}
      {indices.length > MOST_LISTED && ` and ${indices.length - MOST_LISTED} more`}
    </p>
  );
}

function DangerFigures(): ReactNode {
  const { result, stale } = useDangers();
  const { where, includes } = useSelected();
  const spots = result?.spots.filter(({ column }) => includes(segmentAt(result.segments, column))) ?? [];
  const perRun = (kind: string): string =>
    result ? sum(spots.map((spot) => (spot.kind === kind ? spot.share : 0))).toFixed(1) : '…';
  return (
    <Section title="Danger" aside={<span className="muted">{stale ? 'Playtesting…' : where}</span>}>
      <div aria-busy={stale}>
        <Figure label="Hits per run" value={perRun('enemy')} />
        <Figure label="Falls per run" value={perRun('hole')} />
      </div>
      <Departures towards="harder" />
      <Departures towards="easier" />
      {result && result.felt.length < result.segments.length && (
        <p className="warning">The tester got no further than segment {result.felt.length + 1}.</p>
      )}
    </Section>
  );
}

function ExperienceFigures(): ReactNode {
  const { result, stale } = useExperience();
  const { where, includes } = useSelected();
  const stretches = result?.stretches.filter(({ column }) => includes(segmentAt(result.segments, column))) ?? [];
  const known = (text: string): string => (stretches.length > 0 ? text : '–');
  const funShare = mean(stretches.map(({ diversity }) => Number(isFun(diversity))));
  return (
    <Section title="Fun and novelty" aside={<span className="muted">{stale ? 'Measuring…' : where}</span>}>
      <div aria-busy={stale}>
        <Figure label="Within the fun band" value={known(percent(funShare))} />
        <Figure label="Novelty" value={known(mean(stretches.map(({ novelty }) => novelty)).toFixed(2))} />
      </div>
    </Section>
  );
}

/** What the danger map and the timeline's lower lanes show, in words. */
export function MeasuresSection(): ReactNode {
  const showsDangers = useDangers(({ isOn }) => isOn);
  const showsExperience = useExperience(({ isOn }) => isOn);
  return (
    <>
      {showsDangers && <DangerFigures />}
      {showsExperience && <ExperienceFigures />}
    </>
  );
}
