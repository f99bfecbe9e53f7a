import { Piscina } from 'piscina';
import { range } from '../../shared/numbers.ts';
import { builtFile } from '../files/locations.ts';
import { type Player, type Share, sharedBoard } from './rollout-shares.ts';

/** The costly part of a step of many environments, on this thread or on others. */
export interface Rollouts<Move, Result> {
  play(moves: readonly Move[]): Promise<Result[]>;
  close(): Promise<void>;
}

export function rolloutsHere<Move, Turn, Result>({
  prepare,
  finish,
}: Player<Move, Turn, Result>): Rollouts<Move, Result> {
  return { play: async (moves) => prepare(moves).map(finish), close: async () => undefined };
}

/** Each worker runs the built `script`, which exports a `sharePlayer` and finds `setup` in its `workerData`. */
export function rolloutsOnWorkers<Move, Result>(
  workers: number,
  script: string,
  setup: unknown,
): Rollouts<Move, Result> {
  const pool = new Piscina<Share<Move>, Map<number, Result>>({
    filename: builtFile(script),
    minThreads: workers,
    maxThreads: workers,
    workerData: setup,
  });
  let board = sharedBoard(0);
  return {
    async play(moves) {
      if (board.states.length !== moves.length) board = sharedBoard(moves.length);
      board.states.fill(0);
      // One share each: the pool hands out more only when this thread is free, and it is busy learning.
      const edge = (index: number): number => Math.floor((index * moves.length) / workers);
      const shares = range(workers)
        .map((index) => ({ board, first: edge(index), moves: moves.slice(edge(index), edge(index + 1)) }))
        .filter((share) => share.moves.length > 0);
      const results: Result[] = [];
      for (const played of await Promise.all(shares.map((share) => pool.run(share)))) {
        for (const [index, result] of played) results[index] = result;
      }
      return results;
    },
    close: () => pool.destroy(),
  };
}
