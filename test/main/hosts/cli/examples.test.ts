import { writeFileSync } from 'node:fs';
import { createProgram } from '../../../../src/main/hosts/cli/program.ts';
import { tilesong } from '../../../support/cli.ts';
import { flat } from '../../../support/platformer-levels.ts';
import { scratchFolder } from '../../../support/scratch.ts';

const scratch = scratchFolder();
const withSubcommands = (command) => [command, ...command.commands.flatMap(withSubcommands)];
const titleOf = (command) => (command.parent ? `${titleOf(command.parent)} ${command.name()}` : command.name());

/** The words after `tilesong` in each line of the example. */
function examplesOf(command) {
  const parts = [];
  command.configureOutput({ writeOut: (text) => parts.push(text) }).outputHelp();
  const [, example = ''] = parts.join('').split('\nExample:');
  return [...example.matchAll(/^ {2}tilesong (.*?)(?: > .*)?$/gm)].map(([, line]) =>
    line.match(/'[^']*'|"[^"]*"|\S+/g).map((word) => word.replace(/^['"]|['"]$/g, '')),
  );
}

/** The command that some words would run. It throws as the command line would refuse them. */
async function commandRunBy(words) {
  const program = createProgram();
  let ran = '';
  for (const command of withSubcommands(program).filter(({ commands }) => commands.length === 0)) {
    command.action(() => {
      ran = titleOf(command);
    });
  }
  await program.parseAsync(words, { from: 'user' });
  return ran;
}

test.each(withSubcommands(createProgram()).map((command) => [titleOf(command), command]))(
  'the help of %s has an example of it that the command line takes',
  async (title, command) => {
    const ran = await Promise.all(examplesOf(command).map(commandRunBy));
    expect(ran.filter((each) => `${each} `.startsWith(`${title} `))).not.toEqual([]);
  },
);

test("replay's example plays the route that check found", async () => {
  const [check, replay] = examplesOf(createProgram().commands.find((command) => command.name() === 'replay'));
  writeFileSync(scratch('level.txt'), flat(20).join('\n'));
  writeFileSync(scratch('route.json'), (await tilesong(check, { cwd: scratch() })).stdout);
  expect((await tilesong(replay, { cwd: scratch() })).stdout).toMatch(/^Won/);
});
