import { clamp, range } from '../../../shared/numbers.ts';
import type { Alphabet, Sequence } from '../../learning/sequence-generator.ts';
import {
  columnCount,
  columnsOf,
  countHazards,
  EMPTY,
  GROUND_ROW,
  HEIGHT,
  hasFooting,
  isSolid,
  joinStrips,
  type Strip,
  SYMBOLS,
  stripDistance,
} from './strip.ts';

export const PROGRESS_SIZE = 8;
/** Empty space has no input of its own. */
export const COLUMN_ENCODING_SIZE = HEIGHT * (SYMBOLS.length - 1);

/** The first latent stands for the difficulty. */
export function latentOfDifficulty(difficulty: number): number {
  return clamp(2 * difficulty - 1, -1, 1);
}

function keyOf(column: Strip): string {
  return String.fromCharCode(...column);
}

/** The kinds of column that a booster builds with. */
export class ColumnAlphabet implements Alphabet {
  readonly encodingSize = COLUMN_ENCODING_SIZE;
  readonly encodings: Float32Array;
  private readonly tokens: Map<string, number>;
  private readonly hazards: number[];
  /** The height of each kind's highest place to stand; 0 if it has none. */
  private readonly footholds: number[];

  constructor(readonly columns: readonly Strip[]) {
    this.tokens = new Map(columns.map((column, token) => [keyOf(column), token]));
    this.hazards = columns.map(countHazards);
    this.footholds = columns.map((column) => {
      const row = column.findIndex((_, cell) => hasFooting(column, cell));
      return row < 0 ? 0 : GROUND_ROW - row;
    });
    this.encodings = new Float32Array(columns.length * COLUMN_ENCODING_SIZE);
    for (const [cell, tile] of joinStrips(columns).entries()) {
      if (tile !== EMPTY) this.encodings[cell * (SYMBOLS.length - 1) + tile - 1] = 1;
    }
  }

  /** The commonest columns of some strips. Like ones are numbered alike, so that a small change of draw changes little. */
  static commonest(strips: readonly Strip[], limit: number): ColumnAlphabet {
    const seen = new Map<string, { column: Strip; count: number }>();
    for (const strip of strips) {
      for (const column of range(columnCount(strip)).map((at) => columnsOf(strip, at, 1))) {
        const entry = seen.get(keyOf(column)) ?? { column: column.slice(), count: 0 };
        entry.count++;
        seen.set(keyOf(column), entry);
      }
    }
    const kept = [...seen.values()].sort((a, b) => b.count - a.count).slice(0, limit);
    const outline = (column: Strip): string =>
      [...column.map((tile) => Number(isSolid(tile))).reverse(), ...column].join();
    return new ColumnAlphabet(kept.map(({ column }) => column).sort((a, b) => (outline(a) < outline(b) ? -1 : 1)));
  }

  /** The strip's tokens, if every one of its columns is in the alphabet. */
  spell(strip: Strip): Sequence | undefined {
    const tokens = range(columnCount(strip)).map((at) => this.tokens.get(keyOf(columnsOf(strip, at, 1))) ?? -1);
    return tokens.includes(-1) ? undefined : Uint16Array.from(tokens);
  }

  /** The tokens of the nearest columns, for any strip. */
  approximate(strip: Strip): Sequence {
    const nearest = (column: Strip): number => {
      const distances = this.columns.map((other) => stripDistance(column, other));
      return distances.indexOf(Math.min(...distances));
    };
    const columns = range(columnCount(strip)).map((at) => columnsOf(strip, at, 1));
    return Uint16Array.from(columns, (column) => this.tokens.get(keyOf(column)) ?? nearest(column));
  }

  stripOf(sequence: Sequence): Strip {
    return joinStrips(Array.from(sequence, (token) => this.columns[token]));
  }

  /** The hazards and the columns still to come, and the jump that the player is in the middle of. */
  progress(sequence: Sequence, position: number, conditions: ArrayLike<number>): number[] {
    let owed = ((conditions[0] + 1) / 2) * sequence.length;
    let [takeOff, height] = [-2, 1];
    for (let at = 0; at < position; at++) {
      owed -= this.hazards[sequence[at]];
      if (this.footholds[sequence[at]] > 0) [takeOff, height] = [at, this.footholds[sequence[at]]];
    }
    const left = sequence.length - position;
    const near = (value: number): number => clamp(value, -1, 2);
    return [
      owed / 8,
      near(owed),
      2 * near(owed / left),
      near(left - owed),
      left / 14,
      2 / left,
      (position - takeOff) / 2,
      height / 4,
    ];
  }
}
