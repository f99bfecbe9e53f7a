import { clamp, range } from '../../shared/numbers.ts';
import type { Piece } from '../../shared/project/pieces.ts';
import { capitalised } from '../../shared/words.ts';
import { currentKind } from './kinds.ts';
import { notify } from './notices.ts';
import { presentDocument, useSession } from './session.ts';

export const presentPieces = (): readonly Piece[] => currentKind().piecesOf(presentDocument());
export const selection = (): readonly number[] => useSession.getState().selection;

export function select(indices: readonly number[]): void {
  const pieces = presentPieces();
  const chosen = [...new Set(indices)].filter((index) => index in pieces).sort((a, b) => a - b);
  if (String(chosen) !== String(selection())) useSession.setState({ selection: chosen });
}

export function indicesBetween(first: number, second: number): number[] {
  return range(Math.abs(first - second) + 1).map((offset) => Math.min(first, second) + offset);
}

/** Selects as lists do: Shift reaches from the selection, Control or Command adds or takes away. */
export function selectByClick(index: number, keys: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>): void {
  const now = selection();
  if (keys.shiftKey) select([...now, ...indicesBetween(now[0] ?? index, index)]);
  else if (!keys.ctrlKey && !keys.metaKey) select([index]);
  else select(now.includes(index) ? now.filter((each) => each !== index) : [...now, index]);
}

export function stepSelection(step: 1 | -1, extend: boolean): void {
  const edge = selection().at(step > 0 ? -1 : 0);
  const index = edge === undefined ? 0 : clamp(edge + step, 0, presentPieces().length - 1);
  select(extend ? [...selection(), index] : [index]);
  currentKind().reveal(index);
}

export const unlockedSelection = (): number[] => selection().filter((index) => !presentPieces()[index]?.locked);

/** Tells the designer if any of the pieces is locked, and returns whether one is. */
export function warnOfLock(indices: readonly number[]): boolean {
  const pieces = presentPieces();
  const locked = indices.find((index) => pieces[index]?.locked);
  if (locked === undefined) return false;
  const title = `${capitalised(currentKind().pieceNoun)} ${locked + 1} is locked`;
  notify({ tone: 'info', title, detail: 'Unlock it to change it.' });
  return true;
}
