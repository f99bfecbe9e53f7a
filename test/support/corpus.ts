import { readdirSync } from 'node:fs';
import { sharedPath } from './outside-data.ts';

const FOLDERS = [
  ['mario', 'vglc/Super Mario Bros/Processed'],
  ['mario', 'vglc/Super Mario Bros 2 (Japan)/Processed'],
  ['mario', 'vglc/Super Mario Land/Processed'],
  ['zelda', 'vglc/The Legend of Zelda/Processed'],
  ['metroid', 'metroid'],
  ['megaman', 'vglc/MegaMan'],
  ['loderunner', 'vglc/Lode Runner/Processed'],
  ['icarus', 'vglc/Kid Icarus/Processed'],
];

/** Every level of the corpus beside the checkout, as `{game, path}`. */
export const corpusLevels = () =>
  FOLDERS.flatMap(([game, folder]) =>
    readdirSync(sharedPath(folder))
      .filter((name) => name.endsWith('.txt') && !/^(README|MM_)/.test(name))
      .map((name) => ({ game, path: sharedPath(folder, name) })),
  );
