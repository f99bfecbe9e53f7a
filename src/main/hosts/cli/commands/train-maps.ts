import { type Command, Option } from 'commander';
import { HIGHEST_JUMP } from '../../../../shared/maps/games.ts';
import type { MapTraining } from '../../../generators/maps/training/train-folder.ts';
import { paperDataOptions } from '../map-options.ts';
import { wholeNumberBetween } from '../options.ts';
import { addTrainingCommand, corpusOption, fromOption, tileOption } from '../training-command.ts';

export function addTrainMapsCommand(train: Command): void {
  const forVglc = [
    ...paperDataOptions(),
    new Option('--also <folder...>', 'more games to learn beside those of the VGLC, each with its legend'),
    new Option('--latents <n>', 'the latent size (default: 16)').argParser(wholeNumberBetween(4, 32)),
  ];
  const forOwnGame = [
    new Option('--legend <file>', "a VGLC legend (default: the folder's JSON file)"),
    new Option('--game <name>', "what blend's --games will call it (default: from the folder's name)"),
    new Option('--overhead', 'it is seen from above, so the player walks and never falls'),
    new Option('--jump <tiles>', 'how high the player jumps (default: 3)').argParser(
      wholeNumberBetween(0, HIGHEST_JUMP),
    ),
    tileOption(),
    fromOption('shipped'),
  ];
  const vglcNames = forVglc.map((option) => option.attributeName());
  addTrainingCommand<MapTraining>(train, {
    name: 'maps',
    description: "the rooms of maps: the VGLC's games from nothing, or a folder of your own as one more game",
    example: 'train maps --corpus my-levels --legend tiles.json --game caves -o my-models --minutes 3',
    learners: ['maps'],
    options: [
      corpusOption(),
      ...forVglc.map((option) => option.helpGroup('With a clone of the VGLC:')),
      ...forOwnGame.map((option) => option.conflicts(vglcNames).helpGroup('With a folder of your own:')),
    ],
    adapts: async () => true,
    async train(options, flags) {
      const { trainFromFolder } = await import('../../../generators/maps/training/train-folder.ts');
      return trainFromFolder(flags, options);
    },
  });
}
