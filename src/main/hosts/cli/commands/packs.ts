import type { Command } from 'commander';
import { packsFolder } from '../../../files/pack-folders.ts';
import { example, jsonOption } from '../options.ts';
import { printJson, printNote } from '../output.ts';

async function showPacks({ add, json }: { readonly add?: string; readonly json?: boolean }): Promise<void> {
  const { listPacks } = await import('../../../generators/training/packs.ts');
  if (add !== undefined) {
    const { addPack } = await import('../../../generators/training/add-pack.ts');
    printNote(`Added ${add} as the pack "${await addPack(add)}".`);
  }
  const packs = await listPacks();
  if (json) return printJson({ folder: packsFolder(), packs });
  console.log(`${packs.length === 0 ? 'There are no packs' : 'Packs'} in ${packsFolder()}`);
  for (const { name, cards, fault } of packs)
    console.log(`  ${name}: ${fault ?? cards.map((card) => card.name).join(', ')}`);
}

export function addPacksCommand(program: Command): void {
  program
    .command('packs')
    .description('list your packs of models, which the window offers and --models takes by name')
    .option('--add <folder>', "check a folder made by `tilesong train`, or a colleague's pack, and copy it in")
    .addOption(jsonOption())
    .addHelpText('after', example('packs'))
    .action(showPacks);
}
