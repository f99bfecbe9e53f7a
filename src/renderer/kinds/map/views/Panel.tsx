import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { SIDES } from '../../../../shared/maps/sides.ts';
import { counted } from '../../../../shared/words.ts';
import { select } from '../../../shell/selection.ts';
import { useSession } from '../../../shell/session.ts';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { Problems } from '../../../widgets/Problems.tsx';
import { Section } from '../../../widgets/panel.tsx';
import { SelectedPieces } from '../../../widgets/pieces.tsx';
import { Slider } from '../../../widgets/Slider.tsx';
import { revealRoom } from '../canvas-input.ts';
import { SIDE_NAMES } from '../commands.ts';
import { open, useEditor, useVerdict } from '../state.ts';
import { GamesSection } from './GamesSection.tsx';

const ARROWS = { U: ArrowUp, D: ArrowDown, L: ArrowLeft, R: ArrowRight };
const SIDE_PROBLEMS = { blocked: 'should be open', leaks: 'should be shut', unmet: 'leads nowhere' };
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

function RoomSection(): ReactNode {
  return (
    <SelectedPieces>
      <div className="button-row">
        {SIDES.map((side) => (
          <CommandButton key={side} id={`room.wall.${side}`} icon={ARROWS[side]} />
        ))}
        {['mend', 'start', 'remove'].map((name) => (
          <CommandButton key={name} id={`room.${name}`} />
        ))}
      </div>
    </SelectedPieces>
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
  return (
    <Problems
      problems={problems}
      describe={({ room, isGrave, text }) => ({
        key: `${room} ${text}`,
        name: text,
        place: `room ${room + 1}`,
        isGrave,
        show: () => showRoom(room),
      })}
    />
  );
}

export function Panel(): ReactNode {
  const selection = useSession((session) => session.selection);
  return (
    <>
      {selection.length > 0 && <RoomSection />}
      <GamesSection />
      {selection.length === 0 && <LayoutSection />}
      <ProblemsSection />
    </>
  );
}
