import type { Command } from 'commander';
import { findProblems, PROBLEM_NAMES, type Problem } from '../../../../shared/level/problems.ts';
import { roundTo } from '../../../../shared/numbers.ts';
import type { Verdict } from '../../../playtest/solver.ts';
import { example, jsonOption, wholeNumberBetween } from '../options.ts';
import { clearProgress, printJson, showProgress } from '../output.ts';
import { readPlatformerRows } from '../platformer-level.ts';

interface Options {
  readonly budget?: number;
  readonly json?: boolean;
}

interface Report {
  readonly file: string;
  readonly verdict: Verdict;
  readonly buttons: readonly string[];
  readonly furthestColumn: number;
  readonly problems: readonly Problem[];
  readonly milliseconds: number;
}

const PROBLEMS_SHOWN = 10;

function summary({ file, verdict, buttons, furthestColumn, problems }: Report): string {
  const outcome = {
    playable: `playable, in ${buttons.length} ticks`,
    unplayable: `unplayable, the player gets no further than column ${furthestColumn}`,
    unknown: `unknown, the search ran out at column ${furthestColumn}; a larger --budget may settle it`,
  }[verdict];
  const lines = problems
    .slice(0, PROBLEMS_SHOWN)
    .map(({ kind, row, column }) => `  row ${row}, column ${column}: ${PROBLEM_NAMES[kind].toLowerCase()}`);
  if (problems.length > PROBLEMS_SHOWN) lines.push(`  and ${problems.length - PROBLEMS_SHOWN} more; --json lists all`);
  return [`${file}: ${outcome}`, ...lines].join('\n');
}

function exitStatus(reports: readonly Report[]): number {
  if (reports.some(({ verdict }) => verdict === 'unplayable')) return 1;
  return reports.some(({ verdict }) => verdict === 'unknown') ? 3 : 0;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('find out whether platformer levels can be finished, and list what looks broken')
    .argument('<level...>', 'level files')
    .option('--budget <ticks>', 'the most ticks to simulate for each level', wholeNumberBetween(1, 1e10))
    .addOption(jsonOption())
    .addHelpText('after', '\nThe exit status is 1 if a level is unplayable, or else 3 if one is unknown.')
    .addHelpText('after', example('check levels/*.txt'))
    .action(async (files: string[], { budget, json }: Options) => {
      const { solve } = await import('../../../playtest/solver.ts');
      const levels = [];
      for (const file of files) levels.push({ file, rows: await readPlatformerRows(file) });
      const reports = levels.map(({ file, rows }): Report => {
        showProgress(`Checking ${file}`);
        const start = performance.now();
        const { verdict, buttons, furthestColumn, spot } = solve(rows, { budget });
        const milliseconds = roundTo(performance.now() - start, 2);
        const problems = findProblems(rows, verdict === 'unplayable' ? spot : undefined);
        return { file, verdict, buttons, furthestColumn, problems, milliseconds };
      });
      clearProgress();
      if (json) printJson(reports);
      else console.log(reports.map(summary).join('\n'));
      process.exitCode = exitStatus(reports);
    });
}
