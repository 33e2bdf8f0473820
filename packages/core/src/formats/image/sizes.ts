import type { ImageFacts } from '../facts.js';
import type { Wants } from '../inspector.js';

export type Size = Pick<ImageFacts, 'width' | 'height'>;

/** Honest tiles and previews can be larger than a small image, but not larger than this. */
const HARMLESS_PIXELS = 2048 * 2048;
/** Padding to whole tiles adds less than this to a larger image. */
const PADDING_FACTOR = 2;

const pixelsOf = (size: Size | undefined): number => (size ? size.width * size.height : 0);

export function larger<One extends Size>(one: One | undefined, other: One | undefined): One | undefined {
  return pixelsOf(other) > pixelsOf(one) ? other : one;
}

/**
 * The facts of an image, with the size of a picture that its header does not show, where that one is far too large.
 * A decoder sets memory aside for tiles, embedded pictures and coded frames, whatever the header says.
 */
export function withHiddenSize(hidden: Size | undefined, image: ImageFacts, { maxPixels }: Wants): ImageFacts {
  const isTooLarge = pixelsOf(hidden) > Math.max(maxPixels, HARMLESS_PIXELS, PADDING_FACTOR * pixelsOf(image));
  return hidden && isTooLarge ? { ...image, width: hidden.width, height: hidden.height } : image;
}
