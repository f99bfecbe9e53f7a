import { type PlatformerDocument, type Segment, withSegments } from '../../../../shared/level/platformer-document.ts';
import { type Layout, layoutOf } from '../../../../shared/level/segments.ts';
import { documentAccess, type Session } from '../../../shell/session.ts';

export type SegmentChange = (segments: readonly Segment[]) => readonly Segment[];

export const level = documentAccess<'platformer'>();

export const presentLayout = (): Layout => layoutOf(level.present().segments);
export const shownLayout = (): Layout => layoutOf(level.shown().segments);

export const GENERATION_PREVIEW = 'generation';
export const isGenerating = ({ previews }: Session): boolean => previews.has(GENERATION_PREVIEW);

export function onSegments(change: SegmentChange): (document: PlatformerDocument) => PlatformerDocument {
  return (document) => withSegments(document, change(document.segments));
}

export function editSegments(label: string, change: SegmentChange, gesture?: symbol): void {
  level.edit(label, onSegments(change), gesture);
}
