import { z } from 'zod';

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
