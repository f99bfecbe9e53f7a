import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, CircleX, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { SIDES } from '../../../../shared/maps/sides.ts';
import { counted } from '../../../../shared/words.ts';
import { select } from '../../../shell/selection.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { Section } from '../../../widgets/panel.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { keepFocus } from '../../../widgets/Tip.tsx';
import { revealRoom } from '../canvas-input.ts';
import { SIDE_NAMES } from '../commands.ts';
import { open, useEditor, useVerdict } from '../state.ts';
import { GamesSection } from './GamesSection.tsx';

const ARROWS = { U: ArrowUp, D: ArrowDown, L: ArrowLeft, R: ArrowRight };
const SIDE_PROBLEMS = { blocked: 'should be open', leaks: 'should be shut', unmet: 'leads nowhere' };
const MOST_LISTED = 30;
const MOST_LAID_OUT = 100;

function LayoutSection(): ReactNode {
  const count = open.usePresent(({ rooms }) => rooms.length);
  const layoutRooms = useEditor((editor) => editor.layoutRooms);
  return (
    <Section title="Layout" aside={<span className="muted">{counted(count, 'room')}</span>}>
      <p className="muted">
        With <CommandButton id="tool.rooms" text look="link" />, click beside the map to add a room, click a wall to
        open or shut it, and right-click a room to remove it.
      </p>
      <Slider
        label="Rooms in a new layout"
        thumbs={['Rooms in a new layout']}
        values={[layoutRooms]}
        valueText={String(layoutRooms)}
        min={1}
        max={MOST_LAID_OUT}
        step={1}
        onChange={([value]) => useEditor.setState({ layoutRooms: value })}
      />
      <div className="button-row">
        <CommandButton id="map.layout" text look="plain" />
      </div>
    </Section>
  );
}

function RoomSection({ selection }: { readonly selection: readonly number[] }): ReactNode {
  const isLocked = open.usePresent(({ rooms }) => selection.every((index) => rooms[index]?.locked));
  return (
    <Section title={selection.length === 1 ? `Room ${selection[0] + 1}` : counted(selection.length, 'room')}>
      <div className="button-row">
        <CommandButton id="piece.regenerate" text="Regenerate" look="plain" />
        <CommandButton id={isLocked ? 'piece.unlock' : 'piece.lock'} text look="plain" />
      </div>
      <div className="button-row">
        <CommandButton id="alternatives.show" text look="plain" />
      </div>
      <div className="button-row">
        {SIDES.map((side) => (
          <CommandButton key={side} id={`room.wall.${side}`} icon={ARROWS[side]} />
        ))}
        {['mend', 'start', 'remove'].map((name) => (
          <CommandButton key={name} id={`room.${name}`} />
        ))}
      </div>
    </Section>
  );
}

export function showRoom(index: number): void {
  select([index]);
  if (index in open.present().rooms) revealRoom(index);
}

function ProblemsSection(): ReactNode {
  const verdict = useVerdict((state) => state.verdict);
  const problems = [
    ...(verdict?.unreachable ?? []).map((room) => ({ room, isGrave: true, text: 'Cannot be reached' })),
    ...(verdict?.problems ?? []).map(({ room, side, kind }) => ({
      room,
      isGrave: false,
      text: `The ${SIDE_NAMES[side]} side ${SIDE_PROBLEMS[kind]}`,
    })),
  ];
  if (problems.length === 0) return null;
  return (
    <Section title="Problems" aside={<span className="muted">{problems.length}</span>}>
      <ul className="problems">
        {problems.slice(0, MOST_LISTED).map(({ room, isGrave, text }) => (
          <li key={`${room} ${text}`}>
            <button type="button" className="quiet problem" onMouseDown={keepFocus} onClick={() => showRoom(room)}>
              {isGrave ? <CircleX className="danger" /> : <TriangleAlert className="warning" />}
              <span>
                {text} <small className="muted">room {room + 1}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {problems.length > MOST_LISTED && <p className="muted">And {problems.length - MOST_LISTED} more.</p>}
    </Section>
  );
}

export function Panel(): ReactNode {
  const selection = useSession((session) => session.selection);
  return (
    <>
      {selection.length > 0 && <RoomSection selection={selection} />}
      <GamesSection />
      {selection.length === 0 && <LayoutSection />}
      <ProblemsSection />
    </>
  );
}
