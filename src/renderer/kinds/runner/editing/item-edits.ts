import type { RunnerDocument } from '../../../../shared/games/runner/document.ts';
import {
  replaceElement,
  replacePress,
  sectionOfPress,
  sectionsOfElement,
  settled,
} from '../../../../shared/games/runner/edits.ts';
import {
  CELL,
  FRAMES_PER_SECOND,
  type Press,
  type RunnerElement,
  TAP_SECONDS,
  TICKS_PER_FRAME,
  TICKS_PER_SECOND,
} from '../../../../shared/games/runner/level.ts';
import { clamp } from '../../../../shared/numbers.ts';
import { reveal } from '../../../canvas/camera.ts';
import type { Drag } from '../../../canvas/drag.ts';
import { select, warnOfLock } from '../../../shell/selection.ts';
import { pathIn, runner } from '../model/level.ts';
import { playheadFrame } from '../model/playhead.ts';
import { type Item, isPress, pickedIn, useEditor } from './editor-state.ts';

const sectionsOfItem = (item: Item): number[] => (isPress(item) ? [sectionOfPress(item)] : sectionsOfElement(item));

export const frameOf = (item: Item): number => (isPress(item) ? item.startSeconds * FRAMES_PER_SECOND : item.frame);

export function pick(item: Item): void {
  select(sectionsOfItem(item).slice(0, 1));
  useEditor.setState({ picked: item });
}

function replaced(document: RunnerDocument, old: Item | null, item: Item | null): RunnerDocument {
  return isPress((old ?? item) as Item)
    ? replacePress(document, old as Press | null, item as Press | null)
    : replaceElement(document, old as RunnerElement | null, item as RunnerElement | null);
}

/** Adds, changes or deletes a press or an element, as a step of history. */
export function replaceItem(old: Item | null, item: Item | null, gesture?: symbol): void {
  const items = [old, item].filter((each) => each !== null);
  if (warnOfLock(items.flatMap(sectionsOfItem))) return;
  const noun = isPress(items[0]) ? 'press' : items[0].kind;
  const before = runner.present();
  const label = old ? `${item ? 'change' : 'deletion'} of a ${noun}` : `new ${noun}`;
  runner.edit(label, (document) => replaced(document, old, item), gesture);
  if (item && runner.present() !== before) pick(item);
}

/**
 * Shows an item wherever a drag takes it, and makes that an edit at the end. `itemAt` gives null while there is no
 * change, so that a mere click leaves the item unedited.
 */
export function dragItem<Place>(old: Item | null, itemAt: (place: Place) => Item | null): Drag<Place> {
  const base = runner.present();
  let endPreview: (() => void) | undefined;
  let latest: Item | null = null;
  if (old) pick(old);
  return {
    move(place) {
      const item = itemAt(place);
      const changed = item ? replaced(base, old, item) : base;
      // A place that is refused leaves the item at the last one that was not.
      if (item && changed === base && endPreview && latest) return;
      latest = item;
      useEditor.setState({ picked: changed === base ? old : item });
      endPreview = runner.preview('drag', (document) => (document === base ? changed : document));
    },
    end() {
      endPreview?.();
      if (latest && runner.present() === base) replaceItem(old, latest);
    },
  };
}

function movedPress({ startSeconds, endSeconds }: Press, seconds: number): Press {
  const start = clamp(startSeconds + seconds, 0, runner.present().durationSeconds - TAP_SECONDS);
  return { startSeconds: start, endSeconds: start + endSeconds - startSeconds };
}

function heldUntil({ startSeconds }: Pick<Press, 'startSeconds'>, seconds: number): Press {
  return { startSeconds, endSeconds: Math.max(startSeconds + TAP_SECONDS, seconds) };
}

/** A drag in seconds, from `from`, that moves or stretches a press once it has gone further than `slack`. */
export function dragPress(press: Press, part: 'start' | 'end', from: number, slack: number): Drag<number> {
  let hasMoved = false;
  return dragItem(press, (seconds) => {
    hasMoved ||= Math.abs(seconds - from) > slack;
    if (!hasMoved) return null;
    return part === 'start' ? movedPress(press, seconds - from) : heldUntil(press, press.endSeconds + seconds - from);
  });
}

/** A click adds a tap, and a drag a hold. */
export function dragNewPress(startSeconds: number): Drag<number> {
  return dragItem(null, (seconds) => heldUntil({ startSeconds }, seconds));
}

export const guidelineAt = (frame: number): number =>
  pathIn(runner.present())[Math.floor((frame + 0.5) * TICKS_PER_FRAME)] ?? 0;

export function addAtPlayhead(): void {
  const { tool } = useEditor.getState();
  const frame = Math.floor(playheadFrame());
  if (typeof tool === 'string') {
    replaceItem(null, heldUntil({ startSeconds: playheadFrame() / FRAMES_PER_SECOND }, 0));
    return;
  }
  const y = { green: guidelineAt(frame), bullet: guidelineAt(frame) + 3 * CELL, hole: 0, block: 0 }[tool.kind];
  replaceItem(null, settled(runner.present(), { ...tool, frame, y }));
}

function withPicked(act: (item: Item) => void): void {
  const item = pickedIn(runner.present());
  if (item) act(item);
}

export const deletePicked = (): void => withPicked((item) => replaceItem(item, null));

/** Moves a press by ticks, and an element by cells. */
export function nudgePicked(across: number, up: number): void {
  withPicked((item) => {
    if (!isPress(item))
      replaceItem(item, settled(runner.present(), { ...item, frame: item.frame + across, y: item.y + up * CELL }));
    else if (across !== 0) replaceItem(item, movedPress(item, across / TICKS_PER_SECOND));
  });
}

export function stretchPicked(frames: number): void {
  withPicked(
    (item) => isPress(item) && replaceItem(item, heldUntil(item, item.endSeconds + frames / FRAMES_PER_SECOND)),
  );
}

/** Picks the next or the previous item, counting from the picked one or else from the playhead. */
export function stepPick(list: 'presses' | 'elements', step: 1 | -1): void {
  const items: readonly Item[] = runner.present()[list];
  const picked = pickedIn(runner.present());
  const from = picked ? frameOf(picked) : playheadFrame();
  const nearest =
    step > 0 ? items.find((item) => frameOf(item) >= from) : items.findLast((item) => frameOf(item) < from);
  const item = picked && items.includes(picked) ? items[items.indexOf(picked) + step] : nearest;
  if (!item) return;
  pick(item);
  reveal(frameOf(item) - 4, frameOf(item) + 8);
}
