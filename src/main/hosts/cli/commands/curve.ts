import type { Command } from 'commander';
import type { Curve } from '../../../../shared/curve/curve.ts';
import { InputError } from '../../../../shared/errors.ts';
import { extensionOf } from '../../../../shared/formats/file-names.ts';
import { mean, quantile, range, roundTo } from '../../../../shared/numbers.ts';
import { writeFileAtomically } from '../../../files/user-files.ts';
import { type CurveOptions, curveOfSong, mappingOption, rangeOption } from '../curve-options.ts';
import { example, jsonOption, outputOption } from '../options.ts';
import { printJson, printNote } from '../output.ts';

interface Options extends CurveOptions {
  readonly output?: string;
  readonly json?: boolean;
}

const BARS = '▁▂▃▄▅▆▇█';
const CHART_WIDTH = 72;

function asCsv({ unitSeconds, difficulty }: Curve): string {
  const lines = difficulty.map((value, index) => `${roundTo(index * unitSeconds, 4)},${value}\n`);
  return `seconds,difficulty\n${lines.join('')}`;
}

function writerFor(path: string): (curve: Curve) => string {
  const extension = extensionOf(path);
  if (extension === 'csv') return asCsv;
  if (extension === 'json' || extension === '') return (curve) => `${JSON.stringify(curve)}\n`;
  throw new InputError(`${path}: a curve is written as .json or .csv`);
}

function summary({ difficulty, durationSeconds }: Curve, output?: string): string {
  const [lowest, highest] = [quantile(difficulty, 0), quantile(difficulty, 1)];
  const step = difficulty.length / CHART_WIDTH;
  const chart = range(CHART_WIDTH).map((bar) => {
    const value = mean(difficulty.slice(Math.floor(bar * step), Math.ceil((bar + 1) * step)));
    return BARS[Math.round((value / Math.max(highest, 0.5)) * (BARS.length - 1))];
  });
  const figures = `from ${lowest.toFixed(2)} to ${highest.toFixed(2)}, ${mean(difficulty).toFixed(2)} on average`;
  return `${chart.join('')}\n${output === undefined ? '' : `${output}: `}${durationSeconds.toFixed(1)} s, difficulty ${figures}`;
}

export function addCurveCommand(program: Command): void {
  program
    .command('curve')
    .description("turn a song's loudness into a difficulty curve")
    .argument('<song>', 'a WAV, MP3, FLAC, Ogg Vorbis, Opus or AIFF file, or an M4A if ffmpeg is on PATH')
    .addOption(mappingOption())
    .addOption(rangeOption())
    .addOption(outputOption())
    .addOption(jsonOption())
    .addHelpText('after', example('curve song.mp3 --range 0.1,0.5 -o curve.json'))
    .action(async (song: string, options: Options) => {
      const { output, json } = options;
      const write = output === undefined ? undefined : writerFor(output);
      const { curve, notes } = await curveOfSong(song, options);
      if (output !== undefined && write) await writeFileAtomically(output, write(curve));
      notes.forEach(printNote);
      if (json) printJson(curve);
      else if (output !== '/dev/stdout') console.log(summary(curve, output));
    });
}
