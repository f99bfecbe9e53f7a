import { randomInt } from 'node:crypto';
import { InvalidArgumentError, Option } from 'commander';
import { METHODS } from '../../../shared/level/generated-level.ts';

/** An option parser for a number within bounds. */
export function numberBetween(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text);
    if (!(value >= low && value <= high)) throw new InvalidArgumentError(`Give a number from ${low} to ${high}.`);
    return value;
  };
}

export function wholeNumberBetween(low: number, high: number): (text: string) => number {
  return (text) => {
    const value = /^[+-]?\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
    if (!(value >= low && value <= high)) throw new InvalidArgumentError(`Give a whole number from ${low} to ${high}.`);
    return value;
  };
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON value and nothing else');
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the same seed gives the same result')
    .argParser(wholeNumberBetween(0, Number.MAX_SAFE_INTEGER))
    .default(randomInt(1_000_000), 'a new one each time');
}

export function methodOption(): Option {
  return new Option('--method <name>', 'our best method, or the published one').choices(METHODS).default('studio');
}

export function outputOption(): Option {
  return new Option('-o, --output <file>', 'the file to write; its extension picks the format');
}

export function modelsOption(): Option {
  return new Option('--models <folder>', 'models made by `tilesong train`, in place of the shipped ones');
}

/** The text that ends a command's help: `command.addHelpText('after', example('curve song.mp3'))`. */
export function example(commandLine: string): string {
  return `\nExample:\n  tilesong ${commandLine}`;
}
