import {
  CircleDot,
  Eraser,
  Eye,
  FileMusic,
  Gamepad2,
  GraduationCap,
  MousePointer2,
  Pointer,
  Timer,
  Trash2,
} from 'lucide-react';
import { hasEdits, withoutEdits } from '../../../shared/games/runner/edits.ts';
import { METHODS } from '../../../shared/level/generated-level.ts';
import { DEMO_SONG } from '../../../shared/project/fields.ts';
import { viewCommands } from '../../canvas/view-commands.ts';
import { type Command, inMenu } from '../../shell/commands/command.ts';
import { nextSeed } from '../../shell/commands/document-commands.ts';
import { openSong } from '../../shell/files/opening.ts';
import { unlockedSelection } from '../../shell/selection.ts';
import { loopCommand } from '../../song/loop-command.ts';
import { usePlayhead } from '../../song/playback.ts';
import { useSong } from '../../song/song.ts';
import { pickedIn, STAMPS, stampName, type Tool, useEditor } from './editing/editor-state.ts';
import { addAtPlayhead, deletePicked, nudgePicked, stepPick, stretchPicked } from './editing/item-edits.ts';
import { canListen, remake, tune } from './model/generation.ts';
import { runner, sectionTimes } from './model/level.ts';
import { learnMyStyle, recordingsToLearnFrom } from './model/own-presses.ts';
import { calibrate } from './play/Calibration.tsx';
import { playRunner } from './play/PlayRunner.tsx';
import { chooseMidi } from './views/MidiImport.tsx';

const METHOD_NAMES = { studio: "Tilesong's own", paper: 'As in the paper' };

const hasPick = (): boolean => pickedIn(runner.present()) !== undefined;

/** A song that is missing does not keep the level from being played, but one that is still loading does. */
function isSongReady(): boolean {
  const { path, song, problem } = useSong.getState();
  return path === null || song !== null || problem !== null;
}

const canPlay = (): boolean => isSongReady() && runner.present().presses.length > 0;

/** The playhead, unless there is next to nothing left after it. */
function here(): number {
  const { seconds } = usePlayhead.getState();
  return seconds < runner.present().durationSeconds - 1 ? seconds : 0;
}

function discardEdits(): Promise<boolean> {
  const [step, sections, gesture] = ['discarding of edits', unlockedSelection(), Symbol()];
  runner.edit(step, (document) => withoutEdits(document, sections), gesture);
  return remake({ step, sections, gesture, seed: nextSeed(), listens: true });
}

function keyed(id: string, label: string, key: string, run: () => void): Command {
  return { id, label, keys: [key], run };
}

const editing = inMenu('Edit', 'items', [
  keyed('item.add', 'Add at the playhead', 'Enter', addAtPlayhead),
  {
    id: 'item.delete',
    label: 'Delete',
    keys: ['Delete', 'Backspace'],
    icon: Trash2,
    enabled: hasPick,
    run: deletePicked,
  },
  ...[
    keyed('item.next', 'Next press', 'ArrowRight', () => stepPick('presses', 1)),
    keyed('item.previous', 'Previous press', 'ArrowLeft', () => stepPick('presses', -1)),
    keyed('item.nextElement', 'Next element', 'ArrowDown', () => stepPick('elements', 1)),
    keyed('item.previousElement', 'Previous element', 'ArrowUp', () => stepPick('elements', -1)),
  ].map((command) => ({ ...command, submenu: 'Pick' })),
  ...[
    keyed('item.earlier', 'Move earlier', 'Alt+ArrowLeft', () => nudgePicked(-1, 0)),
    keyed('item.later', 'Move later', 'Alt+ArrowRight', () => nudgePicked(1, 0)),
    keyed('item.up', 'Move up', 'Alt+ArrowUp', () => nudgePicked(0, 1)),
    keyed('item.down', 'Move down', 'Alt+ArrowDown', () => nudgePicked(0, -1)),
    keyed('item.longer', 'Hold longer', 'Alt+Shift+ArrowRight', () => stretchPicked(1)),
    keyed('item.shorter', 'Hold shorter', 'Alt+Shift+ArrowLeft', () => stretchPicked(-1)),
  ].map((command) => ({ ...command, submenu: 'Nudge', enabled: hasPick })),
]);

const level = [
  ...inMenu('Level', 'mend', [
    {
      id: 'section.reset',
      label: 'Discard my edits here',
      enabled: () => unlockedSelection().some((index) => hasEdits(runner.present(), index)),
      run: discardEdits,
    },
    ...METHODS.map((method) => ({
      id: `level.method.${method}`,
      label: METHOD_NAMES[method],
      submenu: 'Method',
      checked: () => runner.present().method === method,
      run: () => tune('change of method', { method }),
    })),
  ]),
  ...inMenu(
    'Level',
    'play',
    [
      {
        id: 'play.start',
        label: 'Play from the start',
        keys: ['F5', 'P'],
        icon: Gamepad2,
        enabled: canPlay,
        run: () => playRunner('play', 0),
      },
      {
        id: 'play.here',
        label: 'Play from the playhead',
        keys: ['F6', 'Shift+P'],
        enabled: canPlay,
        run: () => playRunner('play', here()),
      },
      {
        id: 'play.watch',
        label: 'Watch it played',
        keys: ['W'],
        icon: Eye,
        enabled: canPlay,
        run: () => playRunner('watch', here()),
      },
      { id: 'play.calibrate', label: 'Calibrate the latency…', icon: Timer, run: calibrate },
    ].map((command) => ({ ...command, submenu: 'Play' })),
  ),
];

const song = [
  { id: 'song.demo', label: 'Use the demo song', run: () => openSong(DEMO_SONG) },
  loopCommand(sectionTimes),
  ...inMenu('Song', 'presses', [
    {
      id: 'presses.tap',
      label: 'Tap along',
      keys: ['T'],
      icon: Pointer,
      enabled: isSongReady,
      run: () => playRunner('tap', here()),
    },
    { id: 'presses.midi', label: 'Import presses from MIDI…', icon: FileMusic, run: chooseMidi },
    {
      id: 'presses.learn',
      label: 'Learn my style',
      icon: GraduationCap,
      enabled: () => canListen() && recordingsToLearnFrom().length > 0,
      run: learnMyStyle,
    },
  ]),
];

function choosing(tool: Tool): Pick<Command, 'checked' | 'run'> {
  return { checked: () => useEditor.getState().tool === tool, run: () => useEditor.setState({ tool }) };
}

const tools = inMenu('Tools', 'tools', [
  { id: 'tool.select', label: 'Select and move', keys: ['V'], icon: MousePointer2, ...choosing('select') },
  { id: 'tool.press', label: 'Add a press', keys: ['B'], icon: CircleDot, ...choosing('press') },
  { id: 'tool.eraser', label: 'Eraser', keys: ['E'], icon: Eraser, ...choosing('eraser') },
  ...STAMPS.map((stamp, index) => ({
    id: `tool.${stamp.shape ?? stamp.kind}`,
    label: stampName(stamp),
    group: 'elements',
    keys: [String(index + 1)],
    ...choosing(stamp),
  })),
]);

export const runnerCommands: readonly Command[] = [...editing, ...level, ...song, ...tools, ...viewCommands];
