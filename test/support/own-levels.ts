import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { randomLevel } from './platformer-levels.ts';

/** A level of ground and enemies alone, so that any other tile in a result must have come from the shipped models. */
export const ownLevel = (seed, width = 120) => randomLevel('mixed', width, seed).join('\n');

export const THREE_LEVELS = Object.fromEntries([1, 2, 3].map((seed) => [`${seed}.txt`, ownLevel(seed)]));

export function folderWith(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
