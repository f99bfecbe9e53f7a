import type { Source } from '../format.ts';
import { extrasLost, type Level, type LevelFormat, type LevelReadOptions } from '../level.ts';
import { type LayeredMap, levelFromLayers } from './layered-map.ts';
import { type ExportedTileSet, exportedTileSet } from './own-tiles.ts';

interface Editor extends Pick<LevelFormat, 'id' | 'title' | 'extensions' | 'signature'> {
  readLayers(source: Source, options: LevelReadOptions): Promise<LayeredMap>;
  toText(level: Level, tileSet: ExportedTileSet, stem: string): string;
}

export type EditorFormat = LevelFormat & Pick<Editor, 'readLayers'>;

/** The format of a map editor: layers on the way in, and our tile set's image beside the file on the way out. */
export function editorFormat({ toText, ...editor }: Editor): EditorFormat {
  return {
    ...editor,
    read: async (source, options) => levelFromLayers(await editor.readLayers(source, options), source.name, options),
    write(level, { stem }) {
      const tileSet = exportedTileSet(level, stem);
      return {
        data: toText(level, tileSet, stem),
        sideFiles: [tileSet.image],
        losses: extrasLost(level, ['segments']),
      };
    },
  };
}
