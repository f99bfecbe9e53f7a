import { BLANK, figure, over, standing } from '../drawing.ts';
import { heroFrames } from '../platformer/hero.ts';

export const HERO = standing(heroFrames('small', 'idle')[0]);

export const SLIME = standing(
  figure(`
    ....zzzx....
    ..zzwzxxxx..
    .zzxxxxxxxv.
    .zxkkxxkkxv.
    zxxwkxxkwxxv
    xxxwwxxwwxxv
    xxxxxxxxxxvv
    xxxxkkkkxvvv
    .vvvvvvvvvv.`),
);

export const BAT = over(
  BLANK,
  figure(`
    o....o..o....o
    oo...orrr...or
    orr.orrrrr.rrm
    rrrrrckrkcrrrm
    rrmrrccrccrmrm
    rm.mrrrrrrm.mm
    m...mwmmwm...m
    .....mmmm.....`),
);

export const ROBOT = standing(
  figure(`
    .....yy.....
    .....ss.....
    ..oooorrrr..
    ..okkkkkkm..
    ..okckkckm..
    ..rkkkkkkm..
    ..rrrrmmmm..
    .llsorrmsll.
    .ls.orrm.ls.
    .ss.rrmm.ss.
    ....s..s....
    ...ll..ll...`),
);

export const TURRET = standing(
  figure(`
    .......oorr...
    .....oorrrrr..
    llllsorrckrrm.
    ssssdorrccrrm.
    dddddrrrrrrmm.
    .....rrrrrmmm.
    ......mmmmmm..
    .......sd.....
    ....llllssss..
    ...sssssddddd.`),
);

export const SPIKES = standing(
  figure(`
    ..w....w....w.
    ..w....w....w.
    .wls..wls..wls
    .wls..wls..wls
    .wls..wls..wls
    wllsdwllsdwlls
    wllsdwllsdwlls
    rrrrrrrrrrrrrr
    mmmmmmmmmmmmmm`),
);

export const THORNS = standing(
  figure(`
    ..o.......o...
    ..r...o...r...
    o.rr..r..rr..o
    rrmr.orr.rm.rr
    .rmmrrmmrmmrr.
    ..mm.rm.mm.m..
    orrmrmmrrmmrro
    .mmmm.mmm.mmm.
    ..mmmmmmmmmm..`),
);

export const GOLD = standing(
  figure(`
    ....cccc....
    ...cyyyya...
    ...yyyaaa...
    .cccc..cccc.
    cyyyyacyyyya
    yyyaaayyyaaa`),
);

export const GEM = over(
  BLANK,
  figure(`
    ..wwtttt..
    .wtwttbtb.
    wttwttbbtb
    bbbttttiii
    .bbtttbii.
    ..bbttii..
    ...btii...
    ....bi....`),
);

export const BATTERY = over(
  BLANK,
  figure(`
    ...ll...
    lllllsss
    hggggcgf
    hgggccgf
    hggccggf
    hgccccgf
    hggccggf
    hgccgggf
    hgcggggf
    lllllsss`),
);

export const SMALL_BATTERY = over(BLANK, figure('.ll. llss hggf hccf hggf llss'));
export const SMALL_HEART = over(BLANK, figure('.o.r. oprrm orrrm .rrm. ..m..'));

export const HOVER_PLATFORM = over(
  BLANK,
  figure('wwwwwwwwwwwwww yykkyykkyykkyy ykkyykkyykkyya ssssssssssssdd ..tt......tt.. ..b........b..'),
  0,
  0,
);

export const VINE = over(
  BLANK,
  ['.g..', '.gh.', 'hg..', '.f..', '.gh.', '.g..', 'hf..', '.g..', '.gh.', '..g.', '..h.'],
  6,
  0,
);
