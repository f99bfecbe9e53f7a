import type { Alternative, MorphRequest } from '../../../shared/level/alternatives.ts';
import { findProblems } from '../../../shared/level/problems.ts';
import { joinColumns, sliceColumns, tileDistance, widthOf } from '../../../shared/level/rows.ts';
import { PlaceCheck } from './in-place.ts';
import type { PlatformerModels } from './models.ts';
import { Selection } from './selection.ts';

const MOST_STEPS = 28;

/**
 * The way from one alternative to another, both ends included. The second takes over from the left, column by column,
 * so locks and pins, which both share, hold at every step. Steps that break a pipe or the way through are left out.
 */
export function morphSteps(models: PlatformerModels, request: MorphRequest, onWork?: () => void): Alternative[] {
  const { from, to } = request;
  const selection = new Selection(models, request);
  const check = new PlaceCheck(request, selection.slots, selection.first, selection.last);
  const width = widthOf(from);
  const tolerated = Math.max(findProblems(from).length, findProblems(to).length);
  const steps = [from];
  for (let cut = 1; cut < width; cut += Math.ceil(width / MOST_STEPS)) {
    onWork?.();
    const rows = joinColumns([sliceColumns(to, 0, cut), sliceColumns(from, cut, width)]);
    const isNew = tileDistance(rows, steps[steps.length - 1]) > 0 && tileDistance(rows, to) > 0;
    if (isNew && findProblems(rows).length <= tolerated && check.accepts(rows)) steps.push(rows);
  }
  return [...steps, to].map((rows) => selection.alternativeOf(rows));
}
