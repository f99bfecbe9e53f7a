import type { Command } from 'commander';
import { roundTo } from '../../../../shared/numbers.ts';
import type { PlaytestResult } from '../../../playtest/tester.ts';
import { example, jsonOption, seedOption, wholeNumberBetween } from '../options.ts';
import { formatTable, printJson, printNote } from '../output.ts';
import { readPlatformerRows } from '../platformer-level.ts';

interface Options {
  readonly trials: number;
  readonly seed: number;
  readonly json?: boolean;
}

const DANGERS_SHOWN = 10;

function summary(
  { damage, enemyDamage, holeDamage, dangers }: PlaytestResult,
  trials: number,
  holeWeight: number,
): string {
  const parts = `${enemyDamage.toFixed(2)} hits by enemies, and ${holeDamage.toFixed(2)} falls that count ${holeWeight} each`;
  const headline = `Damage ${damage.toFixed(2)} per trial: ${parts}.`;
  if (dangers.length === 0) return headline;
  const worst = dangers.toSorted((a, b) => b.count - a.count).slice(0, DANGERS_SHOWN);
  const table = worst.map(({ kind, row, column, count }) => [kind, `${row}`, `${column}`, `${count}`]);
  return `${headline}\n\n${formatTable([['Worst spots', 'row', 'column', `times in ${trials}`], ...table])}`;
}

export function addPlaytestCommand(program: Command): void {
  program
    .command('playtest')
    .description('find where a player whose timing slips would get hurt in a platformer level')
    .argument('<level>', 'a level file')
    .option('--trials <n>', 'how many times to play it', wholeNumberBetween(1, 10_000), 10)
    .addOption(seedOption().default(0))
    .addOption(jsonOption())
    .addHelpText('after', example('playtest level.txt --trials 50'))
    .action(async (level: string, { trials, seed, json }: Options) => {
      const { HOLE_WEIGHT, playtest } = await import('../../../playtest/tester.ts');
      const result = playtest(await readPlatformerRows(level), { trials, seed });
      const { dangers, verdict, spot } = result;
      if (verdict !== 'playable') {
        printNote(`${level}: no way was found past column ${spot.column}, so the rest was not tested.`);
      }
      const [damage, enemyDamage, holeDamage] = [result.damage, result.enemyDamage, result.holeDamage].map((value) =>
        roundTo(value, 4),
      );
      if (json) printJson({ damage, enemyDamage, holeDamage, dangers, verdict });
      else console.log(summary(result, trials, HOLE_WEIGHT));
    });
}
