import { z } from 'zod';
import { editorFormat } from './editors/editor-format.ts';
import { readTiledMap } from './editors/tiled/read-map.ts';
import { tiledMapOf } from './editors/tiled/write-map.ts';
import { parseJson } from './text.ts';

export const tmj = editorFormat({
  id: 'tmj',
  title: 'Tiled JSON map',
  extensions: ['tmj'],
  signature: /"tilewidth"\s*:/,
  readLayers: async (source) => readTiledMap(parseJson(z.unknown(), source.bytes, source.name), source),
  toText: (level, tileSet) => `${JSON.stringify(tiledMapOf(level, tileSet))}\n`,
});
