import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './project.mjs';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

function folderOf(name, from) {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (from === dirname(from)) throw new Error(`${name} is not installed`);
  return folderOf(name, dirname(from));
}

/** The window's packages are development dependencies, but its bundle holds their code. */
function bundledNames() {
  const sources = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => /^(renderer|shared).*\.(tsx?|css)$/.test(file))
    .map((file) => readFileSync(join(root, 'src', file), 'utf8'))
    .join('\n');
  const imported = new Set(
    Array.from(sources.matchAll(/(?:from|import)[ (]['"]((?:@[^/]+\/)?[^/'"]+)/g), ([, name]) => name),
  );
  return Object.keys(manifestIn(root).devDependencies).filter((name) => imported.has(name));
}

/** Every package whose code ships, as `{name, version, licence, text}`. */
export function shippedPackages() {
  const folders = new Set(
    [...Object.keys(manifestIn(root).dependencies), ...bundledNames()].map((name) => folderOf(name, root)),
  );
  const packages = [];
  for (const folder of folders) {
    const { name, version, license, dependencies = {} } = manifestIn(folder);
    for (const dependency of Object.keys(dependencies)) folders.add(folderOf(dependency, folder));
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && /^(licen[sc]e|copying|notice)/i.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
    packages.push({ name, version, licence: license?.type ?? license ?? 'none stated', text: texts.join('\n\n') });
  }
  return packages.sort((first, second) => first.name.localeCompare(second.name, 'en'));
}

export function licencesText() {
  const sections = shippedPackages().map(({ name, version, licence, text }) =>
    `${name} ${version} (${licence})\n\n${text}`.trim(),
  );
  return `${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
