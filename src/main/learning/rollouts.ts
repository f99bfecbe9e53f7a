import { Piscina } from 'piscina';
import { range } from '../../shared/numbers.ts';
import { builtFile } from '../files/locations.ts';

/** Plays moves. Each result depends on its own move alone, so that it does not matter who plays which. */
export type PlayMoves<Move, Result> = (moves: readonly Move[]) => Result[];

/** The costly part of a step of many environments, on this thread or on others. */
export interface Rollouts<Move, Result> {
  play(moves: readonly Move[]): Promise<Result[]>;
  close(): Promise<void>;
}

export function rolloutsHere<Move, Result>(play: PlayMoves<Move, Result>): Rollouts<Move, Result> {
  return { play: async (moves) => play(moves), close: async () => undefined };
}

/** Each worker runs the built `script`, which exports its `PlayMoves` and finds `setup` in its `workerData`. */
export function rolloutsOnWorkers<Move, Result>(
  workers: number,
  script: string,
  setup: unknown,
): Rollouts<Move, Result> {
  const pool = new Piscina<readonly Move[], Result[]>({
    filename: builtFile(script),
    minThreads: workers,
    maxThreads: workers,
    workerData: setup,
  });
  return {
    async play(moves) {
      // One batch each: the pool hands out more only when this thread is free, and it is busy learning.
      const edge = (index: number): number => Math.floor((index * moves.length) / workers);
      const batches = range(workers).map((index) => moves.slice(edge(index), edge(index + 1)));
      return (await Promise.all(batches.filter(({ length }) => length > 0).map((batch) => pool.run(batch)))).flat();
    },
    close: () => pool.destroy(),
  };
}
