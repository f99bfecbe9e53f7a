import { Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { layoutOf, pinsOf } from '../../../../shared/level/segments.ts';
import { counted } from '../../../../shared/words.ts';
import { GridStage } from '../../../canvas/GridStage.tsx';
import { Timeline } from '../../../song/Timeline.tsx';
import { CommandButton } from '../../../widgets/CommandButton.tsx';
import { cursorLayer } from '../drawing/cursor-layer.ts';
import { curveLane } from '../drawing/curve-lane.ts';
import { dangerLayer } from '../drawing/danger-layer.ts';
import { levelLayer } from '../drawing/level-layer.ts';
import { marksLayer } from '../drawing/marks-layer.ts';
import { feltLane, funLane, noveltyLane } from '../drawing/measure-lanes.ts';
import { hover, onCanvasKey, press } from '../editing/canvas-input.ts';
import { useEditor } from '../editing/editor-state.ts';
import { TOOLS } from '../editing/tools.ts';
import { secondsWithoutSong } from '../model/curve.ts';
import { useFix } from '../model/fix.ts';
import { level } from '../model/level.ts';
import { useDangers, useExperience } from '../model/measures.ts';
import { deathsLayer } from '../play/deaths.ts';
import { liveLane } from '../play/drawing/live-plot.ts';
import { Overview } from './Overview.tsx';
import { SegmentBar } from './SegmentBar.tsx';

const LAYERS = [levelLayer, marksLayer, deathsLayer, cursorLayer];
const CANVAS_LABEL = 'Level. Arrows move the cursor, Enter uses the tool, and Shift with the arrows drags it.';

function FixOffer(): ReactNode {
  const offer = useFix((state) => state.offer);
  if (!offer) return null;
  const pins = pinsOf(level.present().segments);
  const pinned = offer.changes.filter((change) =>
    pins.some(({ row, column }) => row === change.row && column === change.column),
  );
  return (
    <section className="offer" role="status" aria-label="Proposed fix">
      <Wrench className="accent" />
      <span>
        <strong>
          Change {counted(offer.changes.length, 'tile')}
          {pinned.length > 0 && ` (${pinned.length} pinned)`}?
        </strong>{' '}
        {offer.note}
      </span>
      <CommandButton id="fix.accept" text="Accept" look="primary" />
      <CommandButton id="fix.refuse" text="Refuse" look="plain" />
    </section>
  );
}

export function Editor(): ReactNode {
  const columns = level.useShown(({ segments }) => layoutOf(segments).width);
  const rows = level.useShown(({ segments }) => layoutOf(segments).height);
  const seconds = level.usePresent(secondsWithoutSong);
  const wasLive = level.usePresent(({ segments }) => segments.some(({ live }) => live));
  const tool = useEditor((editor) => editor.tool);
  const drawsCurve = useEditor((editor) => editor.drawsCurve);
  const showsDangers = useDangers(({ isOn }) => isOn);
  const showsExperience = useExperience(({ isOn }) => isOn);
  const lanes = [
    curveLane,
    ...(wasLive ? [liveLane] : []),
    ...(showsDangers ? [feltLane] : []),
    ...(showsExperience ? [funLane, noveltyLane] : []),
  ];
  return (
    <>
      <Timeline lanes={lanes} secondsWithoutSong={seconds} cursor={drawsCurve ? 'crosshair' : undefined}>
        <CommandButton id="song.loop" />
        <span className="apart legend asked">Asked</span>
        <span className="legend">Level</span>
        <CommandButton id="curve.draw" text="Draw" />
      </Timeline>
      <Overview />
      <SegmentBar />
      <GridStage
        label={CANVAS_LABEL}
        columns={columns}
        rows={rows}
        layers={showsDangers ? LAYERS.toSpliced(-1, 0, dangerLayer) : LAYERS}
        cursor={TOOLS[tool].cursor}
        onPress={press}
        onHover={hover}
        onKey={onCanvasKey}
      >
        <FixOffer />
      </GridStage>
    </>
  );
}
