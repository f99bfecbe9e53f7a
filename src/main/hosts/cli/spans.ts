import { InvalidArgumentError } from 'commander';
import { InputError } from '../../../shared/errors.ts';

/** The first and last of some pieces, numbered from 1. */
export type Span = readonly [number, number];

/** An option parser for a list such as `2,5-7`. `pieces` is what they are called. */
export function spansOf(pieces: string): (text: string) => Span[] {
  return (text) =>
    text.split(',').map((part) => {
      const [, first, last = first] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part) ?? [];
      if (!(Number(first) >= 1 && Number(last) >= Number(first))) {
        throw new InvalidArgumentError(`Give ${pieces} from 1 upwards, such as 2,5-7.`);
      }
      return [Number(first), Number(last)];
    });
}

/** `index` counts from 0. */
export function isSpanned(spans: readonly Span[], index: number): boolean {
  return spans.some(([first, last]) => index + 1 >= first && index < last);
}

/** Refuses a `--keep` that names more pieces than the file's document has. */
export function checkKept(keep: readonly Span[], file: string, piece: string, whole: string, count: number): void {
  const beyond = keep.find(([, last]) => last > count);
  if (beyond) throw new InputError(`${file}: --keep names ${piece} ${beyond[1]}, but the ${whole} has ${count}`);
}
