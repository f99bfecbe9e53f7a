import { deserialize, serialize } from 'node:v8';

/** Plays moves. Each result depends on its own move alone, so that it does not matter who plays which. */
export interface Player<Move, Turn, Result> {
  /** The part that is quickest in a batch, such as running a network. */
  prepare(moves: readonly Move[]): Turn[];
  /** The part whose time cannot be foreseen, such as a search. */
  finish(turn: Turn): Result;
}

/** Shared memory in which workers offer each other turns, with a state and a slot for each move. */
interface Board {
  readonly states: Int32Array;
  readonly slots: Uint8Array;
}

export interface Share<Move> {
  readonly board: Board;
  /** The place of its first move among all. */
  readonly first: number;
  readonly moves: readonly Move[];
}

const SLOT_BYTES = 4096;
const OFFERED_SHARE = 0.3;
/** Any state above 0 is an offer, and gives its length. */
const TAKEN = -1;

export function sharedBoard(moves: number): Board {
  return {
    states: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * moves)),
    slots: new Uint8Array(new SharedArrayBuffer(SLOT_BYTES * moves)),
  };
}

function offer({ states, slots }: Board, index: number, turn: unknown): void {
  const bytes = serialize(turn);
  if (bytes.length > SLOT_BYTES) return;
  slots.set(bytes, index * SLOT_BYTES);
  Atomics.store(states, index, bytes.length);
}

/** A worker's function. Once its own share is played, it takes the last turns of those who are slower. */
export function sharePlayer<Move, Turn, Result>({
  prepare,
  finish,
}: Player<Move, Turn, Result>): (share: Share<Move>) => Map<number, Result> {
  return ({ board, first, moves }) => {
    const { states, slots } = board;
    const turns = prepare(moves);
    const kept = moves.length === states.length ? moves.length : Math.ceil(moves.length * (1 - OFFERED_SHARE));
    for (let at = kept; at < turns.length; at++) offer(board, first + at, turns[at]);

    const results = new Map<number, Result>();
    for (const [at, turn] of turns.entries()) {
      if (Atomics.exchange(states, first + at, TAKEN) !== TAKEN) results.set(first + at, finish(turn));
    }
    for (let index = states.length - 1; index >= 0; index--) {
      const length = Atomics.load(states, index);
      if (length <= 0 || Atomics.compareExchange(states, index, length, TAKEN) !== length) continue;
      results.set(index, finish(deserialize(slots.slice(index * SLOT_BYTES, index * SLOT_BYTES + length))));
    }
    return results;
  };
}
