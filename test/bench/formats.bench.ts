import { range } from '../../src/shared/numbers.ts';
import { Random } from '../../src/shared/random.ts';
import { exportedFiles, readFiles } from '../support/sources.ts';
import { report } from './report.ts';

const COLUMNS = 100_000;
const random = new Random(1);
const rowOf = (symbols) =>
  range(COLUMNS)
    .map(() => random.pick(symbols))
    .join('');
const level = {
  game: 'mario',
  rows: range(14).map((row) => rowOf(row === 13 ? [...'XXXXXXX-'] : [...'-'.repeat(40), ...'SQoE'])),
};

for (const extension of ['txt', 'tilesong', 'tmx', 'tmj', 'ldtk', 'png']) {
  const name = `long.${extension}`;
  const start = process.cpuUsage();
  const files = exportedFiles(level, name);
  const isRead = extension !== 'png';
  if (isRead && String((await readFiles(files)).rows) !== String(level.rows))
    throw new Error(`${name} came back changed`);
  const { user, system } = process.cpuUsage(start);
  const detail = `${(files[name].length / 2 ** 20).toFixed(1)} MB`;
  report(`100,000 columns to ${extension}${isRead ? ' and back' : ''}, CPU`, (user + system) / 1e6, {
    atMost: 10,
    unit: ' s',
    detail,
  });
}
