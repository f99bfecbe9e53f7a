import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { shippedFile } from '../../files/locations.ts';
import { addAlternativesCommand } from './commands/alternatives.ts';
import { addBlendCommand } from './commands/blend.ts';
import { addChallengeCommand } from './commands/challenge.ts';
import { addCheckCommand } from './commands/check.ts';
import { addConvertCommand } from './commands/convert.ts';
import { addCurveCommand } from './commands/curve.ts';
import { addEndlessCommand } from './commands/endless.ts';
import { addEvaluateCommand } from './commands/evaluate.ts';
import { addGenerateCommand } from './commands/generate.ts';
import { addOpenCommand } from './commands/open.ts';
import { addPacksCommand } from './commands/packs.ts';
import { addPlaytestCommand } from './commands/playtest.ts';
import { addRegenerateCommand } from './commands/regenerate.ts';
import { addReplayCommand } from './commands/replay.ts';
import { addRunnerCommand } from './commands/runner.ts';
import { addStageCommand } from './commands/stage.ts';
import { addTrainCommand } from './commands/train.ts';
import { example } from './options.ts';

/** Commands import their heavy modules inside their actions, so that `--help` and light commands start at once. */
export function createProgram(): Command {
  const { version, description }: { version: string; description: string } = JSON.parse(
    readFileSync(shippedFile('package.json'), 'utf8'),
  );
  const program = new Command('tilesong')
    .description(description)
    .version(version)
    .addHelpText('after', example('generate song.mp3 -o level.tilesong\n  tilesong open level.tilesong'))
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `tilesong: ${text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')}\n`,
        ),
    });

  addOpenCommand(program);
  addCurveCommand(program);
  addGenerateCommand(program);
  addRegenerateCommand(program);
  addAlternativesCommand(program);
  addEndlessCommand(program);
  addCheckCommand(program);
  addReplayCommand(program);
  addPlaytestCommand(program);
  addConvertCommand(program);
  addRunnerCommand(program);
  addBlendCommand(program);
  addChallengeCommand(program);
  addStageCommand(program);
  addTrainCommand(program);
  addPacksCommand(program);
  addEvaluateCommand(program);
  return program;
}
