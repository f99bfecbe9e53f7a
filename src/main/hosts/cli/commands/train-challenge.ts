import { type Command, Option } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import { LEARNERS } from '../../../../shared/training/subjects.ts';
import { CHALLENGE_PARTS, type ChallengePart } from '../../../generators/challenge/parts.ts';
import {
  addTrainingCommand,
  type CorpusFlags,
  corpusOption,
  readCorpusWithNotes,
  tileOption,
} from '../training-command.ts';

export function addTrainChallengeCommand(train: Command): void {
  addTrainingCommand<Partial<CorpusFlags> & { readonly part?: ChallengePart }>(train, {
    name: 'challenge',
    description: 'the CGAN of challenge levels and then its policy; with no corpus, from the starter levels',
    example: 'train challenge --corpus my-levels -o my-models --minutes 5',
    learners: LEARNERS.challenge,
    options: [
      corpusOption().makeOptionMandatory(false),
      tileOption(),
      new Option('--part <name>', 'train this part alone').choices(CHALLENGE_PARTS),
    ],
    async train(options, { corpus, tile, part }) {
      const isPolicy = part !== undefined && part !== 'cgan';
      if (isPolicy && corpus !== undefined) {
        throw new InputError(`--part ${part} learns from the CGAN, so leave out --corpus`);
      }
      const { challengeParts } = await import('../../../generators/challenge/train.ts');
      const { trainInTurn } = await import('../../../learning/training-options.ts');
      const levels = corpus === undefined ? undefined : await readCorpusWithNotes({ corpus, tile });
      const [gan, policy] = challengeParts(levels, isPolicy ? part : 'td3');
      return part === undefined ? trainInTurn([gan, policy], options) : (isPolicy ? policy : gan).train(options);
    },
  });
}
