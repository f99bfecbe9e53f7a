import { type Command, Option } from 'commander';
import type { CvaeEvaluation, EvaluationRequest } from '../../../generators/maps/evaluation/evaluate.ts';
import type { Spread } from '../../../generators/maps/evaluation/measures.ts';
import { paperDataOptions } from '../map-options.ts';
import { example, jsonOption, modelsOption, seedOption, wholeNumberBetween } from '../options.ts';
import { clearProgress, formatTable, printJson, printNote, showProgress } from '../output.ts';

const beside = (text: string, published?: number): string =>
  published === undefined ? text : `${text} (${published})`;
const share = (ours: number | null, published?: number): string =>
  ours === null ? '' : beside(ours.toFixed(1), published);
const spread = ({ mean, deviation }: Spread, published: number): string =>
  beside(`${mean.toFixed(2)} ± ${deviation.toFixed(2)}`, published);

function table(title: string, heads: readonly string[], rows: readonly (readonly string[])[]): string[] {
  return rows.length === 0 ? [] : [`${title}\n${formatTable([heads, ...rows])}`];
}

function gameTables({ games }: CvaeEvaluation): string[] {
  type Row = Omit<(typeof games)[number], 'published'> & { published: Readonly<Record<string, number>> };
  const rows = (cells: (game: Row) => string[]): string[][] => games.map((each) => [each.game, ...cells(each)]);
  return [
    ...table(
      'The corpus, and how often the tiles alone give the authors’ label',
      ['game', 'segments', 'density', 'symmetry', 'agreement'],
      rows(({ corpus: { segments, density, symmetry, labelAgreement, published } }) => [
        beside(String(segments), published.segments),
        spread(density, published.density),
        spread(symmetry, published.symmetry),
        share(labelAgreement),
      ]),
    ),
    ...table(
      'Table I: directions',
      ['game', 'exact IN', 'admissible IN', 'admissible OUT', 'exact by chance', 'admissible by chance', 'classifier'],
      rows((each) => [
        ...(['exactIn', 'admissibleIn', 'admissibleOut'] as const).map((name) =>
          share(each[name], each.published[name]),
        ),
        share(each.chance.exactIn),
        share(each.chance.admissibleIn),
        share(each.classifier, each.published.classifier),
      ]),
    ),
    ...table(
      'Tables IV and V: generated rooms, and the share that are novel',
      ['game', 'density', 'symmetry', 'novel IN', 'novel OUT', 'novel'],
      rows((each) => [
        ...(['density', 'symmetry'] as const).map((name) => spread(each[name], each.published[name])),
        ...(['novelIn', 'novelOut', 'novel'] as const).map((name) => share(each[name], each.published[name])),
      ]),
    ),
  ];
}

function blendTable({ games, classifier, labels, published }: CvaeEvaluation['blends'][number]): string[] {
  const theirs: Readonly<Record<string, readonly number[]>> = published;
  return table(
    `Table ${games.length === 2 ? 'II' : 'III'} and Figure 3: ${games.join(' + ')} (classifier ${share(classifier)})`,
    ['label', ...games, ...games.map((game) => `E-distance to ${game}`)],
    labels.map(({ label, shares, eDistances }) => [
      label,
      ...shares.map((ours, index) => share(ours, theirs[label][index])),
      ...eDistances.map((distance) => distance.toFixed(3)),
    ]),
  );
}

function report(evaluation: CvaeEvaluation): string {
  const checks = ['sidesRight', 'reachable', 'copies', 'repeats', 'labelsRight'] as const;
  return [
    `Latent size ${evaluation.latents}. Shares are in percent, and the paper's figures at size 16 are in brackets.\nIt shows E-distances only as a chart: each is least under its own game's label, but for Metroid + Mega Man.`,
    ...gameTables(evaluation),
    ...evaluation.blends.flatMap(blendTable),
    ...table(
      'Latent sizes, on Zelda alone, beside the paper at each size',
      ['size', 'exact', 'density', 'symmetry', 'novel'],
      evaluation.latentSizes.map(({ latents, exactIn, density, symmetry, novel, published }) => [
        String(latents),
        share(exactIn, published.exactIn),
        spread(density, published.density),
        spread(symmetry, published.symmetry),
        share(novel, published.novel),
      ]),
    ),
    ...table(
      'Rooms in maps of 12, by the studio method / by the paper method',
      ['games', 'sides right', 'reachable', 'copies', 'repeats', 'alone, 16 labels'],
      evaluation.maps.map(({ games, studio, paper }) => [
        games.join(' + '),
        ...checks.map((name) => `${share(studio[name])} / ${share(paper[name])}`),
      ]),
    ),
  ].join('\n\n');
}

export function addEvaluateCvaeCommand(evaluate: Command): void {
  const command = evaluate
    .command('cvae')
    .description('the rooms of maps: directions, blends, density, symmetry, novelty and reachability')
    .addOption(new Option('--corpus <folder>', 'a clone of the VGLC').makeOptionMandatory());
  for (const option of paperDataOptions()) command.addOption(option);
  command
    .option('--samples <n>', 'latent vectors for each game; the paper takes 1000', wholeNumberBetween(1, 10_000), 200)
    .option('--trees <n>', 'trees in each forest; the paper takes 1000', wholeNumberBetween(1, 1000), 100)
    .option('--maps <n>', 'maps of each game and blend', wholeNumberBetween(0, 10_000), 20)
    .option('--size-steps <n>', 'steps to train each latent size for; 0 skips them', wholeNumberBetween(0, 1e6), 600)
    .addOption(modelsOption())
    .addOption(seedOption().default(1, '1'))
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate cvae --corpus TheVGLC --metroid metroid-maps --labels direction-labels'))
    .action(async (flags: EvaluationRequest & { readonly json?: boolean }) => {
      const { evaluateCvae } = await import('../../../generators/maps/evaluation/evaluate.ts');
      const onProgress = (what: string): void => showProgress(`Evaluating: ${what}`);
      const evaluation = await evaluateCvae({ ...flags, onProgress }).finally(clearProgress);
      for (const game of evaluation.skipped) printNote(`Skipped ${game} and its blends: its levels were not given.`);
      if (flags.json) printJson(evaluation);
      else console.log(report(evaluation));
    });
}
