import type { Command } from 'commander';
import type { TickRecord } from '../../../../shared/games/platformer/replay.ts';
import { type Mode, TICK_SECONDS } from '../../../../shared/games/platformer/state.ts';
import { cellOf } from '../../../../shared/games/platformer/tiles.ts';
import { example, jsonOption, numberBetween, wholeNumberBetween } from '../options.ts';
import { printJson } from '../output.ts';
import { readPlatformerRows } from '../platformer-level.ts';

interface Options {
  readonly buttons: string;
  readonly mode: Mode;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

const OUTCOMES = { running: 'Still playing', win: 'Won', lose: 'Lost', timeout: 'Out of time' } as const;

function summary(ticks: readonly TickRecord[]): string {
  const last = ticks.at(-1);
  if (!last) return 'There are no buttons to play.';
  const time = `${ticks.length} ticks (${(ticks.length * TICK_SECONDS).toFixed(2)} s)`;
  return `${OUTCOMES[last.status]} after ${time}, at column ${cellOf(last.x)}.`;
}

export function addReplayCommand(program: Command): void {
  program
    .command('replay')
    .description('play a list of button presses on a platformer level')
    .argument('<level>', 'a level file')
    .requiredOption(
      '--buttons <file>',
      'a JSON array with one string per tick, each holding any of L R D S J; or the JSON of `check` or of a level',
    )
    .option('--mode <n>', 'start small (0), big (1) or with fire (2)', wholeNumberBetween(0, 2), 0)
    .option('--time-limit <seconds>', 'there is no limit unless one is given', numberBetween(0.001, 1e6))
    .addOption(jsonOption())
    .addHelpText(
      'after',
      example('check level.txt --json > route.json\n  tilesong replay level.txt --buttons route.json'),
    )
    .action(async (level: string, { buttons, mode, timeLimit, json }: Options) => {
      const { replay } = await import('../../../../shared/games/platformer/replay.ts');
      const { readButtonsFile } = await import('../../../files/buttons-file.ts');
      const rows = await readPlatformerRows(level);
      const ticks = replay(rows, await readButtonsFile(buttons), { mode, timeLimitSeconds: timeLimit });
      if (json) printJson({ ticks });
      else console.log(summary(ticks));
    });
}
