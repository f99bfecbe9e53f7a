import { InputError } from '../../../errors.ts';
import type { LevelSegment } from '../../../level/generated-level.ts';
import { extensionOf } from '../../file-names.ts';
import type { Source } from '../../format.ts';
import { checkLevelSize, TileBudget } from '../../limits.ts';
import { parseJson, parseWith } from '../../text.ts';
import { type LayeredMap, type Patch, TileNumbers } from '../layered-map.ts';
import { SEGMENT_TYPE, segmentFrom } from '../segment-marks.ts';
import { ProjectTiles } from './project-tiles.ts';
import { type LdtkEntity, type LdtkLayer, type LdtkProject, levelSchema, projectSchema } from './schema.ts';

function levelsOf(project: LdtkProject): LdtkProject['levels'] {
  return [...project.levels, ...project.worlds.flatMap((world) => world.levels)];
}

export function levelNamesIn({ bytes, name }: Source): string[] {
  return levelsOf(parseJson(projectSchema, bytes, name)).map(({ identifier }) => identifier);
}

async function chooseLevel(project: LdtkProject, source: Source, wanted: string | undefined) {
  const levels = levelsOf(project);
  const names = levels.map(({ identifier }) => JSON.stringify(identifier));
  const listed = names.slice(0, 12).join(', ') + (names.length > 12 ? ' and more' : '');
  if (levels.length === 0) throw new InputError(`${source.name}: the project has no levels`);
  const head = wanted === undefined ? levels[0] : levels.find(({ identifier }) => identifier === wanted);
  if (!head) throw new InputError(`${source.name}: no level is called "${wanted}"; there are ${listed}`);
  const file = !head.layerInstances && head.externalRelPath ? await source.readBeside(head.externalRelPath) : undefined;
  return {
    ...(file ? parseJson(levelSchema, file.bytes, file.name) : parseWith(levelSchema, head, source.name)),
    notes:
      wanted === undefined && levels.length > 1 ? [`Only the first of the project's levels was read (${listed}).`] : [],
  };
}

/** In tiles. */
function boxOf({ px, __pivot: pivot, width, height }: LdtkEntity, layer: LdtkLayer, grid: number) {
  const left = (px[0] + layer.__pxTotalOffsetX - pivot[0] * width) / grid;
  const bottom = (px[1] + layer.__pxTotalOffsetY + (1 - pivot[1]) * height) / grid;
  return { left, bottom, width: width / grid };
}

export async function readLdtkProject(source: Source, levelName?: string): Promise<LayeredMap> {
  const { name } = source;
  if (extensionOf(name) === 'ldtkl') {
    throw new InputError(
      `${name}: this is one level of an LDtk project; open the project's .ldtk file, with --level to choose it`,
    );
  }
  const project = parseJson(projectSchema, source.bytes, name);
  const { layerInstances, pxWid, pxHei, notes } = await chooseLevel(project, source, levelName);
  // Auto-layers only dress up an IntGrid.
  const layers = layerInstances.filter(({ __type }) => __type !== 'AutoLayer').reverse();
  const gridOf = (type: string) => layers.find((layer) => layer.__type === type && layer.visible)?.__gridSize;
  const grid = gridOf('IntGrid') ?? gridOf('Tiles') ?? gridOf('Entities');
  if (grid === undefined) throw new InputError(`${name}: the level has no visible layer of tiles`);
  const area = { column: 0, row: 0, width: Math.ceil(pxWid / grid), height: Math.ceil(pxHei / grid) };
  checkLevelSize(area.width, area.height, name);

  const tiles = new ProjectTiles(project, name);
  const numbers = new TileNumbers<string>();
  const budget = new TileBudget(name);
  const [patches, segments]: [Patch[], LevelSegment[]] = [[], []];
  const place = (column: number, row: number, number: number): void => {
    patches.push({ column, row, width: 1, height: 1, cells: [number] });
  };

  const addEntity = (entity: LdtkEntity, layer: LdtkLayer): void => {
    const { left, bottom, width } = boxOf(entity, layer, grid);
    const fields = Object.fromEntries(
      entity.fieldInstances.map((field) => [field.__identifier, field.__value ?? undefined]),
    );
    const segment = entity.__identifier === SEGMENT_TYPE && segmentFrom(left, width, fields);
    if (segment) segments.push(segment);
    else if (layer.visible) {
      const number = numbers.numberOf(`entity ${entity.__identifier}`, () => tiles.entity(entity));
      place(Math.floor(left + width / 2), Math.round(bottom) - 1, number);
    }
  };

  const addTiles = (layer: LdtkLayer, title: string): void => {
    const [column, row] = [layer.__pxTotalOffsetX, layer.__pxTotalOffsetY].map((offset) => Math.round(offset / grid));
    for (const { px, t } of layer.gridTiles) {
      const number = numbers.numberOf(`tile ${layer.__tilesetDefUid} ${t}`, () => tiles.tile(layer, t));
      place(column + Math.round(px[0] / grid), row + Math.round(px[1] / grid), number);
    }
    if (layer.__type !== 'IntGrid') return;
    const { __cWid: width, __cHei: height, intGridCsv: values } = layer;
    budget.spend(width, height);
    if (values.length !== width * height) {
      throw new InputError(`${name}: layer ${title} holds ${values.length} values for its ${width * height} cells`);
    }
    const numberOf = (value: number): number =>
      value && numbers.numberOf(`value ${layer.layerDefUid} ${value}`, () => tiles.value(layer, value));
    patches.push({ column, row, width, height, cells: values.map(numberOf) });
  };

  for (const layer of layers) {
    const title = JSON.stringify(layer.__identifier);
    if (!layer.visible) notes.push(`Layer ${title} is hidden and was left out.`);
    for (const entity of layer.entityInstances) addEntity(entity, layer);
    if (!layer.visible || layer.__type === 'Entities') continue;
    if (layer.__gridSize === grid) addTiles(layer, title);
    else notes.push(`Layer ${title} has a grid of ${layer.__gridSize} px, not ${grid}, and was left out.`);
  }
  return { area, patches, tiles: numbers.tiles, ownTiles: tiles.own, segments, notes };
}
