import { range } from '../../../numbers.ts';
import type { WrittenTiledMap } from './write-map.ts';

type Attributes = Readonly<Record<string, string | number | boolean>>;

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

/** XML cannot hold other control characters at all. */
const escaped = (text: string): string =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (found) => ENTITIES[found] ?? '\ufffd');

function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const fields = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'string' ? escaped(value) : Number(value)}"`,
  );
  const inside = children.filter(Boolean).join('\n');
  const opening = `<${name}${fields.join('')}`;
  return inside ? `${opening}>\n${inside.replace(/^(?= *<)/gm, ' ')}\n</${name}>` : `${opening}/>`;
}

function withProperties(
  name: string,
  item: { readonly properties: readonly Attributes[] },
  attributes: Attributes,
): string {
  const list = item.properties.map((property) => element('property', { ...property, value: String(property.value) }));
  return element(name, attributes, [element('properties', {}, list)]);
}

function tileSetXml(tileSet: WrittenTiledMap['tilesets'][number]): string {
  const { image, imagewidth, imageheight, tiles, wangsets, ...attributes } = tileSet;
  const terrains = wangsets.map(({ colors, wangtiles, ...wangSet }) =>
    element('wangset', wangSet, [
      ...colors.map((colour) => element('wangcolor', colour)),
      ...wangtiles.map(({ tileid, wangid }) => element('wangtile', { tileid, wangid: wangid.join(',') })),
    ]),
  );
  return element('tileset', attributes, [
    element('image', { source: image, width: imagewidth, height: imageheight }),
    ...tiles.map((tile) => withProperties('tile', tile, { id: tile.id, type: tile.type })),
    terrains.length > 0 ? element('wangsets', {}, terrains) : '',
  ]);
}

function layerXml(layer: WrittenTiledMap['layers'][number]): string {
  const { id, name } = layer;
  if ('objects' in layer) {
    const objects = layer.objects.map(({ properties, ...object }) => withProperties('object', { properties }, object));
    return element('objectgroup', { id, name }, objects);
  }
  const { width, height, data } = layer;
  const csv = range(height).map((row) => data.slice(row * width, (row + 1) * width).join(','));
  return element('layer', { id, name, width, height }, [element('data', { encoding: 'csv' }, [csv.join(',\n')])]);
}

export function tiledToXml({ type, tilesets, layers, ...attributes }: WrittenTiledMap): string {
  const root = element(type, attributes, [...tilesets.map(tileSetXml), ...layers.map(layerXml)]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
