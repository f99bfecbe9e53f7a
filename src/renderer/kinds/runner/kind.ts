import { AudioWaveform } from 'lucide-react';
import { extensionOf } from '../../../shared/formats/file-names.ts';
import { newRunner, type RunnerDocument } from '../../../shared/games/runner/document.ts';
import { hasEdits, withDuration, withSectionLocks } from '../../../shared/games/runner/edits.ts';
import { RUNNER_FORMATS } from '../../../shared/games/runner/formats.ts';
import { SECTION_SECONDS, sectionsOf } from '../../../shared/games/runner/level.ts';
import { songPathOf } from '../../../shared/project/document.ts';
import { newDocument, openSong } from '../../shell/files/opening.ts';
import type { Kind } from '../../shell/kinds.ts';
import { presentDocument } from '../../shell/session.ts';
import { runnerCommands } from './commands.ts';
import { useEditor } from './editing/editor-state.ts';
import { runnerAlternatives } from './model/alternatives.ts';
import { remake, useFitness } from './model/generation.ts';
import { followPlayhead, revealSection } from './model/playhead.ts';
import { Editor } from './views/Editor.tsx';
import { importMidi, MIDI_EXTENSIONS } from './views/MidiImport.tsx';
import { Panel } from './views/Panel.tsx';
import { Status } from './views/Status.tsx';
import { Tools } from './views/Tools.tsx';

const NEW_SECONDS = 4 * SECTION_SECONDS;

async function startFromSong(): Promise<void> {
  const path = songPathOf(presentDocument());
  if (path !== null && (await newDocument(runnerKind))) await openSong(path);
}

export const runnerKind: Kind<RunnerDocument> = {
  title: 'runner level',
  create: () => newRunner({ durationSeconds: NEW_SECONDS, presses: [], elements: [] }),
  starters: [
    {
      id: 'file.runnerOfSong',
      label: 'New runner level from this song',
      icon: AudioWaveform,
      enabled: () => songPathOf(presentDocument()) !== null,
      run: startFromSong,
    },
  ],
  formats: RUNNER_FORMATS,
  commands: runnerCommands,

  pieceNoun: 'section',
  piecesOf: (document) => sectionsOf(document).map((_, index) => ({ locked: document.lockedSections.includes(index) })),
  withLocks: withSectionLocks,
  reveal: revealSection,
  generate: (seed) => remake({ step: 'generation', seed, listens: true }),
  regenerate: (sections, seed) => remake({ step: 'regeneration', seed, sections }),
  alternatives: runnerAlternatives,

  song: {
    withSong: (document, path, { loudness }) => ({
      ...withDuration(document, loudness.durationSeconds),
      song: { path },
    }),
    hasHandWork: (document) =>
      document.lockedSections.length > 0 || sectionsOf(document).some((_, index) => hasEdits(document, index)),
  },
  takeFile: (path) => (MIDI_EXTENSIONS.includes(extensionOf(path)) ? importMidi(path) : undefined),
  start() {
    useEditor.setState({ picked: null });
    useFitness.setState({ points: [] });
    return followPlayhead();
  },

  Tools,
  Editor,
  Panel,
  Status,
};
