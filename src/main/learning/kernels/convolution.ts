import * as tf from '@tensorflow/tfjs';
import { type Heap, replaceKernel } from './heap.ts';

type Shape = [number, number, number, number];
type Attributes = Omit<tf.Conv2DAttrs, 'dilations'> & { dilations?: number | [number, number] };

/** A convolution seen as a product of patches (positions x depth) and a filter (depth x channels). */
interface Plan {
  readonly info: tf.backend_util.Conv2DInfo;
  readonly positions: number;
  readonly depth: number;
  readonly channels: number;
}

function plan(imageShape: number[], filterShape: number[], attributes: Attributes): Plan | undefined {
  const { strides, dilations = 1, pad, dimRoundingMode, dataFormat } = attributes;
  if (dataFormat === 'NCHW' || [dilations].flat().some((dilation) => dilation !== 1)) return undefined;
  const info = tf.backend_util.computeConv2DInfo(
    imageShape as Shape,
    filterShape as Shape,
    strides,
    1,
    pad,
    dimRoundingMode,
  );
  return {
    info,
    positions: info.batchSize * info.outHeight * info.outWidth,
    depth: info.filterHeight * info.filterWidth * info.inChannels,
    channels: info.outChannels,
  };
}

function movePatches(heap: Heap, { info }: Plan, images: number, patches: number, to: 'images' | 'patches'): void {
  heap.routines.movePatches(
    images,
    patches,
    Number(to === 'images'),
    ...[info.batchSize, info.inHeight, info.inWidth, info.inChannels, info.outHeight, info.outWidth],
    ...[info.filterHeight, info.filterWidth, info.strideHeight, info.strideWidth, info.padInfo.top, info.padInfo.left],
  );
}

/** The stock backend has no filter gradient, and its transposed convolution is ten times slower than a product. */
export function installConvolutionKernels(heap: Heap): void {
  const viaPatches = (
    layout: Plan | undefined,
    shape: (info: Plan['info']) => number[],
    fill: (layout: Plan, patches: number, output: number) => void,
  ): tf.TensorInfo | undefined =>
    layout &&
    heap.output(shape(layout.info), (output) =>
      heap.withScratch(layout.positions * layout.depth * 4, (patches) => fill(layout, patches, output)),
    );

  replaceKernel<tf.Conv2DAttrs>(tf.Conv2D, ({ x, filter }, attributes) =>
    viaPatches(
      plan(x.shape, filter.shape, attributes),
      (info) => info.outShape,
      (layout, patches, output) => {
        movePatches(heap, layout, heap.pointer(x), patches, 'patches');
        heap.multiply(patches, heap.pointer(filter), output, [layout.positions, layout.depth, layout.channels], 'none');
      },
    ),
  );

  replaceKernel<tf.Conv2DBackpropInputAttrs>(tf.Conv2DBackpropInput, ({ dy, filter }, attributes) =>
    viaPatches(
      plan(attributes.inputShape, filter.shape, attributes),
      (info) => info.inShape,
      (layout, patches, output) => {
        const sizes = [layout.positions, layout.channels, layout.depth];
        heap.multiply(heap.pointer(dy), heap.pointer(filter), patches, sizes, 'b');
        movePatches(heap, layout, output, patches, 'images');
      },
    ),
  );

  replaceKernel<tf.Conv2DBackpropFilterAttrs>(tf.Conv2DBackpropFilter, ({ x, dy }, attributes) =>
    viaPatches(
      plan(x.shape, attributes.filterShape, attributes),
      (info) => info.filterShape,
      (layout, patches, output) => {
        movePatches(heap, layout, heap.pointer(x), patches, 'patches');
        heap.multiply(patches, heap.pointer(dy), output, [layout.depth, layout.positions, layout.channels], 'a');
      },
    ),
  );
}
