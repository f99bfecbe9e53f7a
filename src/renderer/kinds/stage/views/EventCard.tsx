import { Crown, HeartPulse, Lock, LockOpen, Swords } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StageDocument, StageEvent } from '../../../../shared/games/rpg/document.ts';
import { limitsOf } from '../../../../shared/games/rpg/rules.ts';
import { roundTo } from '../../../../shared/numbers.ts';
import { setLocks } from '../../../shell/commands/document-commands.ts';
import { selectByClick } from '../../../shell/selection.ts';
import { useSession } from '../../../shell/session.ts';
import { NumberField } from '../../../widgets/NumberField.tsx';
import { eventName, stage } from '../model.ts';

interface EventProps {
  readonly document: StageDocument;
  readonly index: number;
}

function Numbers({ document, index }: EventProps): ReactNode {
  const event = document.events[index];
  const change = (changed: StageEvent, gesture: symbol): void =>
    stage.edit('change of number', (now) => ({ ...now, events: now.events.with(index, changed) }), gesture);
  if (event.type === 'recovery') {
    return (
      <NumberField
        label="Heals %"
        value={roundTo(100 * event.share, 4)}
        min={0}
        max={100}
        disabled={event.locked}
        onChange={(percent, gesture) => change({ ...event, share: percent / 100 }, gesture)}
      />
    );
  }
  const limits = limitsOf(document.rules, index === document.events.length - 1);
  return (['hp', 'attack'] as const).map((field) => (
    <NumberField
      key={field}
      label={field === 'hp' ? 'HP' : 'Attack'}
      value={event[field]}
      min={limits[field][0]}
      max={limits[field][1]}
      disabled={event.locked}
      onChange={(value, gesture) => change({ ...event, [field]: value }, gesture)}
    />
  ));
}

export function EventCard({ document, index }: EventProps): ReactNode {
  const { type, locked } = document.events[index];
  const isSelected = useSession(({ selection }) => selection.includes(index));
  const role = index === document.events.length - 1 ? 'boss' : type;
  const Icon = { battle: Swords, recovery: HeartPulse, boss: Crown }[role];
  const name = eventName(document, index);
  return (
    <fieldset className={`event-card ${role}`} aria-label={name} data-selected={isSelected} data-locked={locked}>
      <button
        type="button"
        className="event-title quiet"
        aria-pressed={isSelected}
        onClick={(click) => selectByClick(index, click)}
      >
        <Icon />
        <strong>{name}</strong>
      </button>
      <Numbers document={document} index={index} />
      <button
        type="button"
        className="event-lock quiet"
        aria-label={`Lock ${name}`}
        aria-pressed={locked}
        onClick={() => setLocks([index], !locked)}
      >
        {locked ? <Lock /> : <LockOpen />} <span>{locked ? 'Locked' : 'Lock'}</span>
      </button>
    </fieldset>
  );
}
