import { Option } from 'commander';

/** The data of the CVAE's paper that the VGLC lacks. */
export function paperDataOptions(): Option[] {
  return [
    new Option('--metroid <folder>', 'the Metroid maps, which the VGLC lacks'),
    new Option('--labels <folder>', "the authors' direction labels; without them sides are labelled from the tiles"),
  ];
}
