import { type Drawing, drawing, outlined, recoloured } from '../drawing.ts';

export const HERO_FORMS = ['small', 'big', 'fire'] as const;
export const HERO_POSES = ['idle', 'run', 'jump', 'duck', 'hurt'] as const;
export type HeroForm = (typeof HERO_FORMS)[number];
export type HeroPose = (typeof HERO_POSES)[number];

// A child in headphones and a hooded top, put together from a head, a body and legs.
const HEAD = drawing(`
  ....wwoo.o..
  ..owloooooo.
  .oowlooooooo
  .owwloopoopo
  .wttwppkppk.
  .wtbwppkppk.
  ..wwlpppppp.
  ....5ppprp..`);
const BLINK = HEAD.map((row, y) => (y === 4 ? row.replaceAll('k', 'p') : row));
const WINCE = [...HEAD.slice(0, 4), ...drawing('.wttwpkkpkk. .wtbwpppppp. ..wwlppmmpp. ....5ppmmp..')];

interface Parts {
  readonly rest: string;
  readonly swing: string;
  readonly raised: string;
  readonly stand: string;
  readonly stride: string;
  readonly pass: string;
  readonly tuck: string;
}

const SMALL: Parts = {
  rest: '...hgggggf.. ..hgfggggf.. ..ppfgggffp.',
  swing: '..hhgggggf.. .pgfgggggfpp .p.ggggfff..',
  raised: 'pphhgggggfpp ...ggggggf.. ...ggggfff..',
  stand: '....dd.dd... ....www.www.',
  stride: '.wwdd...dd.. .w......www.',
  pass: '.....ddd.... .....wwww...',
  tuck: '..wddd.ddww. ..ww........',
};

const BIG: Parts = {
  rest: `..hhhggggf.. ..hggggwgwf. .hggfggwgwf. .hggfgggggf. .hggfgggggf. .gggfggfffgf .pppfggggffp .pp.ffffff.p`,
  swing: `..hhhggggf.. .hhggggwgwf. hggfgggwgwf. hgffgggggggp ppffgggggfpp pp.gggfffg.. ...ggggggf.. ...fffffff..`,
  raised: `pphhhggggfpp hgggggwgwfgf .ggggggwgwf. ...gggggggf. ...ggggggf.. ...gggfffg.. ...ggggggf.. ...fffffff..`,
  stand: '...sdddddd.. ...sdd.sdd.. ...sdd.sdd.. ...sdn.sdn.. ...sdn.sdn.. ...www.www.. ...llll.llll',
  stride: '...sdddddd.. ..sddd.sddd. .sddd...sdd. wwdn....sdn. wwn.....sdn. wl......wwww l.......llll',
  pass: '...sdddddd.. ....sddddd.. ....sdddddd. ...wwsddn... ...wlsdn.... .....wwww... .....llll...',
  tuck: '...sddddddd. ..sddd.sdddd .sddd....sdn wwdn.....www wwn......lll wl.......... ............',
};

export function heroFrames(form: HeroForm, pose: HeroPose): Drawing[] {
  const { rest, swing, raised, stand, stride, pass, tuck } = form === 'small' ? SMALL : BIG;
  const frame = (head: Drawing, below: string): Drawing => {
    const art = outlined([...head, ...drawing(below)]);
    return form === 'fire' ? recoloured(art, 'fghotb', 'vxzyor') : art;
  };
  const idle = frame(HEAD, `${rest} ${stand}`);
  const [leap, step] = [frame(HEAD, `${swing} ${stride}`), frame(HEAD, `${rest} ${pass}`)];
  return {
    idle: [idle, idle, idle, idle, idle, frame(BLINK, `${rest} ${stand}`)],
    run: [leap, step, frame(HEAD, `${rest} ${stride}`), step],
    jump: [frame(HEAD, `${raised} ${tuck}`)],
    duck: [frame(BLINK, '..hgggggggp. ..wwwffwww..')],
    hurt: [frame(WINCE, `${raised} ${stride}`)],
  }[pose];
}
