import { TILE_SIZE } from '../../../../shared/art/atlas.ts';
import { backdrop, type Sky } from '../../../../shared/art/backdrop.ts';
import type { Picture } from '../../../../shared/art/picture.ts';
import { useTheme } from '../../../shell/theme.ts';

let sky: { readonly name: Sky; readonly picture: Picture } | undefined;

/** The theme's sky, so many rows high. */
export function skyPicture(rows: number): Picture {
  const { name } = useTheme.getState();
  if (sky?.name !== name || sky.picture.height !== rows * TILE_SIZE) {
    sky = { name, picture: backdrop(name, rows * TILE_SIZE) };
  }
  return sky.picture;
}
