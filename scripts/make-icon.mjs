// Draws assets/icon.png from the platformer's own tiles: ground that rises and falls like a song, under a note.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from './project.mjs';

const outfile = join(root, 'node_modules/.cache/icon/art.mjs');
const modules = ['art/atlas', 'art/picture', 'art/sprites', 'formats/png'];
const contents = modules.map((name) => `export * from './src/shared/${name}.ts';`).join('\n');
await build({ stdin: { contents, resolveDir: root }, outfile, bundle: true, format: 'esm' });
const art = await import(pathToFileURL(outfile).href);

const BAR_TOPS = [33, 38, 22];
const BAR = ['---', '-X-', '-X-', '-X-'];
const SKY = ['#4b3aa8', '#5a47c4', '#6b58de', '#7c6bf5', '#9582f7', '#b39af5'];
const [PIXELS, SCALE, SIZE, RADIUS] = [48, 18, 1024, 190];

const scene = art.blankPicture(PIXELS, PIXELS);
SKY.forEach((colour, band) => {
  art.fillRect(scene, { x: 0, y: band * 7, width: PIXELS, height: PIXELS }, colour);
});
const atlas = art.tileAtlas('mario');
BAR_TOPS.forEach((top, bar) => {
  for (const row of [1, 2]) {
    art.drawPicture(scene, atlas.picture, bar * 16, top + (row - 1) * 16, art.cellRect(atlas.cellAt(BAR, row, 1)));
  }
});
const note = art.spriteFrame('coin', 0);
const large = art.blankPicture(note.width * 2, note.height * 2);
const sheet = art.spriteSheet().picture;
for (let y = 0; y < large.height; y++) {
  for (let x = 0; x < large.width; x++) {
    art.drawPicture(large, sheet, x, y, { x: note.x + (x >> 1), y: note.y + (y >> 1), width: 1, height: 1 });
  }
}
art.drawPicture(scene, large, 9, 4);

const icon = art.blankPicture(SIZE, SIZE);
const side = PIXELS * SCALE;
const margin = (SIZE - side) / 2;
const pastCorner = (at) => Math.max(0, Math.abs(at + 0.5 - side / 2) - (side / 2 - RADIUS));
for (let y = 0; y < side; y++) {
  for (let x = 0; x < side; x++) {
    const from = (Math.floor(y / SCALE) * PIXELS + Math.floor(x / SCALE)) * 4;
    const cover = RADIUS + 0.5 - Math.hypot(pastCorner(x), pastCorner(y));
    icon.data.set([...scene.data.subarray(from, from + 3), cover * 255], ((y + margin) * SIZE + x + margin) * 4);
  }
}
writeFileSync(join(root, 'assets/icon.png'), art.encodePng(icon));
