import { editorFormat } from './editors/editor-format.ts';
import { tiledFromXml } from './editors/tiled/from-xml.ts';
import { readTiledMap } from './editors/tiled/read-map.ts';
import { tiledToXml } from './editors/tiled/to-xml.ts';
import { tiledMapOf } from './editors/tiled/write-map.ts';

export const tmx = editorFormat({
  id: 'tmx',
  title: 'Tiled map',
  extensions: ['tmx'],
  signature: /^\s*<(\?xml|map\s|!--\s)/,
  readLayers: async (source) => readTiledMap(tiledFromXml(source, 'map'), source),
  toText: (level, tileSet) => tiledToXml(tiledMapOf(level, tileSet)),
});
