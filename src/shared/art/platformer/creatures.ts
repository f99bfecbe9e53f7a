import { type Drawing, drawing, figure, outlined, over, recoloured } from '../drawing.ts';

// Every creature faces right and has two steps to its walk.
const walking = (body: string, ...steps: readonly string[]): Drawing[] =>
  steps.map((feet) => figure(`${body} ${feet}`));

/** The walker is a cross little drum. */
export const DRUM = walking(
  `.5.........5..
   ..4.......4...
   .pppppppppppp.
   yyyyyyyyyyyaaa
   orrrrrrrrrrrmm
   orrkkrrrrrkkrm
   orrrwkkrkkwrrm
   orrrwwkrwwkrrm
   rrrrwwkrwwkrrm
   rrrrrrrrrrrrmm
   mrrrrrkkkrrmmm
   yyyyyyyyyyaaaa`,
  '..ll......ll.. .lll.......ll.',
  '....ll..ll.... ....lll.lll...',
);
export const FLAT_DRUM = figure('.pppppppppppp. yyyyyyyyyyyaaa orrkkrrrrkkrrm .yyyyyyyyaaaa.');

const COIL = drawing(`
  ...hhhg...
  .hhgggggg.
  .hgffffgg.
  hgfhhhgfgf
  hgfhffgfgf
  hgfhgfgfgf
  ggfgggffgf
  .ggfffggf.
  .gggggggf.
  ...ffff...`);

const SNAIL_BODY = `
  ..........w..w
  ..........k..k
  ..........5..5
  ..........5555
  ..........5p55
  ..........p555
  ..........p55m
  ..........p555
  ..........5554
  .........55554
  ........555554
  .5555555555544`;

/** The shelled enemies are snails, coiled like a horn. */
export const SNAIL = ['5544454445444.', '.544544454444.'].map((foot) =>
  over(outlined(drawing(`${SNAIL_BODY} ${foot}`)), outlined(COIL), 0, 1),
);

const turned = (art: Drawing): Drawing =>
  art.map((_, y) =>
    art
      .map((row) => row[y])
      .reverse()
      .join(''),
  );
export const SHELL = [COIL, turned(COIL), turned(turned(COIL)), turned(turned(turned(COIL)))].map(outlined);

export const reddened = (art: Drawing): Drawing => recoloured(art, 'fgh', 'mro');

/** The spiky one is a burst of static. */
export const STATIC = walking(
  `......w.......
   ..w...wl...w..
   ..wl.wwl..wl..
   ...wlzzxxwl...
   w..zzxxxxxx..w
   wwzxxxxxxxxvwl
   .lzxxkkxxkkvl.
   ..xxxckxxckv..
   wwxxxccxxccvwl
   .lxxxxxxxxvvl.
   ...vvvvvvvv...`,
  '...ll.....ll..',
  '.....ll.ll....',
);

export const WINGS = ['ww.... wwww.. lwwww. .lwwww ..llww', '...... ...www .wwwww wwwwll lll...'].map(figure);

const SNAKE_NECK = `
  ....fggc....
  ...fggc.....
  ..fggc......
  ..fggy......
  ..fggc......
  ...fggy.....
  ....fggc....
  .....fggy...
  .....fggc...
  .....fggy...
  ....fggc....
  ....fggy....`;

/** What lurks in a horn is a charmed snake. */
export const SNAKE = [
  '............ ...hhhhg.... ..hggwkgg... .hgggwkgggg. .ggggggggkg. .fgggkkkkk.. ..fggcccc... ...fggc.....',
  '...hhhhg.... ..hggwkgggg. .hgggwkggkg. .ggggkkwkw.. .fggkmm....r .fggkmrrrrr. ..fggcccc..r ...fggc.....',
].map((head) => figure(`${head} ${SNAKE_NECK}`));

/** A loudspeaker fires a blast of sound. */
export const BLAST = ['rop', 'opw'].map((ramp) =>
  recoloured(
    figure(`
      ........AAB...
      .........ABB..
      ....AB....ABC.
      .....AB...ABC.
      AB...ABC..ABCC
      ABC..ABC..ABCC
      ABC..ABC..ABCC
      AB...ABC..ABCC
      .....AB...ABC.
      ....AB....ABC.
      .........ABB..
      ........AAB...`),
    'ABC',
    ramp,
  ),
);
