// https://www.adobe.com/devnet-apps/photoshop/fileformatashtml/
import { COST, spend } from '../../io/budget.js';
import { hasText, u16be, u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { displayed, dpiOf } from '../exif/reader.js';
import { type ColorSpace, corrupt, type Facts, type ImageFacts, INTACT, NOT_ASKED, truncated } from '../facts.js';
import { withHiddenSize } from '../image/sizes.js';
import { needsWalk, pastPixelLimit, type Wants } from '../inspector.js';
import { LayerWalk, lengthAt, rowSizeOf } from './layers.js';
import { PlaneReader } from './planes.js';

const HEADER_SIZE = 26;
const LARGE_FORMAT = 2;
const DEPTHS = [1, 8, 16, 32];
/** By colour mode: its colours, and the channels that they take. */
const MODES: Readonly<Record<number, readonly [ColorSpace, number]>> = {
  0: ['gray', 1], // bitmap
  1: ['gray', 1],
  2: ['rgb', 1], // indexed
  3: ['rgb', 3],
  4: ['cmyk', 4],
  8: ['gray', 1], // duotone
  9: ['lab', 3],
};
const RESOLUTION = 1005;
/** A resource's header with the longest name, and a resolution. */
const RESOURCE_START = 6 + 256 + 4 + 16;

/** A header, three sections that each begin with their length, and the merged image. */
export function* inspectPsd({ head, size }: Subject, wants: Wants): Parser<Facts> {
  if (size < HEADER_SIZE) return { integrity: truncated('it ends inside its header', size) };
  const [channels, height, width, depth] = [u16be(head, 12), u32be(head, 14), u32be(head, 18), u16be(head, 22)];
  if (channels * width * height === 0 || !DEPTHS.includes(depth)) {
    return { integrity: corrupt('its header has an illegal value', 12) };
  }
  const [colorSpace, colorChannels] = MODES[u16be(head, 24)] ?? ['other', channels];
  const stored: ImageFacts = { width, height, frames: 1, bitDepth: depth, alpha: channels > colorChannels, colorSpace };
  const format = { lengthSize: u16be(head, 4) === LARGE_FORMAT ? 8 : 4, depth };

  const resources = yield* endOfSection(HEADER_SIZE, 4);
  const layers = yield* endOfSection(resources, 4);
  const merged = yield* endOfSection(layers, format.lengthSize);
  const isDeep = wants.integrity === 'deep';
  const planes = new PlaneReader(format.lengthSize / 2, isDeep);
  const walk = new LayerWalk(format, isDeep && !pastPixelLimit(stored, wants) ? planes : undefined);
  yield* walk.section(layers + format.lengthSize, Math.min(merged, size));
  const dpi = yield* readResolution(resources + 4, Math.min(layers, size));
  const image = withHiddenSize(walk.largest, displayed(stored, { dpi }), wants);

  if (merged >= size) return { integrity: truncated('it ends before its merged image', size), image };
  if (isDeep && walk.damage !== undefined) return { integrity: corrupt('a layer is damaged', walk.damage), image };
  if (!needsWalk(wants)) return { integrity: NOT_ASKED, image };
  const end = yield* planes.endOf({
    start: merged,
    limit: size,
    rows: channels * height,
    rowSize: rowSizeOf(width, format),
  });
  if (end === undefined) return { integrity: corrupt('its merged image cannot be unpacked', merged), image };
  return end > size
    ? { integrity: truncated('it ends inside the image data', size), image }
    : { integrity: INTACT, image, end };
}

function* endOfSection(offset: number, lengthSize: number): Parser<number> {
  return offset + lengthSize + lengthAt(yield { offset, length: lengthSize }, 0, lengthSize);
}

function* readResolution(start: number, end: number): Parser<ImageFacts['dpi']> {
  const window = new ByteWindow(4096);
  for (let offset = start; offset < end; ) {
    if (!window.has(offset, RESOURCE_START)) yield* window.load(offset, RESOURCE_START);
    spend(COST.record);
    const { bytes } = window;
    const at = offset - window.start;
    if (!hasText(bytes, at, '8BIM')) return undefined;
    // A name with its length, and then the data, are each padded to an even size.
    const data = at + 6 + ((bytes[at + 6] + 2) & ~1) + 4;
    if (u16be(bytes, at + 4) === RESOLUTION) return dpiOf(u32be(bytes, data), u32be(bytes, data + 8), 1 / 0x1_0000);
    offset = window.start + data + 2 * Math.ceil(u32be(bytes, data - 4) / 2);
  }
  return undefined;
}
