import {
  ArrowLeft,
  ArrowRight,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Grid3x3,
  Pencil,
  Pin,
  PinOff,
  Plus,
  RefreshCw,
  Route,
  Scissors,
  Skull,
  Smile,
  Trash2,
  Wrench,
} from 'lucide-react';
import { difficultyAt } from '../../../shared/level/drawn-curve.ts';
import type { Area } from '../../../shared/level/shapes.ts';
import { mean } from '../../../shared/numbers.ts';
import { PLAYER_NAMES, PLAYER_PACES } from '../../../shared/players.ts';
import { capitalised } from '../../../shared/words.ts';
import { viewCommands } from '../../canvas/view-commands.ts';
import { type Command, inMenu } from '../../shell/commands/command.ts';
import { nextSeed } from '../../shell/commands/document-commands.ts';
import { selection } from '../../shell/selection.ts';
import { loopCommand } from '../../song/loop-command.ts';
import { copyArea, eraseArea, pasteText, pinArea, selectedArea } from './editing/area-edits.ts';
import { chooseTile, type ToolName, useEditor } from './editing/editor-state.ts';
import { MAIN_TILES, MORE_TILES, tileName } from './editing/palette.ts';
import { deleteSegments, duplicateSegments, insertSegment, moveSegmentsTo } from './editing/segment-edits.ts';
import { TOOLS } from './editing/tools.ts';
import { curveToDrawOn, drawOnCurve, eraseDrawing } from './model/curve.ts';
import { acceptFix, proposeFix, refuseFix, useFix } from './model/fix.ts';
import { regenerateSegments } from './model/generation.ts';
import { level } from './model/level.ts';
import { useDangers, useExperience } from './model/measures.ts';
import { useTiming } from './model/timing.ts';
import { useVerdict } from './model/verdict.ts';
import { playCommands } from './play/commands.ts';
import { myPaceCommand } from './play/my-pace.ts';

const CURVE_STEP = 0.05;

const hasSegments = (): boolean => selection().length > 0;
const hasTiles = (): boolean => useEditor.getState().area !== null;
const hasOffer = (): boolean => useFix.getState().offer !== null;

function onArea(act: (area: Area) => unknown): Pick<Command, 'enabled' | 'run'> {
  return { enabled: () => selectedArea() !== null, run: () => act(selectedArea() as Area) };
}

function toggle(name: 'drawsCurve' | 'showsRoute' | 'showsGrid'): Pick<Command, 'checked' | 'run'> {
  const checked = (): boolean => useEditor.getState()[name];
  return { checked, run: () => useEditor.setState({ [name]: !checked() }) };
}

/** Drawing the curve from the keyboard: sets it level over each selected segment, a step above or below. */
function stepCurve(by: number): void {
  const gesture = Symbol();
  const { fits } = useTiming.getState();
  for (const { startSeconds, endSeconds, target } of selection().map((index) => fits[index])) {
    const difficulty = (target ?? difficultyAt(curveToDrawOn(level.present()), mean([startSeconds, endSeconds]))) + by;
    drawOnCurve({ seconds: startSeconds, difficulty }, { seconds: endSeconds, difficulty }, gesture);
  }
}

const editing = [
  ...inMenu('Edit', 'clipboard', [
    {
      id: 'edit.cut',
      label: 'Cut',
      keys: ['Mod+X'],
      icon: Scissors,
      ...onArea((area) => copyArea(area).then(() => eraseArea(area))),
    },
    { id: 'edit.copy', label: 'Copy', keys: ['Mod+C'], icon: Copy, ...onArea(copyArea) },
    {
      id: 'edit.paste',
      label: 'Paste',
      keys: ['Mod+V'],
      icon: ClipboardPaste,
      run: async () => pasteText(await navigator.clipboard.readText()),
    },
    { id: 'edit.erase', label: 'Erase tiles', keys: ['Delete', 'Backspace'], ...onArea(eraseArea), enabled: hasTiles },
  ]),
  ...inMenu('Edit', 'pins', [
    { id: 'edit.pin', label: 'Pin selection', keys: ['Shift+P'], icon: Pin, ...onArea((area) => pinArea(area, true)) },
    {
      id: 'edit.unpin',
      label: 'Unpin selection',
      keys: ['U'],
      icon: PinOff,
      ...onArea((area) => pinArea(area, false)),
    },
  ]),
];

const segments = inMenu('Level', 'segments', [
  { id: 'segment.insert', label: 'Insert a segment after', keys: ['N'], icon: Plus, run: () => insertSegment('after') },
  {
    id: 'segment.insertBefore',
    label: 'Insert a segment before',
    keys: ['Shift+N'],
    run: () => insertSegment('before'),
  },
  ...[
    { id: 'segment.duplicate', label: 'Duplicate', keys: ['Mod+D'], icon: CopyPlus, run: duplicateSegments },
    {
      id: 'segment.earlier',
      label: 'Move earlier',
      keys: ['Alt+ArrowLeft'],
      icon: ArrowLeft,
      run: () => moveSegmentsTo(selection()[0] - 1),
    },
    {
      id: 'segment.later',
      label: 'Move later',
      keys: ['Alt+ArrowRight'],
      icon: ArrowRight,
      run: () => moveSegmentsTo(selection()[0] + 1),
    },
    {
      id: 'segment.delete',
      label: 'Delete segments',
      keys: ['Delete', 'Backspace'],
      icon: Trash2,
      run: deleteSegments,
    },
  ].map((command) => ({ ...command, enabled: hasSegments })),
]);

const mending = [
  ...inMenu('Level', 'mend', [
    {
      id: 'level.refit',
      label: 'Regenerate what does not fit',
      keys: ['Shift+R'],
      icon: RefreshCw,
      enabled: () => useTiming.getState().misfits.length > 0,
      run: () => regenerateSegments(useTiming.getState().misfits, nextSeed()),
    },
    {
      id: 'level.fix',
      label: 'Fix it',
      keys: ['Shift+F'],
      icon: Wrench,
      enabled() {
        const { check, stale } = useVerdict.getState();
        return check !== null && !stale && (check.verdict !== 'playable' || check.problems.length > 0);
      },
      run() {
        const { check } = useVerdict.getState();
        return proposeFix(check?.verdict === 'playable' ? check.problems[0] : undefined);
      },
    },
    ...PLAYER_NAMES.map((player) => ({
      id: `level.pace.${player}`,
      label: `${capitalised(player)} (${PLAYER_PACES[player]} s a segment)`,
      submenu: 'Pace',
      checked: () => level.present().player === player,
      run: () =>
        level.edit('change of pace', (document) => (document.player === player ? document : { ...document, player })),
    })),
    myPaceCommand,
  ]),
  { id: 'fix.accept', label: 'Accept the fix', keys: ['Enter'], enabled: hasOffer, run: acceptFix },
  { id: 'fix.refuse', label: 'Refuse the fix', keys: ['Escape'], enabled: hasOffer, run: refuseFix },
];

const song = [
  loopCommand((index) => useTiming.getState().fits[index]),
  ...inMenu('Song', 'curve', [
    { id: 'curve.draw', label: 'Draw the curve', keys: ['D'], icon: Pencil, ...toggle('drawsCurve') },
    ...[
      { id: 'curve.raise', label: 'Raise the curve here', keys: ['Alt+ArrowUp'], run: () => stepCurve(CURVE_STEP) },
      { id: 'curve.lower', label: 'Lower the curve here', keys: ['Alt+ArrowDown'], run: () => stepCurve(-CURVE_STEP) },
    ].map((command) => ({ ...command, enabled: hasSegments })),
    {
      id: 'curve.erase',
      label: 'Erase what was drawn',
      enabled() {
        const { curve, song } = level.present();
        return curve !== null && (song === null || curve.drawn.length > 0);
      },
      run: eraseDrawing,
    },
  ]),
];

const tools = [
  ...Object.entries(TOOLS).map(([name, { label, key, icon }]) => ({
    id: `tool.${name}`,
    label,
    keys: [key],
    icon,
    group: 'tools',
    checked: () => useEditor.getState().tool === name,
    run: () => useEditor.setState({ tool: name as ToolName }),
  })),
  ...[...MAIN_TILES, ...MORE_TILES].map((tile, index) => ({
    id: `tile.${tile}`,
    label: tileName(tile),
    submenu: 'Tile',
    keys: index < MAIN_TILES.length ? [String(index + 1)] : undefined,
    checked: () => useEditor.getState().tile === tile,
    run: () => chooseTile(tile),
  })),
];

export const platformerCommands: readonly Command[] = [
  ...editing,
  ...segments,
  ...mending,
  ...playCommands,
  ...song,
  ...inMenu('Tools', 'tiles', tools),
  ...viewCommands,
  ...inMenu('View', 'overlays', [
    { id: 'view.route', label: 'Show the route', keys: ['T'], icon: Route, ...toggle('showsRoute') },
    { id: 'view.grid', label: 'Show the grid', keys: ['G'], icon: Grid3x3, ...toggle('showsGrid') },
    {
      id: 'view.dangers',
      label: 'Show the danger map',
      keys: ['Shift+D'],
      icon: Skull,
      checked: () => useDangers.getState().isOn,
      run: () => useDangers.setState(({ isOn }) => ({ isOn: !isOn })),
    },
    {
      id: 'view.experience',
      label: 'Show fun and novelty',
      keys: ['Shift+E'],
      icon: Smile,
      checked: () => useExperience.getState().isOn,
      run: () => useExperience.setState(({ isOn }) => ({ isOn: !isOn })),
    },
  ]),
];
