import sharp from 'sharp';
import { noise } from '../test/fixtures/bytes.js';

/** Soft shapes under grain, which compresses about as a photo does. */
export async function photo(width, height) {
  const shapes = await sharp(noise(80 * 60 * 3), { raw: { width: 80, height: 60, channels: 3 } })
    .resize(width, height, { fit: 'fill' })
    .raw()
    .toBuffer();
  const grain = noise(width * height, 2);
  const pixels = new Uint8ClampedArray(shapes.length);
  for (let at = 0; at < pixels.length; at++) pixels[at] = shapes[at] + (grain[(at / 3) | 0] >> 4) - 8;
  return () => sharp(pixels, { raw: { width, height, channels: 3 } });
}

/** A JPEG of the picture at the quality that brings it nearest to a size. */
export async function jpegOfSize(picture, size, options) {
  let [low, high, best] = [1, 100, undefined];
  while (low <= high) {
    const quality = (low + high) >> 1;
    const made = await picture()
      .jpeg({ quality, ...options })
      .toBuffer();
    if (!best || Math.abs(made.length - size) < Math.abs(best.length - size)) best = made;
    if (made.length < size) low = quality + 1;
    else high = quality - 1;
  }
  return best;
}
