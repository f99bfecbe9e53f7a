/** RGBA pixels, row by row: `new ImageData(data, width, height)` shows them. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
}

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function blankPicture(width: number, height: number): Picture {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** Fills with a colour written as `#rrggbb`. */
export function fillRect(picture: Picture, { x, y, width, height }: Rect, colour: string): void {
  const rgb = Number.parseInt(colour.slice(1), 16);
  const [pixel] = new Uint32Array(Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 255).buffer);
  const pixels = new Uint32Array(picture.data.buffer);
  const [left, right] = [Math.max(0, x), Math.min(picture.width, x + width)];
  for (let row = Math.max(0, y); row < Math.min(picture.height, y + height); row++) {
    pixels.fill(pixel, row * picture.width + left, row * picture.width + Math.max(left, right));
  }
}

/** Copies the pixels of `area` that are not clear. Our art has no half-clear pixels, so nothing is blended. */
export function drawPicture(
  target: Picture,
  source: Picture,
  x: number,
  y: number,
  area: Rect = { x: 0, y: 0, width: source.width, height: source.height },
): void {
  const [to, from] = [new Uint32Array(target.data.buffer), new Uint32Array(source.data.buffer)];
  const [left, right] = [Math.max(0, -x), Math.min(area.width, target.width - x)];
  for (let row = Math.max(0, -y); row < Math.min(area.height, target.height - y); row++) {
    for (let column = left; column < right; column++) {
      const pixel = from[(area.y + row) * source.width + area.x + column];
      if (pixel !== 0) to[(y + row) * target.width + x + column] = pixel;
    }
  }
}

/** Keeps one pixel in every `factor`, across and down. */
export function shrunk(picture: Picture, factor: number): Picture {
  const small = blankPicture(picture.width / factor, picture.height / factor);
  const [to, from] = [new Uint32Array(small.data.buffer), new Uint32Array(picture.data.buffer)];
  const middle = (picture.width + 1) * Math.floor(factor / 2);
  for (let at = 0; at < to.length; at++) {
    to[at] = from[middle + factor * (Math.floor(at / small.width) * picture.width + (at % small.width))];
  }
  return small;
}
