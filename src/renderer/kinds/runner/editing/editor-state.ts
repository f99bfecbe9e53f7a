import { create } from 'zustand';
import {
  BLOCK_SHAPES,
  type Press,
  type RunnerElement,
  type RunnerLevel,
} from '../../../../shared/games/runner/level.ts';
import { capitalised } from '../../../../shared/words.ts';
import type { Point } from '../../../canvas/drag.ts';
import { commandStore } from '../../../shell/stores.ts';

export type Stamp = Pick<RunnerElement, 'kind' | 'shape'>;

export const STAMPS: readonly Stamp[] = [
  { kind: 'green' },
  { kind: 'bullet' },
  { kind: 'hole' },
  ...BLOCK_SHAPES.map((shape) => ({ kind: 'block' as const, shape })),
];

export const stampName = ({ kind, shape }: Stamp): string => capitalised(shape ? `${shape} block` : kind);

export type Tool = 'select' | 'press' | 'eraser' | Stamp;
export type Item = Press | RunnerElement;

export const isPress = (item: Item): item is Press => 'startSeconds' in item;

export const useEditor = commandStore<{ readonly tool: Tool; readonly picked: Item | null }>({
  tool: 'select',
  picked: null,
});

/** Where the pointer is on the canvas, in cells. */
export const usePointer = create<{ readonly place: Point | null }>(() => ({ place: null }));

/** The picked press or element as it is in a level. Edits copy them, so it is known by its place. */
export function pickedIn({ presses, elements }: RunnerLevel): Item | undefined {
  const { picked } = useEditor.getState();
  if (!picked) return undefined;
  return isPress(picked)
    ? presses.find(({ startSeconds }) => Math.abs(startSeconds - picked.startSeconds) < 0.002)
    : elements.find(({ kind, frame, y }) => kind === picked.kind && frame === picked.frame && y === picked.y);
}
