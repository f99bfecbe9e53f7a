import { clamp, range } from '../../numbers.ts';
import { mapChanged } from '../../project/pieces.ts';
import type { Recording, RunnerDocument } from './document.ts';
import {
  FRAMES_PER_SECOND,
  frameCount,
  type Press,
  ROWS,
  type RunnerElement,
  SECTION_SECONDS,
  sectionAt,
  sectionsOf,
  spansOf,
} from './level.ts';
import { tidyPresses } from './presses.ts';
import { withPresses } from './refine.ts';

// Every change to a runner's document. Each leaves locked sections alone, and gives the same document if it does nothing.

/** A detected press this near to one that was removed is that same press. */
const SAME_PRESS_SECONDS = 0.07;

export const sectionOfPress = ({ startSeconds }: Pick<Press, 'startSeconds'>): number =>
  Math.floor(startSeconds / SECTION_SECONDS);

export const sectionsOfElement = (element: RunnerElement): number[] =>
  spansOf(element).map(({ frame }) => sectionAt(frame));

export const unlockedSections = (document: RunnerDocument): number[] =>
  range(sectionsOf(document).length).filter((index) => !document.lockedSections.includes(index));

const isLocked = (document: RunnerDocument, press: Press): boolean =>
  document.lockedSections.includes(sectionOfPress(press));

const covers = ({ startSeconds, endSeconds }: Recording, press: Press): boolean =>
  press.startSeconds >= startSeconds && press.startSeconds < endSeconds;

export function withSectionLocks(
  document: RunnerDocument,
  indices: readonly number[],
  locked: boolean,
): RunnerDocument {
  const others = document.lockedSections.filter((index) => !indices.includes(index));
  const lockedSections = (locked ? [...others, ...indices] : others).sort((a, b) => a - b);
  return lockedSections.length === document.lockedSections.length ? document : { ...document, lockedSections };
}

/** Refits the elements to new presses. A press gives way to any locked one that it would swallow. */
function withUnlockedPresses(document: RunnerDocument, presses: readonly Press[]): RunnerDocument {
  const locked = document.presses.filter((press) => isLocked(document, press));
  const hasRoom = ({ startSeconds }: Press): boolean =>
    locked.every(
      (other) =>
        startSeconds < other.startSeconds - SAME_PRESS_SECONDS || startSeconds > other.endSeconds + SAME_PRESS_SECONDS,
    );
  const known = new Set(document.presses);
  const free = presses.filter((press) => !isLocked(document, press) && (known.has(press) || hasRoom(press)));
  return { ...document, ...withPresses(document, [...locked, ...free], document.lockedSections) };
}

/** Adds, changes or deletes one press. */
export function replacePress(document: RunnerDocument, old: Press | null, press: Press | null): RunnerDocument {
  if ([old, press].some((each) => each && isLocked(document, each))) return document;
  const others = document.presses.filter((each) => each !== old);
  const changed = withUnlockedPresses(document, press ? [...others, { ...press, edited: true }] : others);
  // It would have merged with a neighbour.
  if (press && changed.presses.length <= others.length) return document;
  return old && !old.edited ? { ...changed, removedPresses: [...document.removedPresses, old.startSeconds] } : changed;
}

/** The element on the grid and within the level, with holes on the ground. */
export function settled(document: RunnerDocument, element: RunnerElement): RunnerElement {
  const spans = spansOf({ ...element, y: 0 });
  const highest = element.kind === 'hole' ? 0 : 1 - Math.max(...spans.map(({ top }) => top));
  const y = element.kind === 'green' ? element.y : Math.round(element.y * ROWS) / ROWS;
  const frame = clamp(element.frame, 0, Math.max(0, frameCount(document.durationSeconds) - spans.length));
  return { ...element, frame, y: clamp(y, 0, highest), edited: true };
}

function overlap(first: RunnerElement, second: RunnerElement): boolean {
  return spansOf(first).some((one) =>
    spansOf(second).some((other) => one.frame === other.frame && one.bottom < other.top && other.bottom < one.top),
  );
}

/** Adds, moves or deletes one element. It takes the place of whatever it lands on. */
export function replaceElement(
  document: RunnerDocument,
  old: RunnerElement | null,
  element: RunnerElement | null,
): RunnerDocument {
  const goes = (each: RunnerElement): boolean => each === old || (element !== null && overlap(each, element));
  const added = element ? [element] : [];
  const touched = [...document.elements.filter(goes), ...added].flatMap(sectionsOfElement);
  if (touched.length === 0 || touched.some((index) => document.lockedSections.includes(index))) return document;
  const elements = [...document.elements.filter((each) => !goes(each)), ...added];
  return { ...document, elements: elements.sort((a, b) => a.frame - b.frame) };
}

/** What is left of recordings outside a stretch. */
function outside(recordings: readonly Recording[], from: number, to: number): Recording[] {
  return recordings
    .flatMap((recording) => [
      { ...recording, endSeconds: Math.min(recording.endSeconds, from) },
      { ...recording, startSeconds: Math.max(recording.startSeconds, to) },
    ])
    .filter(({ startSeconds, endSeconds }) => startSeconds < endSeconds)
    .map((part) => ({ ...part, presses: part.presses.filter((press) => covers(part, press)) }));
}

/** Puts the user's own presses in place of all others in their stretch. */
export function withRecording(before: RunnerDocument, recording: Recording): RunnerDocument {
  // Without a song, the level grows to hold them.
  const document = before.song
    ? before
    : { ...before, durationSeconds: Math.max(before.durationSeconds, recording.endSeconds) };
  const presses = tidyPresses(recording.presses, document.durationSeconds);
  const earlier = outside(document.recordings, recording.startSeconds, recording.endSeconds);
  const kept = document.presses.filter((press) => !covers(recording, press));
  return {
    ...withUnlockedPresses(document, [...kept, ...presses.map((press) => ({ ...press, edited: true }))]),
    recordings: [...earlier, { ...recording, presses }].sort((a, b) => a.startSeconds - b.startSeconds),
  };
}

/** Of the presses that were heard in the song, those that the user has not ruled out. */
export function allowedPresses(document: RunnerDocument, detected: readonly Press[]): Press[] {
  return detected.filter(
    (press) =>
      !document.recordings.some((recording) => covers(recording, press)) &&
      !document.removedPresses.some((seconds) => Math.abs(seconds - press.startSeconds) < SAME_PRESS_SECONDS),
  );
}

export function hasEdits(document: RunnerDocument, section: number): boolean {
  const [from, to] = [section * SECTION_SECONDS, (section + 1) * SECTION_SECONDS];
  const isInside = (seconds: number): boolean => seconds >= from && seconds < to;
  return (
    document.presses.some(({ edited, startSeconds }) => edited && isInside(startSeconds)) ||
    document.elements.some(({ edited, frame }) => edited && isInside(frame / FRAMES_PER_SECOND)) ||
    document.removedPresses.some(isInside) ||
    document.recordings.some(({ startSeconds, endSeconds }) => startSeconds < to && endSeconds > from)
  );
}

/** Hands what the user did in some sections back to the generator. */
export function withoutEdits(document: RunnerDocument, sections: readonly number[]): RunnerDocument {
  const chosen = sections.filter((index) => !document.lockedSections.includes(index) && hasEdits(document, index));
  if (chosen.length === 0) return document;
  const freed = <Item extends { edited?: boolean }>(item: Item, section: number): Item =>
    item.edited && chosen.includes(section) ? { ...item, edited: undefined } : item;
  return {
    ...document,
    presses: mapChanged(document.presses, (press) => freed(press, sectionOfPress(press))),
    elements: mapChanged(document.elements, (element) => freed(element, sectionAt(element.frame))),
    removedPresses: document.removedPresses.filter(
      (seconds) => !chosen.includes(sectionOfPress({ startSeconds: seconds })),
    ),
    recordings: chosen.reduce(
      (recordings, index) => outside(recordings, index * SECTION_SECONDS, (index + 1) * SECTION_SECONDS),
      document.recordings,
    ),
  };
}

/** Cuts or lengthens the level, as for another song. */
export function withDuration(document: RunnerDocument, durationSeconds: number): RunnerDocument {
  const frames = frameCount(durationSeconds);
  return {
    ...document,
    durationSeconds,
    presses: tidyPresses(document.presses, durationSeconds),
    elements: document.elements.filter(({ frame }) => frame < frames),
    lockedSections: document.lockedSections.filter((index) => index <= sectionAt(frames - 1)),
    recordings: outside(document.recordings, durationSeconds, Infinity),
  };
}
