import { type Command, Option } from 'commander';
import { InputError } from '../../../../shared/errors.ts';
import { CHALLENGE_PARTS, type ChallengePart } from '../../../generators/challenge/parts.ts';
import { addTrainingCommand, corpusOption } from '../training-command.ts';

/** The CGAN's share of `--minutes` when both parts are trained. */
const GAN_SHARE = 0.25;

export function addTrainChallengeCommand(train: Command): void {
  addTrainingCommand<{ readonly corpus?: string; readonly part?: ChallengePart }>(train, {
    name: 'challenge',
    description: 'the CGAN of challenge levels and then its policy; with no corpus, from the starter levels',
    example: 'train challenge --corpus my-levels -o my-models --minutes 5',
    options: [
      corpusOption().makeOptionMandatory(false),
      new Option('--part <name>', 'train this part alone').choices(CHALLENGE_PARTS),
    ],
    async train(options, { corpus, part }) {
      const { trainChallengePolicy } = await import('../../../generators/challenge/train-policy.ts');
      if (part !== undefined && part !== 'cgan') {
        if (corpus !== undefined) throw new InputError(`--part ${part} learns from the CGAN, so leave out --corpus`);
        return trainChallengePolicy(part, options);
      }
      const { readCorpus } = await import('../../../generators/segments/corpus.ts');
      const { trainPatternGan } = await import('../../../generators/challenge/train-gan.ts');
      const levels = corpus === undefined ? undefined : await readCorpus(corpus);
      for (const cause of levels?.skipped ?? []) options.onNote?.(`Skipped ${cause}`);
      if (part === 'cgan') return trainPatternGan(levels, options);
      const timed = (share: number): typeof options => ({
        ...options,
        minutes: options.minutes && share * options.minutes,
      });
      const parts = [
        await trainPatternGan(levels, timed(GAN_SHARE)),
        await trainChallengePolicy('td3', timed(1 - GAN_SHARE)),
      ];
      return { ...parts[1], parts };
    },
  });
}
