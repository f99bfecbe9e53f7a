import { type ReactNode, useMemo, useState } from 'react';
import type { EndlessLevel } from '../../../../../shared/level/endless-level.ts';
import { type Rows, widthOf } from '../../../../../shared/level/rows.ts';
import { ENDLESS_WIDTH } from '../../../../../shared/level/streams.ts';
import { clamp } from '../../../../../shared/numbers.ts';
import { Drawing, type Painter } from '../../../../canvas/Drawing.tsx';
import { imageOf } from '../../../../canvas/pictures.ts';
import { showDialog } from '../../../../shell/dialogs/dialogs.ts';
import { Modal } from '../../../../shell/dialogs/Modal.tsx';
import { Slider } from '../../../../widgets/Slider.tsx';
import { miniatureOf } from '../../drawing/miniature.ts';

const USUAL_COLUMNS = 10 * ENDLESS_WIDTH;

interface StretchDialogProps {
  readonly endless: EndlessLevel;
  readonly playerColumn: number;
  close(rows: Rows | null): void;
}

function painterOf(rows: Rows): Painter {
  return {
    sources: [],
    draw(context, { width, height }) {
      const across = Math.min(width, (widthOf(rows) * height) / rows.length);
      const down = Math.max(height / 2, (across * rows.length) / widthOf(rows));
      context.imageSmoothingEnabled = across < widthOf(rows);
      context.drawImage(imageOf(miniatureOf(rows)), (width - across) / 2, height - down, across, down);
    },
  };
}

function StretchDialog({ endless, playerColumn, close }: StretchDialogProps): ReactNode {
  const { firstColumn, endColumn } = endless;
  const [[from, to], setColumns] = useState<readonly number[]>(() => {
    const end = clamp((Math.ceil(playerColumn / ENDLESS_WIDTH) + 1) * ENDLESS_WIDTH, firstColumn, endColumn);
    return [Math.max(firstColumn, end - USUAL_COLUMNS), end];
  });
  const rows = useMemo(() => endless.stretch(from, to), [endless, from, to]);
  const painter = useMemo(() => painterOf(rows), [rows]);
  return (
    <Modal
      title="Keep a stretch"
      description="It opens as a level of its own, and this run ends."
      className="stretch-dialog"
      onDismiss={() => close(null)}
    >
      <div className="stretch-picture" role="img" aria-label="The stretch">
        <Drawing painter={painter} />
      </div>
      <Slider
        label="Columns"
        thumbs={['First column', 'Last column']}
        values={[from, to]}
        valueText={`${from} to ${to}`}
        min={firstColumn}
        max={endColumn}
        step={ENDLESS_WIDTH}
        onChange={(columns) => columns[0] < columns[1] && setColumns(columns)}
      />
      <div className="dialog-buttons">
        <button type="button" className="primary" onClick={() => close(rows)}>
          Keep
        </button>
        <button type="button" className="plain" onClick={() => close(null)}>
          Play on
        </button>
      </div>
    </Modal>
  );
}

export function chooseStretch(endless: EndlessLevel, playerColumn: number): Promise<Rows | null> {
  return showDialog<Rows>((close) => <StretchDialog endless={endless} playerColumn={playerColumn} close={close} />);
}
