import type { Method } from '../../../../shared/level/generated-level.ts';
import { rowsOfRoom, terrainIn, tileSetOfMap } from '../../../../shared/maps/room-tiles.ts';
import { ALL_LABELS, sidesIn } from '../../../../shared/maps/sides.ts';
import { surveyRoom } from '../../../../shared/maps/survey.ts';
import { judgeMap } from '../../../../shared/maps/verdict.ts';
import { mean, range, sum } from '../../../../shared/numbers.ts';
import { deriveSeed } from '../../../../shared/random.ts';
import { canvasOf, fingerprint } from '../canvas.ts';
import { blankMap, generateMap, generateRooms, type MapSettings } from '../generate.ts';
import type { RoomModel } from '../model.ts';

const ROOMS_IN_A_MAP = 12;
const MAPS_TO_A_ROUND_OF_LABELS = 20;

/** Percentages of rooms. */
export interface MapFigures {
  /** Open where labelled and met by the neighbour there, and shut elsewhere. */
  readonly sidesRight: number;
  readonly reachable: number;
  readonly copies: number;
  readonly repeats: number;
  /** Of rooms made alone, one for each of the 16 labels: those with the labelled sides joined and the rest shut. */
  readonly labelsRight: number;
}

function isRightAlone(model: RoomModel, settings: MapSettings, open: string): boolean {
  const blank = blankMap(model, settings, [{ row: 0, column: 0, open, locked: false }]);
  const map = generateRooms(model, blank, { remake: [0], seed: deriveSeed(settings.seed, open) });
  const { ways } = surveyRoom(terrainIn(map, map.rows), open);
  return (
    judgeMap(map).problems.every(({ kind }) => kind === 'unmet') && sidesIn(open).every((side) => ways[side].length > 0)
  );
}

/** Half of the maps mix their games, and in the others the games take turns. */
export function mapFigures(
  model: RoomModel,
  names: readonly string[],
  method: Method,
  maps: number,
  seed: number,
): MapFigures {
  const games = names.map((game) => ({ game, weight: 1 }));
  const settings = (index: number): MapSettings => ({
    games,
    method,
    blend: index % 2 === 0 ? 'mix' : 'turns',
    seed: deriveSeed(seed, index),
  });
  const counts = range(maps).map((index) => {
    const map = generateMap(model, settings(index), ROOMS_IN_A_MAP);
    const { unreachable, problems } = judgeMap(map);
    const prints = map.rooms.map((room) => fingerprint(canvasOf(rowsOfRoom(map, room), tileSetOfMap(map))));
    return {
      sidesRight: ROOMS_IN_A_MAP - new Set(problems.map(({ room }) => room)).size,
      reachable: ROOMS_IN_A_MAP - unreachable.length,
      copies: prints.filter((print) => model.fingerprints.has(print)).length,
      repeats: ROOMS_IN_A_MAP - new Set(prints).size,
    };
  });
  const percent = (name: keyof (typeof counts)[number]): number =>
    (100 * sum(counts.map((each) => each[name]))) / (maps * ROOMS_IN_A_MAP);
  const alone = range(Math.ceil(maps / MAPS_TO_A_ROUND_OF_LABELS)).flatMap((index) =>
    ALL_LABELS.map((open) => isRightAlone(model, settings(index), open)),
  );
  return {
    sidesRight: percent('sidesRight'),
    reachable: percent('reachable'),
    copies: percent('copies'),
    repeats: percent('repeats'),
    labelsRight: 100 * mean(alone.map(Number)),
  };
}
