import { CircleCheck, CircleX, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import { counted } from '../../../../shared/words.ts';
import { cellAt, open, useCursor, useVerdict } from '../state.ts';
import { roomUnder } from '../tools.ts';
import { showRoom } from './Panel.tsx';

function Verdict(): ReactNode {
  const { verdict, map } = useVerdict();
  const isStale = open.usePresent((present) => present) !== map;
  const lost = verdict?.unreachable ?? [];
  const icon = lost.length > 0 ? <CircleX className="danger" /> : <CircleCheck className="good" />;
  const text = lost.length > 0 ? `${counted(lost.length, 'room')} cannot be reached` : 'Every room can be reached';
  return (
    <span className="status-item" role="status" aria-label="Verdict" aria-busy={isStale}>
      {isStale ? <LoaderCircle className="muted spinning" /> : icon} {verdict ? text : 'Checking…'}
      {lost.length > 0 && (
        <button type="button" className="link" onClick={() => showRoom(lost[0])}>
          show
        </button>
      )}
    </span>
  );
}

function CursorPlace(): ReactNode {
  const { point, byKeys } = useCursor();
  const map = open.useShown((shown) => shown);
  const room = point ? roomUnder(map, point) : -1;
  const { row, column } = cellAt(point ?? { x: -1, y: -1 });
  const tile = tileSetOfMap(map).bySymbol.get(map.rows[row]?.[column]);
  return (
    <span className="status-item muted cursor-place" aria-live={byKeys ? 'polite' : 'off'}>
      {point && `${room >= 0 && tile ? `Room ${room + 1}: ${tile.name}` : 'No room'}, column ${column}, row ${row}`}
    </span>
  );
}

export function Status(): ReactNode {
  return (
    <>
      <Verdict />
      <CursorPlace />
    </>
  );
}
