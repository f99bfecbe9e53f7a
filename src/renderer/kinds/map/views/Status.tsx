import type { ReactNode } from 'react';
import { tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import { counted } from '../../../../shared/words.ts';
import { PlaceItem, VerdictItem } from '../../../widgets/status.tsx';
import { cellAt, open, useCursor, useVerdict } from '../state.ts';
import { roomUnder } from '../tools.ts';
import { showRoom } from './Panel.tsx';

function Verdict(): ReactNode {
  const { verdict, map } = useVerdict();
  const isStale = open.usePresent((present) => present) !== map;
  const lost = verdict?.unreachable ?? [];
  const text = lost.length > 0 ? `${counted(lost.length, 'room')} cannot be reached` : 'Every room can be reached';
  return (
    <VerdictItem outcome={lost.length > 0 ? 'bad' : 'good'} stale={isStale}>
      {verdict ? text : 'Checking…'}
      {lost.length > 0 && (
        <button type="button" className="link" onClick={() => showRoom(lost[0])}>
          show
        </button>
      )}
    </VerdictItem>
  );
}

function CursorPlace(): ReactNode {
  const { point, byKeys } = useCursor();
  const map = open.useShown((shown) => shown);
  const room = point ? roomUnder(map, point) : -1;
  const { row, column } = cellAt(point ?? { x: -1, y: -1 });
  const tile = tileSetOfMap(map).bySymbol.get(map.rows[row]?.[column]);
  return (
    <PlaceItem announces={byKeys}>
      {point && `${room >= 0 && tile ? `Room ${room + 1}: ${tile.name}` : 'No room'}, column ${column}, row ${row}`}
    </PlaceItem>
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
