import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { builtinModules, createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { decode } from 'fast-png';
import { load } from 'js-yaml';
import { shippedPackages } from '../scripts/licences.mjs';
import { builtFile, shippedFile } from '../src/main/files/locations.ts';
import { READY_LINE } from '../src/main/hosts/electron/channels.ts';
import { PROJECT_EXTENSION } from '../src/shared/project/project-file.ts';

const textOf = (...path) => readFileSync(shippedFile(...path), 'utf8');
const filesIn = (folder, pattern) =>
  readdirSync(shippedFile(folder), { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));
const config = load(textOf('electron-builder.yml'));
const manifest = JSON.parse(textOf('package.json'));
const included = config.files.filter((glob) => !glob.startsWith('!')).map((glob) => glob.replace('/**', ''));

test("electron-builder.yml passes electron-builder's schema", () => {
  const schema = createRequire(import.meta.url)('app-builder-lib/scheme.json');
  const validate = new Ajv({ strict: false, logger: false, code: { optimize: false } }).compile(schema);
  validate(config);
  expect(validate.errors).toBeNull();
  expect(validate({ ...config, asra: false })).toBe(false);
  expect(config.fileAssociations).toMatchObject([{ ext: PROJECT_EXTENSION }]);
});

test('the built output holds all that the configuration names', () => {
  expect([...included, manifest.main, config.icon].filter((path) => !existsSync(shippedFile(path)))).toEqual([]);
  expect(decode(readFileSync(shippedFile(config.icon)))).toMatchObject({ width: 1024, height: 1024 });
});

test('every file that the code loads by name exists, and ships in the installers and the npm package', () => {
  const loaded = filesIn('src', /\.ts$/).flatMap((file) =>
    Array.from(textOf(file).matchAll(/(built|shipped)File\(((?:'[^']+'(?:, )?)+)/g), ([, kind, parts]) => [
      ...(kind === 'built' ? ['dist'] : []),
      ...parts.match(/(?<=^'|, ')[^']+/g),
    ]),
  );
  expect(loaded).toContainEqual(['dist', 'preload.cjs']);
  const ships = ([top]) => top === 'package.json' || (included.includes(top) && manifest.files.includes(top));
  expect(loaded.filter((path) => !existsSync(shippedFile(...path)) || !ships(path))).toEqual([]);
});

/** The packages that a built script imports, by way of its chunks too. */
function packagesImportedBy(entry) {
  const [scripts, packages] = [new Set([builtFile(entry)]), new Set()];
  for (const script of scripts) {
    for (const [, name] of readFileSync(script, 'utf8').matchAll(
      /(?:^import |^(?:import .*|\}) from |\bimport\()"([^"]+)"/gm,
    )) {
      if (name.startsWith('.')) scripts.add(join(script, '..', name));
      else if (!builtinModules.includes(name.replace('node:', ''))) packages.add(/^(@[^/]+\/)?[^/]+/.exec(name)[0]);
    }
  }
  return [...packages];
}

test('the built scripts import only dependencies, and only the shell imports Electron', () => {
  const undeclared = (entry) => packagesImportedBy(entry).filter((name) => !(name in manifest.dependencies));
  const entries = readdirSync(builtFile()).filter((file) => file.endsWith('.js'));
  expect(entries.flatMap((entry) => undeclared(entry).map((name) => [entry, name]))).toEqual([
    ['electron.js', 'electron'],
  ]);
});

test('the workflow builds for three systems and waits for the line that the app prints', () => {
  const { strategy, steps } = load(textOf('.github', 'workflows', 'installers.yml')).jobs.build;
  expect(strategy.matrix.os).toHaveLength(3);
  expect(steps.map(({ run }) => run).join('\n')).toMatch(
    new RegExp(`npm run installers.*xvfb-run.*${READY_LINE}`, 's'),
  );
});

describe('licences', () => {
  const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|OFL-1\.1)$/;
  const isPermissive = (licence) =>
    licence.split(/ AND | OR |[()]/).every((part) => part === '' || PERMISSIVE.test(part));

  test('no GPL code ships, and the notices name whatever is under the LGPL', () => {
    const locked = Object.entries(JSON.parse(textOf('package-lock.json')).packages)
      .filter(([, { dev }]) => !dev)
      .map(([path, { license }]) => ({ name: path.split('node_modules/').at(-1), licence: String(license) }));
    const isNoticed = ({ name, licence }) =>
      licence.startsWith('LGPL') && textOf('NOTICE.md').replace(/ +/g, ' ').includes(`| ${name} | ${licence} |`);
    const others = [...shippedPackages(), ...locked].filter((each) => !isPermissive(each.licence) && !isNoticed(each));
    expect(others.map(({ name, licence }) => `${name}: ${licence}`)).toEqual([]);
  });

  test('the build lists each package with its licence', () => {
    expect(textOf('dist', 'licences.txt')).toMatch(/^zod [\d.]+ \(MIT\)\n\nMIT License/m);
  });
});
