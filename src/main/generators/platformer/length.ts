import type { GenerateRequest } from '../../../shared/level/generated-level.ts';
import type { Placed } from '../segments/level-builder.ts';
import type { Piece } from './composer.ts';

export type OnPlaced = (placed: Placed<Piece>, index: number) => void;

/** So little music is not worth another segment. */
const SPARE_SECONDS = 0.25;

/** Whether the segment with this index, played until `endSeconds`, is the level's last. */
export function endsLevel({ curve, segmentCount }: GenerateRequest, index: number, endSeconds: number): boolean {
  return segmentCount === undefined ? endSeconds >= curve.durationSeconds - SPARE_SECONDS : index + 1 >= segmentCount;
}

export function shareDone({ curve, segmentCount }: GenerateRequest, index: number, endSeconds: number): number {
  return Math.min(1, segmentCount === undefined ? endSeconds / curve.durationSeconds : (index + 1) / segmentCount);
}
