import { range } from '../../../shared/numbers.ts';
import type { Random } from '../../../shared/random.ts';
import { evolve, tournaments } from '../../learning/evolution.ts';
import { modelFolder } from '../../learning/model-store.ts';
import { cellsWhere, type IsFixed, NOTHING_FIXED } from './cleaning.ts';
import { CNet, contextAt, neighbourhood } from './cnet.ts';
import { isPipe, type Strip, TILES_WITHOUT_CANNONS } from './strip.ts';

/** CNet's confidence in a tile: up to the first it is wrong, and from there to the second uncertain. */
const WRONG = 0.1;
const SURE = 0.5;
const COSTS = { wrong: 5, uncertain: 3, changed: 1 };
const SEARCH = { populationSize: 20, childCount: 20, generations: 20, mutation: 0.1, repair: 0.25, tournament: 6 };

function cellsNear(strip: Strip, cells: readonly number[]): number[] {
  return [...new Set(cells.flatMap((cell) => neighbourhood(strip, cell)))];
}

/** The CNet-assisted evolutionary repairer (Shu et al., 2020), in the form that OPARL uses. */
export class Repairer {
  constructor(private readonly cnet: CNet) {}

  /** The cells in and around pipes whose tile CNet holds to be wrong. */
  wrongCells(strip: Strip): number[] {
    const cells = cellsNear(
      strip,
      cellsWhere(strip, (tiles, cell) => isPipe(tiles[cell])),
    );
    const confidences = this.judge(strip, cells);
    return cells.filter((cell, index) => confidences[index][strip[cell]] <= WRONG);
  }

  /** Mends broken pipes with few changes. The strip itself is returned if nothing is wrong with it. */
  repair(strip: Strip, random: Random, isFixed: IsFixed = NOTHING_FIXED): Strip {
    const genes = cellsNear(strip, this.wrongCells(strip)).filter((cell) => !isFixed(cell));
    if (genes.length === 0) return strip;
    const watched = cellsNear(strip, genes);
    const count = (tiles: Strip, limit: number): number =>
      this.judge(tiles, watched).filter((sure, index) => sure[tiles[watched[index]]] <= limit).length;

    const vary = (tiles: Strip, mutation: number): Strip => {
      for (const [index, sure] of this.judge(tiles, genes).entries()) {
        const cell = genes[index];
        if (sure[tiles[cell]] > SURE) continue;
        const allowed = range(sure.length).filter((tile) => sure[tile] > SURE);
        if (random.chance(mutation)) tiles[cell] = random.below(TILES_WITHOUT_CANNONS);
        else if (allowed.length > 0 && random.chance(SEARCH.repair)) tiles[cell] = random.pick(allowed);
      }
      return tiles;
    };

    return evolve<Strip>(
      {
        ...SEARCH,
        parents: tournaments(1),
        survivors: tournaments(SEARCH.tournament),
        create: () => vary(strip.slice(), 0),
        breed: (first, second) => {
          const child = first.slice();
          for (const cell of genes) if (random.chance(0.5)) child[cell] = second[cell];
          return vary(child, SEARCH.mutation);
        },
        fitness: (tiles) => {
          const [wrong, doubted] = [count(tiles, WRONG), count(tiles, SURE)];
          const changed = genes.filter((cell) => tiles[cell] !== strip[cell]).length;
          return -(COSTS.wrong * wrong + COSTS.uncertain * (doubted - wrong) + COSTS.changed * changed);
        },
        isSolved: (tiles) => count(tiles, WRONG) === 0,
      },
      random,
    ).genome;
  }

  private judge(strip: Strip, cells: readonly number[]): Float32Array[] {
    return this.cnet.judge(cells.map((cell) => contextAt(strip, cell)));
  }
}

/** The repairer of a folder of models, or else the shipped one. */
export async function loadRepairer(models?: string): Promise<Repairer> {
  return new Repairer(await CNet.load(modelFolder('repairer', models)));
}
