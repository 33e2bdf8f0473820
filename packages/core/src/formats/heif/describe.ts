// ISO/IEC 23008-12, sections 6.5 and 7

import { u16be, u32be } from '../../io/bytes.js';
import type { ColorSpace, ImageFacts } from '../facts.js';
import type { Size } from '../image/sizes.js';
import type { LoadedBox } from '../isobmff/boxes.js';
import { type ItemTable, marksAlpha } from './items.js';

/** What an `ispe` property states. */
export const extentOf = ({ body }: LoadedBox): Size => ({ width: u32be(body, 4), height: u32be(body, 8) });

/** What a visual sample entry states. */
export const sizeOfEntry = ({ body }: LoadedBox): Size => ({ width: u16be(body, 24), height: u16be(body, 26) });

/** A crop trims the padding of a codec's blocks. One that cut more could hide a huge image from the pixel limit. */
const trims = (cropped: number, coded: number): boolean => cropped > 0 && cropped <= coded && coded <= 2 * cropped + 64;

/** The primary item, cropped and turned as its properties say. */
export function describePrimaryItem({ primary, properties }: ItemTable): ImageFacts | undefined {
  let coded: Size = { width: 0, height: 0 };
  let { width, height } = coded;
  let [turns, bitDepth] = [0, 8];
  let colorSpace: ColorSpace = 'rgb';
  for (const { property } of primary?.associations ?? []) {
    const { type, body } = property;
    if (type === 'ispe') {
      coded = extentOf(property);
      ({ width, height } = coded);
    } else if (type === 'irot') turns = body[0] & 3;
    else if (type === 'pixi') [colorSpace, bitDepth] = [body[4] === 1 ? 'gray' : 'rgb', body[5] ?? 8];
    else if (type === 'clap') {
      const [across, down] = [u32be(body, 0) / u32be(body, 4), u32be(body, 8) / u32be(body, 12)].map(Math.round);
      if (trims(across, coded.width) && trims(down, coded.height)) [width, height] = [across, down];
    }
  }
  if (turns & 1) [width, height] = [height, width];
  const alpha = properties.some(marksAlpha);
  return width > 0 && height > 0 ? { width, height, frames: 1, bitDepth, alpha, colorSpace } : undefined;
}

export function describeSequence(entry: LoadedBox, samples: number): ImageFacts {
  return { ...sizeOfEntry(entry), frames: samples || 1, bitDepth: 8, alpha: false, colorSpace: 'rgb' };
}
