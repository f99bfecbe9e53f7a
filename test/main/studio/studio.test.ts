import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Studio } from '../../../src/main/studio/studio.ts';
import { joinColumns } from '../../../src/shared/level/rows.ts';
import { formatProject } from '../../../src/shared/project/project-file.ts';
import { platformerOf } from '../../support/documents.ts';
import { flat, gap } from '../../support/platformer-levels.ts';
import { scratchFolder } from '../../support/scratch.ts';

const scratch = scratchFolder();
const document = platformerOf(flat(56));
const sessions = [];
afterEach(() => Promise.all(sessions.splice(0).map((session) => session.close())));

/** A window on a new studio. Those of one `home` share their files. */
function connect(home, { confined = true, ...window } = {}) {
  const folder = scratch(home, 'work');
  mkdirSync(folder, { recursive: true });
  const studio = new Studio({ dataFolder: scratch(home, 'data'), folder: confined ? folder : undefined });
  const events = [];
  const session = studio.connect({ send: (event) => events.push(event), ...window });
  sessions.push(session);
  const ask = async (method, request = {}) => {
    const reply = await session.call(method, request);
    if (!reply.ok) throw new Error(`${reply.name}: ${reply.message}`);
    return reply.value;
  };
  const importLevel = (inputPath, more) =>
    ask('runJob', { id: 9, name: 'importLevel', request: { inputPath, ...more } });
  return { ask, importLevel, events, close: session.close, file: (...names) => join(folder, ...names) };
}

test('requests are validated', async () => {
  const { ask } = connect('validation');
  await expect(ask('constructor')).rejects.toThrow('No such request');
  await expect(ask('openFile', { path: 7 })).rejects.toThrow(/InputError: openFile: path/);
  await expect(ask('recover', { id: '../settings' })).rejects.toThrow(/InputError: recover: id/);
  await expect(ask('runJob', { id: 1, name: 'checkLevel', request: { rows: ['-', ''] } })).rejects.toThrow(/rows/);
});

test('a page reaches only the folder that the user gave', async () => {
  const { ask, file } = connect('confined');
  const outside = scratch('confined', 'work-too');
  mkdirSync(outside);
  writeFileSync(join(outside, 'other.tilesong'), formatProject(document));
  symlinkSync(outside, file('link'));
  for (const folder of [outside, file('link'), `${file()}/../work-too`]) {
    const [path, outputPath] = [`${folder}/other.tilesong`, `${folder}/level.txt`];
    for (const [method, request] of [
      ['listFolder', { path: folder }],
      ['openFile', { path }],
      ['readSong', { path }],
      ['runJob', { id: 1, name: 'importLevel', request: { inputPath: path } }],
      ['saveProject', { path, document }],
      ['runJob', { id: 1, name: 'loadSong', request: { songPath: path } }],
      ['runJob', { id: 1, name: 'exportDocument', request: { outputPath, format: 'text', document } }],
    ]) {
      await expect(ask(method, request)).rejects.toThrow('outside the files and the folder');
    }
  }
  expect(await ask('listFolder', { path: file() })).toEqual({ path: file(), parent: null, entries: [] });
  expect(readdirSync(outside)).toEqual(['other.tilesong']);
});

test("the host's dialog grants a project with its song, and it is then a recent file", async () => {
  const path = scratch('dialog.tilesong');
  writeFileSync(scratch('tune.m4a'), 'sound');
  writeFileSync(path, formatProject({ ...document, song: { path: 'tune.m4a' } }));
  const { ask } = connect('dialog', { confined: false, chooseFile: async () => path });
  await expect(ask('openFile', { path })).rejects.toThrow('outside');
  await ask('chooseFile', { purpose: 'open', title: 'Open', filters: [] });
  expect(await ask('openFile', { path })).toMatchObject({ path, document: { song: { path: scratch('tune.m4a') } } });
  expect(String(await ask('readSong', { path: scratch('tune.m4a') }))).toBe('sound');
  expect(await connect('dialog', { confined: false }).ask('recentFiles')).toEqual([path]);
  expect(await connect('dialog').ask('recentFiles')).toEqual([]);
});

test('an uploaded song is saved beside its project, and never over another file', async () => {
  const { ask, file } = connect('upload');
  writeFileSync(file('tune.wav'), 'an older mix');
  const song = await ask('uploadFile', { name: 'tune.wav', bytes: Uint8Array.of(1, 2, 3) });
  for (const seed of [1, 2]) {
    await ask('saveProject', { path: file('a.tilesong'), document: { ...document, seed, song: { path: song } } });
  }
  expect(JSON.parse(readFileSync(file('a.tilesong'), 'utf8')).song).toEqual({ path: 'tune 2.wav' });
  expect(readdirSync(file()).sort()).toEqual(['a.tilesong', 'a.tilesong.bak', 'tune 2.wav', 'tune.wav']);
  expect(readFileSync(file('tune.wav'), 'utf8')).toBe('an older mix');
});

test('a level is imported by a job that can be cancelled, and is then a recent file', async () => {
  const { ask, importLevel, events, file } = connect('import');
  writeFileSync(file('level.txt'), flat(56).join('\n'));
  writeFileSync(file('huge.txt'), flat(200_000).join('\n'));
  expect(await ask('openFile', { path: file('level.txt') })).toEqual({ type: 'level' });
  const cancelled = importLevel(file('huge.txt'));
  await ask('cancelJob', { id: 9 });
  await expect(cancelled).rejects.toThrow('Cancelled');
  expect(await importLevel(file('level.txt'))).toEqual({ type: 'imported', document, notes: [], isMapped: false });
  expect(events.filter(({ type }) => type === 'jobProgress').length).toBeGreaterThan(1);
  await expect(importLevel(file('level.txt'), { remaps: true })).rejects.toThrow('no tiles from another tile set');
  expect(await ask('recentFiles')).toEqual([file('level.txt')]);
});

test('a backup or a renamed project opens with nowhere to save to', async () => {
  const { ask, file } = connect('backup');
  for (const name of ['a.json', 'a.tilesong.bak']) {
    writeFileSync(file(name), formatProject(document));
    expect(await ask('openFile', { path: file(name) })).toEqual({ type: 'project', document, path: null });
  }
  await expect(ask('saveProject', { path: file('level.txt'), document })).rejects.toThrow('ends with .tilesong');
});

test('unsaved work is offered only once its window is gone, and until it is dealt with', async () => {
  const first = connect('recovery');
  const work = { name: 'cave', path: first.file('cave.tilesong'), document };
  await first.ask('keepRecovery', work);
  const second = connect('recovery');
  const offered = async () => (await connect('recovery').ask('welcome')).recoverable;
  expect(await offered()).toEqual([]);
  await first.close();
  const [{ id }] = await offered();
  expect(await second.ask('recover', { id })).toEqual(work);
  expect(await offered()).toEqual([]);
  await second.close();
  const left = await offered();
  expect(left.map(({ name }) => name)).toEqual(['cave']);
  await connect('recovery').ask('discardRecoverable', left[0]);
  expect(await offered()).toEqual([]);
  expect(existsSync(work.path)).toBe(false);
});

test('settings last, and damaged ones give way to the defaults', async () => {
  await connect('settings').ask('saveSettings', { theme: 'dark' });
  expect((await connect('settings').ask('welcome')).settings).toMatchObject({ theme: 'dark' });
  writeFileSync(scratch('settings', 'data', 'settings.json'), '{"theme": ');
  expect((await connect('settings').ask('welcome')).settings).toMatchObject({ theme: 'system' });
});

test('a job reports its progress from a worker, and can be cancelled', async () => {
  const { ask, events } = connect('jobs');
  const request = {
    rows: joinColumns(
      Array(500)
        .fill([flat(20), gap(14)])
        .flat(),
    ),
    locked: [],
  };
  const fixing = ask('runJob', { id: 5, name: 'fixLevel', request });
  while (events.length === 0) await new Promise((resolve) => setTimeout(resolve, 20));
  expect(events[0]).toMatchObject({ type: 'jobProgress', id: 5 });
  await ask('cancelJob', { id: 5 });
  await expect(fixing).rejects.toThrow('Cancelled');
});

describe('the files beside a map', () => {
  const mapUsing = (source) =>
    `<map width="2" height="1" tilewidth="8" tileheight="8"><tileset firstgid="1" source="${source}"/>` +
    '<layer name="L" width="2" height="1"><data encoding="csv">1,2</data></layer></map>';
  const tileSetOf = (image) =>
    `<tileset name="Cave" tilewidth="8" tileheight="8" columns="2" tilecount="2"><image source="${image}"/></tileset>`;

  test('are read only inside the folder that the user gave', async () => {
    const { importLevel, file } = connect('beside');
    writeFileSync(file('..', 'far.tsx'), tileSetOf('far.png'));
    writeFileSync(file('..', 'far.png'), 'a picture');
    symlinkSync(file('..', 'far.tsx'), file('link.tsx'));
    for (const source of ['../far.tsx', 'link.tsx', '../missing.tsx']) {
      writeFileSync(file('a.tmx'), mapUsing(source));
      await expect(importLevel(file('a.tmx'), { reach: { dataFolder: file() } })).rejects.toThrow(
        'outside the files and the folder',
      );
    }
    writeFileSync(file('a.tmx'), mapUsing('near.tsx'));
    writeFileSync(file('near.tsx'), tileSetOf('../far.png'));
    expect(await importLevel(file('a.tmx'))).toMatchObject({ type: 'unmapped', images: [] });

    writeFileSync(file('a.tmx'), mapUsing('../far.tsx'));
    const desktop = connect('beside', { confined: false, file: file('a.tmx') });
    const { images } = await desktop.importLevel((await desktop.ask('welcome')).file);
    expect(images.map(({ path }) => path)).toEqual(['../far.png']);
  });

  test('are replaced by an export only with consent, and never through a link', async () => {
    const { ask, file } = connect('side files');
    const exportTo = (name, more) =>
      ask('runJob', {
        id: 1,
        name: 'exportDocument',
        request: { outputPath: file(name), format: 'tmx', document, ...more },
      });
    writeFileSync(file('a.tiles.png'), 'my own');
    await expect(exportTo('a.tmx')).rejects.toThrow('FileInTheWay: a.tiles.png');
    expect(readdirSync(file())).toEqual(['a.tiles.png']);
    expect(readFileSync(file('a.tiles.png'), 'utf8')).toBe('my own');
    await exportTo('a.tmx', { replacesSideFiles: true });
    expect(readFileSync(file('a.tiles.png'), 'latin1')).toContain('PNG');
    await expect(exportTo('a.tmx')).resolves.toEqual({ losses: [] });

    writeFileSync(file('..', 'other.png'), 'my own');
    symlinkSync(file('..', 'other.png'), file('b.tiles.png'));
    await expect(exportTo('b.tmx', { replacesSideFiles: true })).rejects.toThrow('a link or a folder');
    expect(readFileSync(file('..', 'other.png'), 'utf8')).toBe('my own');
  });
});
