import { Flame } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { platformerOfLevel } from '../../../shared/formats/level-documents.ts';
import {
  type ChallengeRequest,
  FEWEST_PATTERNS,
  MOST_PATTERNS,
  PATTERN_WIDTH,
  USUAL_PATTERNS,
} from '../../../shared/level/challenge.ts';
import type { Command } from '../../shell/commands/command.ts';
import { nextSeed } from '../../shell/commands/document-commands.ts';
import { showDialog } from '../../shell/dialogs/dialogs.ts';
import { Modal } from '../../shell/dialogs/Modal.tsx';
import { mayClose } from '../../shell/files/saving.ts';
import { notify } from '../../shell/notices.ts';
import { openDocument, presentDocument } from '../../shell/session.ts';
import { runTask } from '../../shell/tasks.ts';
import { runJob } from '../../studio/client.ts';
import { Slider } from '../../widgets/Slider.tsx';

type Wish = Pick<ChallengeRequest, 'damage' | 'patterns'>;

/** The damage in every ten patterns, from which each word applies. */
const WORDS = [
  [4, 'Brutal'],
  [2.5, 'Hard'],
  [1, 'Fair'],
  [0, 'Gentle'],
] as const;

function ChallengeDialog({ close }: { close(wish: Wish | null): void }): ReactNode {
  const [harshness, setHarshness] = useState(2);
  const [patterns, setPatterns] = useState(2 * USUAL_PATTERNS);
  const damage = (harshness * patterns) / USUAL_PATTERNS;

  return (
    <Modal
      title="New challenge level"
      description="Damage is how often a simulated player, whose timing slips as people's does, gets hurt on the way."
      onDismiss={() => close(null)}
    >
      <Slider
        label="Challenge"
        thumbs={['Challenge']}
        values={[harshness]}
        valueText={`${WORDS.find(([from]) => harshness >= from)?.[1]}: damage ${damage.toFixed(1)}`}
        min={0}
        max={5}
        step={0.25}
        onChange={([value]) => setHarshness(value)}
      />
      <Slider
        label="Length"
        thumbs={['Length']}
        values={[patterns]}
        valueText={`${PATTERN_WIDTH * patterns + 1} columns`}
        min={FEWEST_PATTERNS}
        max={MOST_PATTERNS}
        step={1}
        onChange={([value]) => setPatterns(value)}
      />
      <div className="dialog-buttons">
        <button type="button" className="primary" onClick={() => close({ damage, patterns })}>
          Make the level
        </button>
        <button type="button" className="plain" onClick={() => close(null)}>
          Cancel
        </button>
      </div>
    </Modal>
  );
}

async function newChallengeLevel(): Promise<void> {
  const wish = await showDialog<Wish>((close) => <ChallengeDialog close={close} />);
  if (!wish) return;
  const seed = nextSeed();
  const task = { slot: 'challenge', label: 'Making a challenge level', failure: 'No challenge level was made' };
  const level = await runTask(task, (control) =>
    runJob('challengeLevel', { ...wish, method: 'studio', seed }, control),
  );
  // Asked only now, since the open document could be edited meanwhile.
  if (!level || !(await mayClose())) return;
  openDocument(platformerOfLevel({ ...level, game: 'mario', seed, pack: presentDocument().pack }), {
    name: 'Challenge',
    saved: null,
  });
  const tone = level.notes.length > 0 ? 'warning' : 'info';
  notify({ tone, title: `A level of damage ${level.damage.toFixed(1)}`, detail: level.notes.join(' ') || undefined });
}

export const newChallengeCommand: Command = {
  id: 'file.new.challenge',
  label: 'New challenge level…',
  icon: Flame,
  run: newChallengeLevel,
};
