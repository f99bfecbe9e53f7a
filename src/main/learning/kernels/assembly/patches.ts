import { addInto } from './elementwise';

/**
 * Adds each window of the images to its row of `patches` (im2col), or each row back to its window (col2im).
 * Whichever is written starts from zero, which also serves as the padding.
 */
export function movePatches(
  images: u32,
  patches: u32,
  toImages: bool,
  batch: i32,
  height: i32,
  width: i32,
  channels: i32,
  outHeight: i32,
  outWidth: i32,
  kernelHeight: i32,
  kernelWidth: i32,
  strideY: i32,
  strideX: i32,
  padTop: i32,
  padLeft: i32,
): void {
  const lineBytes = kernelWidth * channels * 4;
  if (toImages) memory.fill(images, 0, batch * height * width * channels * 4);
  else memory.fill(patches, 0, batch * outHeight * outWidth * kernelHeight * lineBytes);
  for (let image = 0; image < batch; image++) {
    for (let position = 0; position < outHeight * outWidth; position++) {
      const top = (position / outWidth) * strideY - padTop;
      const left = (position % outWidth) * strideX - padLeft;
      const first = max(left, 0);
      const count = (min(left + kernelWidth, width) - first) * channels;
      for (let y = top; y < top + kernelHeight; y++, patches += lineBytes) {
        if (y < 0 || y >= height || count <= 0) continue;
        const inImage = images + ((image * height + y) * width + first) * channels * 4;
        const inPatch = patches + (first - left) * channels * 4;
        if (toImages) addInto(inImage, inPatch, count);
        else addInto(inPatch, inImage, count);
      }
    }
  }
}
