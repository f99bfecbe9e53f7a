import { ArrowLeft, ArrowRight, Gamepad2, HeartPulse, Swords, Trash2 } from 'lucide-react';
import type { StageDocument, StageEvent } from '../../../shared/games/rpg/document.ts';
import { withEventMoved, withNewEvent, withoutEvents } from '../../../shared/games/rpg/edits.ts';
import { MOST_BATTLES } from '../../../shared/games/rpg/stage.ts';
import { type Command, inMenu } from '../../shell/commands/command.ts';
import { notify } from '../../shell/notices.ts';
import { select, selection } from '../../shell/selection.ts';
import { stage } from './model.ts';
import { playStage } from './views/PlayDialog.tsx';

const NO_ROOM: Readonly<Record<StageEvent['type'], string>> = {
  battle: `The limit is ${MOST_BATTLES} battles, since each one doubles the strategies to try.`,
  recovery: 'Every battle up to here has one already.',
};

function addEvent(type: StageEvent['type']): void {
  const { events } = stage.present();
  const changed = withNewEvent(stage.present(), type, selection().at(-1) ?? events.length - 1);
  if (changed) {
    stage.edit(`new ${type}`, () => changed);
    select([changed.events.findIndex((event) => !events.includes(event))]);
  } else {
    notify({ tone: 'warning', title: `No room for another ${type}`, detail: NO_ROOM[type] });
  }
}

/** A command that rearranges the events, and is enabled if they still make a stage. The selection follows them. */
function rearranging(
  step: string,
  change: (document: StageDocument) => StageDocument | undefined,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => selection().length > 0 && change(stage.present()) !== undefined,
    run() {
      const chosen = selection().map((index) => stage.present().events[index]);
      stage.edit(step, (document) => change(document) ?? document);
      select(chosen.map((event) => stage.present().events.indexOf(event)));
    },
  };
}

const moving = (step: 1 | -1): Pick<Command, 'enabled' | 'run'> =>
  rearranging('move', (document) =>
    selection().length === 1 ? withEventMoved(document, selection()[0], step) : undefined,
  );

export const stageCommands: readonly Command[] = [
  ...inMenu('Level', 'events', [
    { id: 'stage.addBattle', label: 'Add battle', keys: ['B'], icon: Swords, run: () => addEvent('battle') },
    { id: 'stage.addRecovery', label: 'Add recovery', keys: ['H'], icon: HeartPulse, run: () => addEvent('recovery') },
    { id: 'stage.earlier', label: 'Move earlier', keys: ['Alt+ArrowLeft'], icon: ArrowLeft, ...moving(-1) },
    { id: 'stage.later', label: 'Move later', keys: ['Alt+ArrowRight'], icon: ArrowRight, ...moving(1) },
    {
      id: 'stage.remove',
      label: 'Remove',
      keys: ['Delete', 'Backspace'],
      icon: Trash2,
      ...rearranging('removal', (document) => withoutEvents(document, selection())),
    },
  ]),
  ...inMenu('Level', 'try', [
    { id: 'stage.play', label: 'Play', keys: ['P'], icon: Gamepad2, run: () => playStage(stage.present()) },
  ]),
];
