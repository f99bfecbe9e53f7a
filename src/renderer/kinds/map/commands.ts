import { Flag, PinOff, Shuffle, Trash2, Wrench } from 'lucide-react';
import type { Room } from '../../../shared/level/map-document.ts';
import { canChangeWall, withPins } from '../../../shared/maps/map-edits.ts';
import { placeOf, roomIndexAt } from '../../../shared/maps/room-tiles.ts';
import { beside, OPPOSITE, SIDES, type Side } from '../../../shared/maps/sides.ts';
import { movePieces } from '../../../shared/project/pieces.ts';
import { viewCommands } from '../../canvas/view-commands.ts';
import { type Command, inMenu } from '../../shell/commands/command.ts';
import { select, selection, unlockedSelection } from '../../shell/selection.ts';
import { addRoom, mendRooms, newLayout, removeRooms, toggleWall } from './generation.ts';
import { open, type ToolName, useEditor } from './state.ts';
import { TOOLS } from './tools.ts';

export const SIDE_NAMES: Readonly<Record<Side, string>> = { U: 'top', D: 'bottom', L: 'left', R: 'right' };

const hasUnlocked = (): boolean => unlockedSelection().length > 0;
const onlyRoom = (): Room | undefined => (selection().length === 1 ? open.present().rooms[selection()[0]] : undefined);

function selectedPins() {
  const map = open.present();
  return map.pins.filter((pin) => unlockedSelection().includes(roomIndexAt(map, placeOf(map, pin))));
}

function sideCommands(side: Side): Command[] {
  return [
    {
      id: `room.wall.${side}`,
      label: `Open at the ${SIDE_NAMES[side]}`,
      submenu: 'Walls',
      enabled: () => onlyRoom() !== undefined && canChangeWall(open.present(), selection()[0], side),
      checked: () => onlyRoom()?.open.includes(side) ?? false,
      run: () => toggleWall(onlyRoom() as Room, side),
    },
    {
      id: `room.add.${side}`,
      label: `Add a room at the ${SIDE_NAMES[side]}`,
      submenu: 'Add a room',
      enabled: () => onlyRoom() !== undefined && roomIndexAt(open.present(), beside(onlyRoom() as Room, side)) < 0,
      run: () => addRoom(beside(onlyRoom() as Room, side), OPPOSITE[side]),
    },
  ];
}

function startHere(): void {
  open.edit('change of start', (map) => ({ ...map, rooms: movePieces(map.rooms, selection(), 0) }));
  select([0]);
}

export const mapCommands: readonly Command[] = [
  ...inMenu('Edit', 'pins', [
    {
      id: 'edit.unpin',
      label: 'Unpin selection',
      keys: ['U'],
      icon: PinOff,
      enabled: () => selectedPins().length > 0,
      run: () => open.edit('unpinning', (map) => withPins(map, selectedPins(), false)),
    },
  ]),
  ...inMenu('Level', 'rooms', [
    {
      id: 'map.layout',
      label: 'New layout',
      icon: Shuffle,
      enabled: () => open.present().pins.length === 0 && !open.present().rooms.some(({ locked }) => locked),
      run: () => newLayout(useEditor.getState().layoutRooms),
    },
    ...SIDES.flatMap(sideCommands).sort((first, second) => String(first.submenu).localeCompare(String(second.submenu))),
    {
      id: 'room.mend',
      label: 'Mend the ways through',
      icon: Wrench,
      enabled: hasUnlocked,
      run: () => mendRooms(unlockedSelection()),
    },
    {
      id: 'room.start',
      label: 'Start here',
      icon: Flag,
      enabled: () => onlyRoom() !== undefined && selection()[0] > 0,
      run: startHere,
    },
    {
      id: 'room.remove',
      label: 'Remove rooms',
      keys: ['Delete', 'Backspace'],
      icon: Trash2,
      enabled: () => hasUnlocked() && unlockedSelection().length < open.present().rooms.length,
      run: () => removeRooms(unlockedSelection()),
    },
  ]),
  ...inMenu(
    'Tools',
    'tools',
    Object.entries(TOOLS).map(([name, { label, key, icon }]) => ({
      id: `tool.${name}`,
      label,
      keys: [key],
      icon,
      checked: () => useEditor.getState().tool === name,
      run: () => useEditor.setState({ tool: name as ToolName }),
    })),
  ),
  ...viewCommands,
];
