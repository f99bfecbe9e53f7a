import { InvalidArgumentError, Option } from 'commander';
import type { Mix } from '../../../shared/level/map-document.ts';
import { sum } from '../../../shared/numbers.ts';
import { numberBetween } from './options.ts';

/** The data of the CVAE's paper that the VGLC lacks. */
export function paperDataOptions(): Option[] {
  return [
    new Option('--metroid <folder>', 'the Metroid maps, which the VGLC lacks'),
    new Option('--labels <folder>', "the authors' direction labels; without them sides are labelled from the tiles"),
  ];
}

/** Reads `zelda,metroid:0.3`. Games without a weight share what the others leave of 1. */
export function parseMix(text: string): Mix {
  const entries = text.split(',').map((entry) => {
    const [, game, weight] = /^\s*([^:\s]+)\s*(?::(.*))?$/.exec(entry) ?? [];
    if (!game) throw new InvalidArgumentError('Give games such as zelda,metroid:0.3.');
    return { game: game.toLowerCase(), weight: weight === undefined ? undefined : numberBetween(0, 1000)(weight) };
  });
  if (new Set(entries.map(({ game }) => game)).size < entries.length)
    throw new InvalidArgumentError('Name each game once.');
  const unweighted = entries.filter(({ weight }) => weight === undefined);
  const given = sum(entries.map(({ weight = 0 }) => weight));
  if (unweighted.length > 0 && given > 1 + Number.EPSILON) {
    throw new InvalidArgumentError(
      `The weights add up to more than 1, which leaves nothing for ${unweighted[0].game}.`,
    );
  }
  if (unweighted.length === 0 && given === 0) throw new InvalidArgumentError('Give some game a weight above 0.');
  return entries.map(({ game, weight = Math.max(0, 1 - given) / unweighted.length }) => ({ game, weight }));
}
