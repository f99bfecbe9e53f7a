import { cellRect, NO_CELL, TILE_SIZE } from '../../../art/atlas.ts';
import { SIDE_COMBINATIONS } from '../../../art/tile-art.ts';
import type { TileRole } from '../../../level/tile-set.ts';
import { range } from '../../../numbers.ts';
import type { ExportedTileSet } from '../own-tiles.ts';

const COLOURS: Partial<Record<TileRole, string>> = {
  ground: '#6B4158',
  breakable: '#428BE0',
  block: '#D08434',
  hazard: '#FF8A52',
  enemy: '#E2465A',
  item: '#F8C448',
  void: '#1F1730',
};

/** LDtk's identifiers take letters, digits and `_`, and no digit first. */
export function identifierFrom(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = plain
    .split(/[^A-Za-z0-9]+/)
    .filter(Boolean)
    .join('_');
  return /^[A-Za-z]/.test(words) ? words : `Level_${words || 0}`;
}

/** What a cell must hold and have beside it: a value, its negative for anything else, or 0 for anything. */
function patternOf(value: number, joined: number): number[] {
  const [up, right, down, left] = range(4).map((side) => (joined & (1 << side) ? value : -value));
  return [0, up, 0, left, value, right, 0, down, 0];
}

function ruleOf(uid: number, value: number, pattern: readonly number[], cells: readonly number[]) {
  return {
    uid,
    active: true,
    size: Math.sqrt(pattern.length),
    tileRectsIds: cells.map((cell) => [cell]),
    alpha: 1,
    chance: 1,
    breakOnMatch: true,
    pattern,
    flipX: false,
    flipY: false,
    xModulo: 1,
    yModulo: 1,
    xOffset: 0,
    yOffset: 0,
    tileXOffset: 0,
    tileYOffset: 0,
    tileRandomXMin: 0,
    tileRandomXMax: 0,
    tileRandomYMin: 0,
    tileRandomYMax: 0,
    checker: 'None',
    tileMode: 'Single',
    pivotX: 0,
    pivotY: 0,
    outOfBoundsValue: value,
    invalidated: false,
    perlinActive: false,
    perlinSeed: 0,
    perlinScale: 0.2,
    perlinOctaves: 2,
  };
}

/**
 * The level is an IntGrid with a value for each symbol, and rules that draw our art over it. So an engine has plain
 * numbers, and what a designer paints in LDtk joins up as it does here.
 */
export function tileRulesOf({ atlas, tiles }: ExportedTileSet, tilesetUid: number, nextUid: () => number) {
  const shown = tiles.filter(
    ({ symbol }, cell) => atlas.cellOf(symbol) === cell && (cell > 0 || atlas.cellAt([symbol], 0, 0) !== NO_CELL),
  );
  const valueBySymbol = new Map(shown.map(({ symbol }, index) => [symbol, index + 1]));
  const ruleByCell = new Map<number, number>();
  const taken = new Set<string>();

  const intGridValues = shown.map(({ symbol, name, role }, index) => {
    const { x, y } = cellRect(atlas.cellOf(symbol));
    const plain = identifierFrom(name);
    const identifier = taken.has(plain) ? `${plain}_${index + 1}` : plain;
    taken.add(identifier);
    const tile = { tilesetUid, x, y, w: TILE_SIZE, h: TILE_SIZE };
    return { value: index + 1, identifier, color: COLOURS[role] ?? '#8B8CB8', tile, groupUid: 0 };
  });

  const autoRuleGroups = shown.map(({ symbol, name }, index) => {
    const value = index + 1;
    const cells = range(tiles.length).filter((cell) => tiles[cell].symbol === symbol);
    const rules = range(atlas.isTerrain(symbol) ? SIDE_COMBINATIONS : 1).map((joined, _, all) => {
      const uid = nextUid();
      const own = cells.filter((_, look) => look % all.length === joined);
      for (const cell of own) ruleByCell.set(cell, uid);
      return all.length > 1
        ? ruleOf(uid, value, patternOf(value, joined), own)
        : ruleOf(uid, value, [value], [cells[0]]);
    });
    return {
      uid: nextUid(),
      name,
      active: true,
      isOptional: false,
      rules,
      usesWizard: false,
      requiredBiomeValues: [],
      biomeRequirementMode: 0,
    };
  });

  return { intGridValues, autoRuleGroups, valueBySymbol, ruleByCell };
}
