import type { ReactNode } from 'react';
import { EVENT_COUNTS, type EventCount } from '../../../shared/games/rpg/stage.ts';
import { HIGHEST_JUMP } from '../../../shared/maps/games.ts';
import { ENDLESS_REWARDS, REWARDS } from '../../../shared/training/rewards.ts';
import { type Learner, papersSettings, settingsOf } from '../../../shared/training/settings.ts';
import { ADAPTABLE, LEARNERS } from '../../../shared/training/subjects.ts';
import { capitalised } from '../../../shared/words.ts';
import { Check } from '../../widgets/Check.tsx';
import { Fold } from '../../widgets/Fold.tsx';
import { NumberField } from '../../widgets/NumberField.tsx';
import { Select } from '../../widgets/Select.tsx';
import { useDraft } from '../draft.ts';
import { modelTitle } from '../wording.ts';

const MOST_SEED = 1e9;

export function GameRules(): ReactNode {
  const { overhead, jump } = useDraft();
  return (
    <div className="form-row">
      <Select
        label="The game is seen"
        value={overhead ? 'above' : 'side'}
        options={[
          ['side', 'From the side: the player jumps and falls'],
          ['above', 'From above: the player walks'],
        ]}
        onChange={(view) => useDraft.setState({ overhead: view === 'above' })}
      />
      <NumberField
        label="Jump, in tiles"
        value={jump}
        min={0}
        max={HIGHEST_JUMP}
        disabled={overhead}
        onChange={(value) => useDraft.setState({ jump: value })}
      />
    </div>
  );
}

interface RewardsProps<Name> {
  readonly all: readonly Name[];
  readonly chosen: readonly Name[];
  onChange(chosen: readonly Name[]): void;
}

function Rewards<Name extends string>({ all, chosen, onChange }: RewardsProps<Name>): ReactNode {
  return (
    <fieldset className="rewards">
      <legend className="muted">The designer is rewarded for</legend>
      {all.map((name) => (
        <Check
          key={name}
          label={capitalised(name)}
          checked={chosen.includes(name)}
          disabled={chosen.length === 1 && chosen[0] === name}
          onChange={(checked) => onChange(all.filter((each) => (each === name ? checked : chosen.includes(each))))}
        />
      ))}
    </fieldset>
  );
}

function Method(): ReactNode {
  const { subject, rewards, endlessRewards, policyAlgorithm, stageAlgorithm, events } = useDraft();
  const set = useDraft.setState;
  if (subject === 'platformer')
    return <Rewards all={REWARDS} chosen={rewards} onChange={(chosen) => set({ rewards: chosen })} />;
  if (subject === 'endless')
    return (
      <Rewards all={ENDLESS_REWARDS} chosen={endlessRewards} onChange={(chosen) => set({ endlessRewards: chosen })} />
    );
  if (subject === 'challenge') {
    const options = [
      ['td3', 'TD3'],
      ['vs-td3', 'TD3 with virtual simulation'],
    ] as const;
    return (
      <Select
        label="Algorithm"
        value={policyAlgorithm}
        options={options}
        onChange={(chosen) => set({ policyAlgorithm: chosen })}
      />
    );
  }
  if (subject !== 'stage') return null;
  return (
    <>
      <Select
        label="Algorithm"
        value={stageAlgorithm}
        options={[
          ['ddpg', 'DDPG'],
          ['vs-ddpg', 'DDPG with virtual simulation'],
          ['supervised', 'Supervised'],
          ['dqn', 'DQN (only to compare)'],
        ]}
        onChange={(chosen) => set({ stageAlgorithm: chosen })}
      />
      <Select
        label="Events"
        value={String(events)}
        options={EVENT_COUNTS.map((count) => [String(count), String(count)])}
        onChange={(count) => set({ events: Number(count) as EventCount })}
      />
    </>
  );
}

function Settings({ learner }: { readonly learner: Learner }): ReactNode {
  const settings = useDraft((draft) => draft.settings);
  return (
    <fieldset className="learner-settings">
      <legend>
        <strong>{modelTitle(learner.replace('challenge-policy', 'policy'))}</strong>
      </legend>
      {settingsOf(learner).map(({ key, label, min, max, isWhole, usual, paper }) => (
        <div key={key}>
          <NumberField
            {...{ label, min, max }}
            value={settings[key] ?? usual}
            fractions={!isWhole}
            onChange={(value) => useDraft.setState({ settings: { ...settings, [key]: value } })}
          />
          {paper !== undefined && <small className="muted">Paper: {paper}</small>}
        </div>
      ))}
    </fieldset>
  );
}

export function Advanced(): ReactNode {
  const { subject, seed } = useDraft();
  const learners = LEARNERS[subject];
  // The papers' networks are wider than the shipped ones, and so cannot start from them.
  const takePapers = (): void =>
    useDraft.setState({
      settings: papersSettings(learners),
      ...(ADAPTABLE.includes(subject) && { base: null, fromNothing: true }),
    });
  return (
    <Fold title="Advanced">
      <div className="form-row">
        <Method />
        <NumberField
          label="Seed"
          value={seed}
          min={0}
          max={MOST_SEED}
          onChange={(value) => useDraft.setState({ seed: value })}
        />
      </div>
      <div className="source-row">
        <button type="button" className="plain" onClick={takePapers}>
          Use the paper's settings
        </button>
        <button type="button" className="plain" onClick={() => useDraft.setState({ settings: {}, fromNothing: false })}>
          Use Tilesong's
        </button>
        <span className="muted">The paper's start from nothing, and suit a run of hours or days.</span>
      </div>
      {learners.map((learner) => (
        <Settings key={learner} learner={learner} />
      ))}
    </Fold>
  );
}
