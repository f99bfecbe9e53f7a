import { TILE_SIZE } from './drawing.ts';
import { blankPicture, fillRect, type Picture } from './picture.ts';
import { scatter } from './tile-art.ts';

export const SKIES = {
  light: {
    bands: ['#a4d6f2', '#b0dcf4', '#bde2f4', '#cbe8f3', '#daeef0'],
    cloud: '#e6f4fa',
    far: '#bcdfe8',
    near: '#a8d3de',
  },
  dark: {
    bands: ['#232548', '#272950', '#2c2d58', '#323160', '#393567'],
    cloud: '#34376a',
    far: '#302e5d',
    near: '#292851',
  },
} as const;
export type Sky = keyof typeof SKIES;

const WIDTH = 48 * TILE_SIZE;
const BAR_WIDTH = 8;

const wave = (x: number, cycles: number, phase: number): number => Math.sin((2 * Math.PI * cycles * x) / WIDTH + phase);

function drawCloud(picture: Picture, x: number, y: number, colour: string): void {
  for (const [left, top, width] of [
    [14, 0, 14],
    [6, 4, 34],
    [0, 8, 52],
  ]) {
    fillRect(picture, { x: x + left + 1, y: y + top, width: width - 2, height: 6 }, colour);
    fillRect(picture, { x: x + left, y: y + top + 1, width, height: 4 }, colour);
  }
}

/** The sky behind a platformer level, with hills like the bars of a spectrum. It repeats from side to side. */
export function backdrop(sky: Sky, height: number): Picture {
  const { bands, cloud, far, near } = SKIES[sky];
  const picture = blankPicture(WIDTH, height);
  bands.forEach((colour, band) => {
    fillRect(picture, { x: 0, y: Math.floor((height * band) / (bands.length + 1)), width: WIDTH, height }, colour);
  });
  for (let index = 0; index < 5; index++) {
    drawCloud(picture, index * 150 + scatter(1, index, 70), 10 + scatter(2, index, 64), cloud);
  }
  for (let x = 0; x < WIDTH; x += BAR_WIDTH) {
    const top = height - Math.round(78 + 22 * wave(x, 3, 1) + 12 * wave(x, 7, 0) + scatter(3, x, 10));
    fillRect(picture, { x: x + 1, y: top - 1, width: BAR_WIDTH - 3, height }, far);
    fillRect(picture, { x, y: top, width: BAR_WIDTH - 1, height }, far);
  }
  for (let x = 0; x < WIDTH; x++) {
    const top = height - Math.round(44 + 12 * wave(x, 4, 2) + 6 * wave(x, 9, 0));
    fillRect(picture, { x, y: top, width: 1, height }, near);
  }
  return picture;
}
