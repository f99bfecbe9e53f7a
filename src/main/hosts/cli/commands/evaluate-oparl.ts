import type { Command } from 'commander';
import type { Method } from '../../../../shared/level/generated-level.ts';
import { shippedFile } from '../../../files/locations.ts';
import type { RewardRow } from '../../../generators/platformer/compare-rewards.ts';
import type { OparlEvaluation } from '../../../generators/platformer/evaluate.ts';
import { type Column, comparison } from '../comparison.ts';
import { example, jsonOption, modelsOption, seedOption, wholeNumberBetween } from '../options.ts';
import { clearProgress, printJson, printNote, showProgress } from '../output.ts';
import { readCorpusWithNotes, workersOption } from '../training-command.ts';

interface Flags {
  readonly curves?: readonly string[];
  readonly songs?: readonly string[];
  readonly corpus?: string;
  readonly runs: number;
  readonly rewardSteps: number;
  readonly workers: number;
  readonly seed: number;
  readonly models?: string;
  readonly json?: boolean;
}

const FUN: Column = ['funDistance', 'fun distance', 4];
const UNPLAYABLE: Column = ['unplayable', 'unplayable', '%'];
const ERROR: Column = ['error', '1 - C', 4];
const OVERALL: Column = ['overall', 'overall', 4];
const FLOOR: Column = ['floor', 'floor', 4];
const DIV: Column = ['diversity', 'Div', 3];
const CHANGED: Column = ['tilesChanged', 'tiles mended', '%'];
const FINISHED: Column = ['finished', 'finished', '%'];
const LOOKS: Column[] = [
  ['repeats', 'repeats', '%'],
  ['copies', 'copies', '%'],
  ['floatingEnemies', 'floating', '%'],
  ['halfPipes', 'half pipes', 0],
  ['oddSpots', 'odd spots', '%'],
];

function report({ published, training, online, players, halvedPace }: OparlEvaluation): string {
  const byPlayer = (method: Method): Record<string, object> =>
    Object.fromEntries(players.map((row) => [`${row.curve}, ${row.player}`, row[method]]));
  return [
    comparison('Table I, in the training environment', [FUN, UNPLAYABLE, ERROR], {
      published: published.training,
      'our designer': training.designer,
      'random latents': training.randomLatents,
    }),
    comparison(
      `Table I, online: ${players[0].curve}, 50 segments, speedrunner (published: Ginseng)`,
      [FUN, UNPLAYABLE, ['inner', 'inner', 4], ['outer', 'outer', 4], OVERALL, FLOOR, DIV, CHANGED, FINISHED],
      {
        published: published.online,
        paper: online.paper,
        'paper, random latents': online.paperRandomLatents,
        studio: online.studio,
        'studio, random latents': online.studioRandomLatents,
      },
    ),
    comparison('Figure 6: paper, on whole songs', [OVERALL, FUN, DIV, FINISHED], byPlayer('paper')),
    comparison(
      'studio, on whole songs',
      [OVERALL, FLOOR, FUN, DIV, FINISHED, ...LOOKS, CHANGED, ['pace', 'pace', 2]],
      byPlayer('studio'),
    ),
    comparison(
      'Overall error for a player who halves its pace in mid-song',
      [
        ['live', 'live', 4],
        ['inAdvance', 'made in advance', 4],
      ],
      Object.fromEntries(halvedPace.map((row) => [row.curve, row])),
    ),
  ].join('\n');
}

function rewardsReport(rows: readonly RewardRow[], steps: number): string {
  const table = (half: 'training' | 'online'): Record<string, object> =>
    Object.fromEntries(
      rows.flatMap((row) => [
        [row.rewards, row[half]],
        [`${row.rewards}, published`, row.published[half]],
      ]),
    );
  const title = `Table I's seven rewards, after ${steps} steps of 100 segments each (published: 10,000)`;
  return [
    comparison(`${title}, in the training environment`, [FUN, UNPLAYABLE, ERROR], table('training')),
    comparison(`${title}, online`, [FUN, UNPLAYABLE, OVERALL, DIV], table('online')),
  ].join('\n');
}

export function addEvaluateOparlCommand(evaluate: Command): void {
  evaluate
    .command('oparl')
    .description("levels from music, against OPARL's Table I and Figure 6")
    .option('--curves <files...>', 'curves, or collections of them; the first is used for Table I')
    .option('--songs <files...>', 'songs to measure too (default, if there are no curves: the demo song)')
    .option('--corpus <folder>', 'a clone of the VGLC, for counting copies')
    .option('--runs <n>', "the runs behind Table I's row; the other rows get a tenth", wholeNumberBetween(2, 1000), 20)
    .option(
      '--reward-steps <n>',
      'the training of each of the seven designers; 0 skips them',
      wholeNumberBetween(0, 1e6),
      150,
    )
    .addOption(workersOption())
    .addOption(seedOption().default(1, '1'))
    .addOption(modelsOption())
    .addOption(jsonOption())
    .addHelpText('after', example('evaluate oparl --songs song.mp3 --runs 10'))
    .action(async (flags: Flags) => {
      const { readEvaluationCurves } = await import('../../../generators/platformer/evaluation-curves.ts');
      const { compareRewards } = await import('../../../generators/platformer/compare-rewards.ts');
      const { evaluateOparl } = await import('../../../generators/platformer/evaluate.ts');
      const { loadPlatformerModels } = await import('../../../generators/platformer/models.ts');
      const files = [...(flags.curves ?? []), ...(flags.songs ?? [])];
      if (files.length === 0) printNote("Measuring on the demo song; the paper's own curve, Ginseng, cannot ship.");
      const sources = files.length > 0 ? files : [shippedFile('assets', 'demo-song.ogg')];
      const curves = (await Promise.all(sources.map(readEvaluationCurves))).flat();
      const corpus =
        flags.corpus === undefined ? undefined : (await readCorpusWithNotes({ corpus: flags.corpus })).levels;
      const onStage = (name: string): void => showProgress(`Measuring: ${name}`);
      const evaluation = await evaluateOparl(await loadPlatformerModels(flags.models), {
        ...flags,
        curves,
        corpus,
        onStage,
      });
      const { rewardSteps: steps } = flags;
      const rewards = steps > 0 ? await compareRewards({ ...flags, steps, curve: curves[0][1], onStage }) : [];
      clearProgress();
      if (flags.json) printJson({ ...evaluation, rewardSteps: steps, rewards });
      else console.log([report(evaluation), ...(steps > 0 ? [rewardsReport(rewards, steps)] : [])].join('\n'));
    });
}
