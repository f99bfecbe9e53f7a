import { randomInt } from 'node:crypto';
import { InvalidArgumentError, Option } from 'commander';
import { METHODS, type Method } from '../../../shared/level/generated-level.ts';
import { SLOWEST_PACE } from '../../../shared/my-pace.ts';
import { PLAYER_NAMES, PLAYER_PACES, type Player, type PlayerName } from '../../../shared/players.ts';
import { readMyPace } from '../../files/my-pace.ts';
import { modelsFolderFor } from '../../files/pack-folders.ts';

/** The options that every generator takes. */
export interface GeneratorFlags {
  readonly method: Method;
  readonly seed: number;
  readonly models?: string;
  readonly output?: string;
  readonly json?: boolean;
}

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

/** An option parser for `MIN,MAX`. */
export function pairUpTo(highest: number): (text: string) => readonly [number, number] {
  return (text) => {
    const values = text.split(',').map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
    const [low, high] = values;
    if (values.length !== 2 || !(low >= 0 && low <= high && high <= highest)) {
      throw new InvalidArgumentError(`Give two numbers from 0 to ${highest}, the lower first, such as 0.1,0.5.`);
    }
    return [low, high];
  };
}

/** An option parser for a list of names with commas between them. */
export function someOf<Name extends string>(names: readonly Name[]): (text: string) => Name[] {
  return (text) => {
    const given = text.split(',').map((name) => name.trim());
    if (!given.every((name) => names.includes(name as Name))) {
      throw new InvalidArgumentError(`Give any of ${names.join(', ')}, with commas between.`);
    }
    return names.filter((name) => given.includes(name));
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
  return new Option(
    '--models <folder>',
    'a folder made by `tilesong train`, or the name of a pack, in place of the shipped models',
  ).argParser(modelsFolderFor);
}

/** The text that ends a command's help: `command.addHelpText('after', example('curve song.mp3'))`. */
export function example(commandLine: string): string {
  return `\nExample:\n  tilesong ${commandLine}`;
}

function myPlayer(): Player {
  const pace = readMyPace();
  if (pace === null) throw new InvalidArgumentError('Your pace is not known yet: play a level in the window first.');
  return { pace };
}

export function playerOption(purpose = 'whose pace to build for'): Option {
  const names = PLAYER_NAMES.map((name) => `${name} (${PLAYER_PACES[name]} s)`).join(', ');
  return new Option('--player <name>', `${purpose}: ${names}, me (your own), or any seconds per 28 columns`).argParser(
    (text): Player => {
      if (PLAYER_NAMES.includes(text as PlayerName)) return text as PlayerName;
      if (text === 'me') return myPlayer();
      const [fastest, slowest] = [PLAYER_PACES.speedrunner, SLOWEST_PACE];
      if (Number(text) >= fastest && Number(text) <= slowest) return { pace: Number(text) };
      throw new InvalidArgumentError(
        `Give one of ${PLAYER_NAMES.join(', ')}, me, or seconds from ${fastest} to ${slowest}.`,
      );
    },
  );
}

export function segmentsOption(description: string): Option {
  return new Option('--segments <n>', description).argParser(wholeNumberBetween(1, 1_000_000));
}
