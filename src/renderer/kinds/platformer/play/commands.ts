import { Gamepad2, InfinityIcon, MousePointer2, Radio } from 'lucide-react';
import { inMenu } from '../../../shell/commands/command.ts';
import { useSession } from '../../../shell/session.ts';
import { isGenerating, level } from '../model/level.ts';
import { clearDeaths, hasDeaths } from './deaths.ts';
import { playEndless } from './modes/endless.tsx';
import { cursorCell, playLevel } from './modes/level.ts';
import { playLive } from './modes/live.tsx';

const enabled = (): boolean => !isGenerating(useSession.getState());

export const playCommands = [
  ...inMenu(
    'Level',
    'play',
    [
      { id: 'play.start', label: 'Play from the start', keys: ['F5'], icon: Gamepad2, enabled, run: () => playLevel() },
      {
        id: 'play.cursor',
        label: 'Play from the cursor',
        keys: ['F6'],
        icon: MousePointer2,
        enabled,
        run: () => playLevel(cursorCell()),
      },
      {
        id: 'play.live',
        label: 'Play live to the song',
        keys: ['F7'],
        icon: Radio,
        enabled: () => enabled() && level.present().curve !== null,
        run: playLive,
      },
      { id: 'play.endless', label: 'Play without end', keys: ['F8'], icon: InfinityIcon, enabled, run: playEndless },
    ].map((command) => ({ ...command, submenu: 'Play' })),
  ),
  ...inMenu('Level', 'play', [
    { id: 'play.clearDeaths', label: 'Clear my deaths', enabled: hasDeaths, run: clearDeaths },
  ]),
];
