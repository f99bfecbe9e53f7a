import { type Drawing, figure, mirrored, recoloured } from '../drawing.ts';

const NOTE = figure(`
  ....cc...
  ....cyy..
  ....cyyy.
  ....ca.yy
  ....ca..y
  ....ca..a
  ....ca...
  .cccya...
  cwcyya...
  cyyyaa...
  .yaaa....`);

/** Coins are golden notes, with a glint. */
export const COIN: readonly Drawing[] = [NOTE, NOTE, NOTE, recoloured(NOTE, 'ayc', 'ycw')];

/** Makes the player big. */
export const RECORD = figure(`
  ....dddd....
  ..ddssnndd..
  .dslsnnnnnd.
  .dssnnnnnnd.
  dnsnnzznnnnd
  dnnnzxxxnnnd
  dnnnzxwxnnnd
  dnnnnxxnnsnd
  .dnnnnnnssd.
  .dnnnnnslsd.
  ..ddnnssdd..
  ....dddd....`);

/** Lets the player shoot. */
export const BOLT = figure(`
  ....wwccy.
  ...wccyy..
  ..wccyy...
  .wccyy....
  wccccccccy
  yyyyyccyy.
  ....ccyy..
  ...ccyy...
  ..ccyy....
  ..cyy.....
  .cy.......
  .y........`);

export const HEART = figure(`
  .ooo...rrr.
  owpor.rrrrm
  oporrrrrrrm
  orrrrrrrrrm
  .rrrrrrrrm.
  ..rrrrrrm..
  ...rrrrm...
  ....rrm....
  .....m.....`);

const SPARK = figure('..y... .ycyy. .cwwcy ycwwc. .yycy. ...y..');
export const SPARKS: readonly Drawing[] = [SPARK, mirrored(SPARK)];

export const SHARD = figure('tttb tbbi .bi.');

const POLE = 'ls..........';
export const FLAG_POLE = figure(Array(16).fill('ls').join(' ')).slice(1, -1);

/** A chequered pennant. */
export const FLAG = [
  'lswwnnww.... lswwnnwwnnww lsnnwwnnnnww lsnnwwnnwwnn lswwnnwwwwnn lswwnnwwnnww ls......nnww',
  'ls......nnww lswwnnwwnnww lswwnnwwwwnn lsnnwwnnwwnn lsnnwwnnnnww lswwnnwwnnww lswwnnww....',
].map((cloth) => figure(`cy.......... ya.......... ${cloth} ${`${POLE} `.repeat(5)}`));
