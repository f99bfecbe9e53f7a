import { InvalidArgumentError, Option } from 'commander';
import { orderFault } from '../../../shared/games/rpg/document.ts';
import { TERMS, type Terms, weightsSchema } from '../../../shared/games/rpg/evaluation.ts';
import { EVENT_COUNTS, type EventCount, type Structure, structureOfLayout } from '../../../shared/games/rpg/stage.ts';

export function eventsOption(): Option {
  return new Option('--events <9|12>', 'the length of a stage (default: 9)').argParser((text): EventCount => {
    const events = EVENT_COUNTS.find((count) => String(count) === text.trim());
    if (!events)
      throw new InvalidArgumentError('Give 9 or 12. `tilesong stage --layout` makes stages of other lengths.');
    return events;
  });
}

export function layoutOption(): Option {
  return new Option('--layout <letters>', 'other events: b for a battle and r for a recovery, ending with the boss')
    .conflicts('events')
    .argParser((text): Structure => {
      const layout = text.toLowerCase();
      if (!/^[br]*$/.test(layout)) throw new InvalidArgumentError('Give the letters b and r, as in bbrbbrb.');
      const fault = orderFault([...layout].map((letter) => ({ type: letter === 'b' ? 'battle' : 'recovery' })));
      if (fault) throw new InvalidArgumentError(`That makes no stage: ${fault}.`);
      return structureOfLayout(layout);
    });
}

export function weightsOption(): Option {
  return new Option(
    '--weights <list>',
    `weights of the score, as in toughFinish=0.3, of ${TERMS.join(', ')}`,
  ).argParser((text): Terms => {
    const pairs = text.split(',').map((pair) => pair.split('=').map((part) => part.trim()));
    const unknown = pairs.find(([name]) => !TERMS.some((term) => term === name));
    if (unknown) throw new InvalidArgumentError(`There is no term "${unknown[0]}"; there are ${TERMS.join(', ')}.`);
    const result = weightsSchema.safeParse(
      Object.fromEntries(pairs.map(([name, value]) => [name, value ? Number(value) : null])),
    );
    if (result.success) return result.data;
    const [{ path, message }] = result.error.issues;
    throw new InvalidArgumentError(`For ${path.join('') || 'the score'}, ${message}.`);
  });
}
