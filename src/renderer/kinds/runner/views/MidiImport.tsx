import { type ReactNode, useState } from 'react';
import { InputError } from '../../../../shared/errors.ts';
import { fileNameOf } from '../../../../shared/formats/file-names.ts';
import type { MidiNote } from '../../../../shared/games/runner/jobs.ts';
import type { Press } from '../../../../shared/games/runner/level.ts';
import { LONGEST_SECONDS } from '../../../../shared/games/runner/level.ts';
import { pressesOfNotes } from '../../../../shared/games/runner/presses.ts';
import { counted } from '../../../../shared/words.ts';
import { showDialog } from '../../../shell/dialogs/dialogs.ts';
import { Modal } from '../../../shell/dialogs/Modal.tsx';
import { chooseFile } from '../../../shell/files/choosing.tsx';
import { runTask } from '../../../shell/tasks.ts';
import { runJob } from '../../../studio/client.ts';
import { Slider } from '../../../widgets/Slider.tsx';
import { runner } from '../model/level.ts';
import { takeRecording } from '../model/own-presses.ts';

export const MIDI_EXTENSIONS = ['mid', 'midi'];

interface ChoiceProps {
  readonly name: string;
  readonly notes: readonly MidiNote[];
  /** The end of the song. */
  readonly endSeconds: number;
  close(presses: readonly Press[] | null): void;
}

function NoteChoice({ name, notes, endSeconds, close }: ChoiceProps): ReactNode {
  const pitches = [...new Set(notes.map(({ pitch }) => pitch))];
  const [lowest, highest] = [Math.min(...pitches), Math.max(...pitches)];
  const [chosen, setChosen] = useState<readonly number[]>([lowest, highest]);
  const all = pressesOfNotes(notes, chosen);
  const presses = all.filter(({ startSeconds }) => startSeconds < endSeconds);
  const description = 'Each note or chord becomes a press, in place of those in the unlocked sections.';
  return (
    <Modal title={`Import ${name}`} description={description} onDismiss={() => close(null)}>
      {lowest < highest && (
        <Slider
          label="MIDI notes to take"
          thumbs={['Lowest note', 'Highest note']}
          values={chosen}
          valueText={chosen.join(' to ')}
          {...{ min: lowest, max: highest, step: 1 }}
          onChange={setChosen}
        />
      )}
      {presses.length < all.length && (
        <p className="warning">{all.length - presses.length} more come after the end of the song.</p>
      )}
      <div className="dialog-buttons">
        <button type="button" className="primary" disabled={presses.length === 0} onClick={() => close(presses)}>
          Import {counted(presses.length, 'press', 'presses')}
        </button>
        <button type="button" className="plain" onClick={() => close(null)}>
          Cancel
        </button>
      </div>
    </Modal>
  );
}

export async function importMidi(inputPath: string): Promise<void> {
  const name = fileNameOf(inputPath);
  const notes = await runTask(
    { slot: 'midi', label: `Reading ${name}`, failure: `Could not import ${name}` },
    async (control) => {
      const found = await runJob('readMidi', { inputPath }, control);
      if (found.length === 0) throw new InputError(`${name}: there are no notes`);
      return found;
    },
  );
  if (!notes) return;
  const { song, durationSeconds } = runner.present();
  const limit = song ? durationSeconds : LONGEST_SECONDS - 1;
  const presses = await showDialog<readonly Press[]>((close) => (
    <NoteChoice {...{ name, notes, close }} endSeconds={limit} />
  ));
  if (!presses) return;
  const endSeconds = Math.max(durationSeconds, Math.min(limit, presses[presses.length - 1].endSeconds + 1));
  await takeRecording('import of presses', { startSeconds: 0, endSeconds, presses });
}

export async function chooseMidi(): Promise<void> {
  const filters = [{ name: 'MIDI files', extensions: MIDI_EXTENSIONS }];
  const path = await chooseFile({ purpose: 'open', title: 'Import presses', filters });
  if (path !== null) await importMidi(path);
}
