import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { InputError, messageOf } from '../../../errors.ts';
import type { Source } from '../../format.ts';
import { checkTextLength } from '../../limits.ts';
import { decodeText } from '../../text.ts';
import { DEEPEST_GROUP } from './schema.ts';

type Json = Record<string, unknown>;

const NUMBERS = /^(x|y|id|gid|firstgid|(tile)?(width|height)|offset[xy]|tilecount|columns|margin|spacing)$/;
const FLAGS = /^(visible|infinite)$/;
const LAYER_TYPES = ['layer', 'objectgroup', 'imagelayer', 'group'];

const childrenOf = (element: XmlElement | undefined, ...names: readonly string[]): XmlElement[] =>
  element?.children.filter((child): child is XmlElement => child instanceof XmlElement && names.includes(child.name)) ??
  [];

function propertyOf({ attributes: { name, type, value }, text }: XmlElement): Json {
  if (type === 'bool') return { name, value: value === 'true' };
  return { name, value: type === 'int' || type === 'float' ? Number(value) : (value ?? text) };
}

function fieldsOf(element: XmlElement): Json {
  const typed = Object.entries(element.attributes).map(([name, text]) => {
    if (FLAGS.test(name)) return [name, text !== '0'];
    return [name, NUMBERS.test(name) ? Number(text) : text];
  });
  return {
    ...Object.fromEntries(typed),
    image: childrenOf(element, 'image').at(0)?.attributes.source,
    properties: childrenOf(childrenOf(element, 'properties').at(0), 'property').map(propertyOf),
  };
}

function gidsOf(element: XmlElement, encoding: string | undefined): unknown {
  if (encoding === undefined) return childrenOf(element, 'tile').map((tile) => Number(tile.attributes.gid ?? 0));
  if (encoding === 'base64') return element.text;
  if (encoding !== 'csv') return null;
  const text = element.text.trim().replace(/,$/, '');
  return text === '' ? [] : text.split(',').map((gid) => (gid.trim() === '' ? Number.NaN : Number(gid)));
}

function dataOf(data: XmlElement | undefined): Json {
  if (!data) return {};
  const { encoding, compression } = data.attributes;
  const chunks = childrenOf(data, 'chunk').map((chunk) => ({ ...fieldsOf(chunk), data: gidsOf(chunk, encoding) }));
  return chunks.length > 0 ? { compression, chunks } : { compression, data: gidsOf(data, encoding) };
}

function layersOf(parent: XmlElement, depth: number): Json[] {
  // One level too many is kept, for the reader to refuse.
  if (depth > DEEPEST_GROUP + 1) return [];
  return childrenOf(parent, ...LAYER_TYPES).map((layer) => ({
    ...fieldsOf(layer),
    ...dataOf(childrenOf(layer, 'data').at(0)),
    type: layer.name === 'layer' ? 'tilelayer' : layer.name,
    objects: childrenOf(layer, 'object').map(fieldsOf),
    layers: layersOf(layer, depth + 1),
  }));
}

const tileSetOf = (element: XmlElement): Json => ({
  ...fieldsOf(element),
  tiles: childrenOf(element, 'tile').map(fieldsOf),
});

function rootOf({ bytes, name }: Source): XmlElement | null {
  const text = decodeText(bytes).trimStart();
  checkTextLength(text, 'XML', name);
  try {
    return parseXml(text).root;
  } catch (error) {
    const cause = error instanceof RangeError ? 'nested too deeply' : messageOf(error).split('\n')[0];
    throw new InputError(`${name}: not valid XML: ${cause}`);
  }
}

/** A TMX map or a TSX tile set, in the shape of Tiled's JSON. */
export function tiledFromXml(source: Source, expected: 'map' | 'tileset'): Json {
  const root = rootOf(source);
  if (root?.name !== expected) throw new InputError(`${source.name}: not a Tiled ${expected}`);
  if (expected === 'tileset') return tileSetOf(root);
  return { ...fieldsOf(root), tilesets: childrenOf(root, 'tileset').map(tileSetOf), layers: layersOf(root, 0) };
}
