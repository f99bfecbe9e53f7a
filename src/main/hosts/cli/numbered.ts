import { join, parse } from 'node:path';

/** `name-1`, `name-2` and so on, with as many digits as keep `count` of them in order. */
export function numberedName(name: string, index: number, count: number): string {
  return `${name}-${String(index + 1).padStart(String(count).length, '0')}`;
}

export function numberedPath(path: string, index: number, count: number): string {
  const { dir, name, ext } = parse(path);
  return join(dir, numberedName(name, index, count) + ext);
}
