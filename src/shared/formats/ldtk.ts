import { editorFormat } from './editors/editor-format.ts';
import { readLdtkProject } from './editors/ldtk/read-project.ts';
import { ldtkProjectOf } from './editors/ldtk/write-project.ts';

export const ldtk = editorFormat({
  id: 'ldtk',
  title: 'LDtk project',
  extensions: ['ldtk'],
  signature: /"(jsonVersion|layerInstances)"\s*:/,
  readLayers: (source, options) => readLdtkProject(source, options.level),
  toText: (level, tileSet, stem) => `${JSON.stringify(ldtkProjectOf(level, tileSet, stem))}\n`,
});
