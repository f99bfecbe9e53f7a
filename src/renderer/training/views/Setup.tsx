import { GraduationCap } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { type ReactNode, useEffect, useState } from 'react';
import { MOST_NAME_LENGTH } from '../../../shared/training/packs.ts';
import { MINUTES } from '../../../shared/training/plan.ts';
import { ADAPTABLE, SUBJECTS, type Subject } from '../../../shared/training/subjects.ts';
import { NumberField } from '../../widgets/NumberField.tsx';
import { Select } from '../../widgets/Select.tsx';
import { baseOf, chooseSubject, followSource, isReady, planOf, sourceOf, useDraft, usualName } from '../draft.ts';
import { begin, cancel, isElsewhere, resume } from '../run.ts';
import { useShelf } from '../shelf.ts';
import { SUBJECT_WORDS } from '../wording.ts';
import { Advanced, GameRules } from './Advanced.tsx';
import { Source } from './Source.tsx';
import { act } from './view.ts';

// No pack can have a name that holds a slash.
const [SHIPPED, NOTHING] = ['/shipped', '/nothing'];

function Subjects(): ReactNode {
  const chosen = useDraft(({ subject }) => subject);
  return (
    <RadioGroup.Root
      className="subjects"
      aria-label="What to train"
      value={chosen}
      onValueChange={(value) => chooseSubject(value as Subject)}
    >
      {SUBJECTS.map((subject) => {
        const { title, method, icon: Icon } = SUBJECT_WORDS[subject];
        return (
          <RadioGroup.Item key={subject} value={subject}>
            <Icon />
            <strong>{title}</strong>
            <span className="muted">{method}</span>
          </RadioGroup.Item>
        );
      })}
    </RadioGroup.Root>
  );
}

function Unfinished(): ReactNode {
  const runs = useShelf((shelf) => shelf.runs).map((run) => ({ ...run, isRunning: isElsewhere(run) }));
  return runs.map(({ name, subject, isRunning }) => (
    <div key={name} className="unfinished">
      <span className="clipped">
        <strong>{name}</strong> {isRunning ? 'is training in another window.' : 'was not finished.'}
      </span>
      <button type="button" className="plain apart" disabled={isRunning} onClick={() => resume(name, subject)}>
        Resume
      </button>
      <button type="button" className="plain" disabled={isRunning} onClick={() => act(() => cancel(name))}>
        Discard
      </button>
    </div>
  ));
}

function Start(): ReactNode {
  const draft = useDraft();
  const { subject, fromNothing } = draft;
  const packs = useShelf((shelf) => shelf.packs).filter(({ fault }) => fault === undefined);
  const adapts = ADAPTABLE.includes(subject);
  if (!adapts && packs.length === 0) return null;
  const own = packs.map(({ name }) => [name, name] as const);
  return (
    <Select
      label={adapts ? 'Start from' : 'Keep the other models of'}
      value={adapts && fromNothing ? NOTHING : (baseOf(draft) ?? SHIPPED)}
      options={
        adapts
          ? [[SHIPPED, 'The models that ship'], ...own, [NOTHING, 'Nothing (needs longer)']]
          : [[SHIPPED, 'No pack'], ...own]
      }
      onChange={(value) =>
        useDraft.setState({ base: value.startsWith('/') ? null : value, fromNothing: value === NOTHING })
      }
    />
  );
}

export function Setup(): ReactNode {
  const draft = useDraft();
  const [isStarting, setStarting] = useState(false);
  useEffect(followSource, []);
  const start = async (): Promise<void> => {
    setStarting(true);
    await act(() => begin(planOf(draft), sourceOf(draft)));
    setStarting(false);
  };
  return (
    <div className="train-page setup">
      <Subjects />
      <div className="train-body">
        <Unfinished />
        <Source />
        {draft.subject === 'maps' && <GameRules />}
        <div className="form-row">
          <label className="labelled">
            <span className="muted">{draft.subject === 'maps' ? 'Name of the game' : 'Name of the pack'}</span>
            <input
              value={draft.name}
              placeholder={usualName(draft)}
              maxLength={MOST_NAME_LENGTH}
              spellCheck={false}
              onChange={({ target }) => useDraft.setState({ name: target.value })}
            />
          </label>
          <Start />
          <NumberField
            label="Minutes"
            value={draft.minutes}
            {...MINUTES}
            fractions
            onChange={(minutes) => useDraft.setState({ minutes })}
          />
        </div>
        <Advanced />
      </div>
      <footer className="train-foot">
        <span className="muted">
          You can go on editing while it learns. The result is a new pack, and replaces nothing.
        </span>
        <button type="button" className="primary apart" disabled={isStarting || !isReady(draft)} onClick={start}>
          <GraduationCap /> Start training
        </button>
      </footer>
    </div>
  );
}
