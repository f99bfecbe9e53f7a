import { z } from 'zod';
import type { Subject } from './subjects.ts';

export const MOST_NAME_LENGTH = 80;

/** A pack goes by the name of its folder, so the name must suit every system and lead nowhere else. */
export const packNameSchema = z
  .string()
  .max(MOST_NAME_LENGTH)
  .regex(/^[^\s./\\:*?"<>|]([^/\\:*?"<>|]*[^\s./\\:*?"<>|])?$/, 'not a name that a folder can have');

/** The nearest name that a pack can have. */
export function packNameFor(text: string): string {
  const name = text.replace(/[/\\:*?"<>|\p{C}]/gu, ' ').replace(/\s+/g, ' ');
  const trimmed = name.slice(0, MOST_NAME_LENGTH - 10).replace(/^[ .]+|[ .]+$/g, '');
  return trimmed === '' || /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(trimmed)
    ? `My models ${trimmed}`.trim()
    : trimmed;
}

/** The part of a model's card that the window shows. */
export interface CardSummary {
  readonly name: string;
  readonly description: string;
  readonly data: string;
  readonly steps: number;
  readonly trainingSeconds: number;
  readonly backend: string;
  readonly scores: Readonly<Record<string, unknown>>;
}

export interface PackSummary {
  readonly name: string;
  readonly folder: string;
  readonly cards: readonly CardSummary[];
  /** Why it cannot be used, as far as its cards and checksums tell. */
  readonly fault?: string;
}

/** Training that was paused or cut off. */
export interface UnfinishedRun {
  readonly name: string;
  readonly subject: Subject;
  /** Whether a window is at work on it now. */
  readonly isRunning: boolean;
}

export interface Shelf {
  readonly packs: readonly PackSummary[];
  readonly runs: readonly UnfinishedRun[];
}
