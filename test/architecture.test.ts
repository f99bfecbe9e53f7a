import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { shippedFile } from '../src/main/files/locations.ts';

// Each layer, with the layers that it may import besides itself.
const FOUNDATION = ['shared', 'main/files'];
const ENGINES = [...FOUNDATION, 'main/learning', 'main/playtest', 'main/audio'];
const MAY_IMPORT = {
  shared: [],
  renderer: ['shared'],
  'main/files': ['shared'],
  'main/learning': FOUNDATION,
  'main/playtest': FOUNDATION,
  'main/audio': FOUNDATION,
  'main/generators': ENGINES,
  'main/studio': [...ENGINES, 'main/generators'],
  'main/hosts': [...ENGINES, 'main/generators', 'main/studio'],
};

const layerOf = (file) => Object.keys(MAY_IMPORT).find((layer) => file.startsWith(`${layer}/`));

const imports = readdirSync(shippedFile('src'), { recursive: true })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) =>
    [...readFileSync(shippedFile('src', file), 'utf8').matchAll(/(?:from |^import |import\()'([^']+)'/gm)].map(
      ([, name]) => ({ file, name, local: name.startsWith('.') && posix.join(posix.dirname(file), name) }),
    ),
  );

const offenders = (breaksRule) => imports.filter(breaksRule).map(({ file, name }) => `${file} imports ${name}`);

test('imports point one way', () => {
  expect(imports.length).toBeGreaterThan(0);
  const mayImport = (file, local) => [layerOf(file), ...MAY_IMPORT[layerOf(file)]].includes(layerOf(local));
  expect(offenders(({ file, local }) => local && /\.tsx?$/.test(local) && !mayImport(file, local))).toEqual([]);
});

test('shared code and the renderer use neither Node nor TensorFlow', () => {
  expect(offenders(({ file, name }) => !file.startsWith('main/') && /^(node:|@tensorflow)/.test(name))).toEqual([]);
});

test('only the renderer knows of React, and only its host knows of Electron', () => {
  expect(offenders(({ file, name }) => /^(react|konva)/.test(name) && layerOf(file) !== 'renderer')).toEqual([]);
  expect(offenders(({ file, name }) => name === 'electron' && !file.startsWith('main/hosts/electron/'))).toEqual([]);
});

test('learning knows nothing of levels', () => {
  const ofLevels = (local) => local && /^shared\/(level|games|curve)\//.test(local);
  expect(offenders(({ file, local }) => layerOf(file) === 'main/learning' && ofLevels(local))).toEqual([]);
});
