import type Konva from 'konva';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva';
import { type Camera, gridPoint, moveCamera, panBy, useCamera, zoomBy } from './camera.ts';
import { onChange, onResize, type Source } from './Drawing.tsx';
import { type Drag, onDrag, type Point, pointIn, useWheel } from './drag.ts';

/** One canvas of the stage. It draws in CSS pixels from the grid's top left corner, and only what can be seen. */
export interface GridLayer {
  readonly id: string;
  readonly sources: readonly Source[];
  draw(context: CanvasRenderingContext2D, camera: Camera): void;
}

interface GridStageProps {
  readonly label: string;
  readonly columns: number;
  readonly rows: number;
  /** From the back to the front. */
  readonly layers: readonly GridLayer[];
  readonly cursor: string;
  readonly children?: ReactNode;
  /** Places are in tiles. If it gives nothing, the press pans. */
  onPress(place: Point, press: PointerEvent): Drag | undefined;
  onHover(place: Point | null): void;
  /** Called as keys go down and as they come up. */
  onKey?(event: KeyboardEvent): void;
}

const MIDDLE_BUTTON = 1;
const WHEEL_STEP = 60;

let wheelTravel = 0;

function zoomOrPan(event: WheelEvent, point: Point): void {
  const { rows, tile, height } = useCamera.getState();
  if (event.ctrlKey || event.metaKey) {
    // A pinch arrives as many small turns.
    wheelTravel += event.deltaY * (Math.abs(event.deltaY) < 20 ? 4 : 1);
    if (Math.abs(wheelTravel) < WHEEL_STEP) return;
    zoomBy(wheelTravel < 0 ? 1 : -1, point);
    wheelTravel = 0;
  } else if (event.shiftKey || rows * tile <= height) panBy(event.deltaX + event.deltaY, 0);
  else panBy(event.deltaX, event.deltaY);
}

function panFrom(start: Point): Drag {
  const { x, y } = useCamera.getState();
  return { move: (point) => moveCamera({ x: x + start.x - point.x, y: y + start.y - point.y }) };
}

function StageLayer({ layer }: { readonly layer: GridLayer }): ReactNode {
  const node = useRef<Konva.Layer>(null);
  useEffect(() => onChange([useCamera, ...layer.sources], () => node.current?.batchDraw()), [layer]);
  const draw = ({ _context: context }: Konva.Context): void => {
    const camera = useCamera.getState();
    context.translate(-camera.x, -camera.y);
    layer.draw(context, camera);
  };
  return (
    <Layer ref={node} listening={false} imageSmoothingEnabled={false}>
      <Shape sceneFunc={draw} />
    </Layer>
  );
}

/** A grid of any size in a view that pans and zooms. */
export function GridStage(props: GridStageProps): ReactNode {
  const { label, columns, rows, layers, cursor, children, onPress, onHover, onKey } = props;
  const view = useRef<HTMLDivElement>(null);
  const stage = useRef<Konva.Stage>(null);
  const width = useCamera((camera) => camera.width);
  const height = useCamera((camera) => camera.height);
  useWheel(view, zoomOrPan);
  useLayoutEffect(() => moveCamera({ x: 0, y: 0, fitted: true }), []);
  useLayoutEffect(() => moveCamera({ columns, rows }), [columns, rows]);

  useLayoutEffect(() => {
    const element = view.current as HTMLDivElement;
    return onResize(element, () => {
      // Konva reads the ratio once, but a zoom of the page changes it.
      for (const layer of stage.current?.getLayers() ?? []) layer.getCanvas().setPixelRatio(devicePixelRatio);
      moveCamera({ width: element.clientWidth, height: element.clientHeight });
    });
  }, []);

  const onPointerDown = onDrag((start, press) => {
    const drag = press.button === MIDDLE_BUTTON ? undefined : onPress(gridPoint(start), press);
    if (!drag) return panFrom(start);
    return { move: (point) => drag.move?.(gridPoint(point)), end: (point) => drag.end?.(gridPoint(point)) };
  });

  return (
    <div className="stage">
      <div
        ref={view}
        className="stage-view"
        role="application"
        aria-label={label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the canvas is worked by its own keys.
        tabIndex={0}
        style={{ cursor }}
        onPointerDown={onPointerDown}
        onPointerMove={(event) => onHover(gridPoint(pointIn(event.currentTarget.getBoundingClientRect(), event)))}
        onPointerLeave={() => onHover(null)}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={onKey}
        onKeyUp={onKey}
      >
        {width > 0 && height > 0 && (
          <Stage ref={stage} width={width} height={height} listening={false}>
            {layers.map((layer) => (
              <StageLayer key={layer.id} layer={layer} />
            ))}
          </Stage>
        )}
      </div>
      {children}
    </div>
  );
}
