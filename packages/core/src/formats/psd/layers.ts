// https://www.adobe.com/devnet-apps/photoshop/fileformatashtml/, "Layer and Mask Information Section"
import { COST, spend } from '../../io/budget.js';
import { latin1, u16be, u32be, u64be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { larger, type Size } from '../image/sizes.js';
import type { PlaneReader } from './planes.js';

const SIGNATURES = /^8B(?:IM|64)$/;
/** Deep images keep their layers in a block of one of these names. */
const LAYER_BLOCKS = /^(?:Lr16|Lr32|Layr)$/;
/** In the large format, these blocks have a length of eight bytes. */
const WIDE_BLOCKS =
  /^(?:LMsk|Lr16|Lr32|Layr|Mt16|Mt32|Mtrn|Alph|FMsk|lnk[23E]|FEid|FXid|FELS|PxSD|pths|cinf|artd|ext[dn])$/;
const RECTANGLE_SIZE = 16;
const MAX_CHANNELS = 56;
/** From a record's signature to the length of its further data. */
const BLENDING_SIZE = 12;
/** Lower ids are masks, which have rectangles of their own. */
const TRANSPARENCY = -1;

export interface Format {
  /** The width of a section's length. */
  readonly lengthSize: number;
  readonly depth: number;
}

interface LayerRecord {
  readonly size: Size;
  readonly channels: readonly { id: number; length: number }[];
  readonly end: number;
}

export const lengthAt = (bytes: Uint8Array, at: number, size: number): number =>
  (size === 8 ? u64be : u32be)(bytes, at);

export const rowSizeOf = (width: number, { depth }: Format): number => Math.ceil((width * depth) / 8);

function rectangleAt(bytes: Uint8Array, at: number): Size {
  const [top, left, bottom, right] = [0, 4, 8, 12].map((field) => u32be(bytes, at + field) | 0);
  return { width: Math.max(0, right - left), height: Math.max(0, bottom - top) };
}

export class LayerWalk {
  /** Of the layers and their masks, which may be larger than the canvas. */
  largest: Size | undefined = undefined;
  /** Where a layer was found to be damaged. */
  damage: number | undefined = undefined;
  private readonly window = new ByteWindow(4096);

  /** With `planes`, the pixels of the layers are checked too. */
  constructor(
    private readonly format: Format,
    private readonly planes: PlaneReader | undefined,
  ) {}

  *section(start: number, end: number): Parser<void> {
    const { lengthSize } = this.format;
    if (start + lengthSize > end) return;
    const layersEnd = start + lengthSize + lengthAt(yield* this.bytesAt(start, lengthSize), 0, lengthSize);
    yield* this.layers(start + lengthSize, Math.min(layersEnd, end));
    const globalMask = u32be(yield* this.bytesAt(layersEnd, 4), 0);
    for (let offset = layersEnd + 4 + globalMask; offset + 12 <= end; ) {
      const block = yield* this.bytesAt(offset, 16);
      if (!SIGNATURES.test(latin1(block, 0, 4))) return;
      const name = latin1(block, 4, 8);
      const width = WIDE_BLOCKS.test(name) ? lengthSize : 4;
      const [body, length] = [offset + 8 + width, lengthAt(block, 8, width)];
      if (LAYER_BLOCKS.test(name)) yield* this.layers(body, Math.min(body + length, end));
      offset = body + 4 * Math.ceil(length / 4);
    }
  }

  /** All the records come first, and then the channels of each layer in turn. */
  private *layers(start: number, end: number): Parser<void> {
    if (start + 2 > end) return;
    // A negative count says that the merged image has transparency.
    const count = Math.abs((u16be(yield* this.bytesAt(start, 2), 0) << 16) >> 16);
    const first = start + 2;
    let data = first;
    for (let left = count; left > 0; left--) {
      const record = yield* this.record(data);
      if (!record || record.end > end) {
        this.damage ??= data;
        return;
      }
      data = record.end;
    }
    for (let left = count, offset = first; left > 0 && this.planes && this.damage === undefined; left--) {
      const record = (yield* this.record(offset)) as LayerRecord;
      data = yield* this.channels(record, this.planes, data, end);
      offset = record.end;
    }
  }

  private *record(offset: number): Parser<LayerRecord | undefined> {
    const { lengthSize } = this.format;
    const list = RECTANGLE_SIZE + 2;
    const bytes = yield* this.bytesAt(
      offset,
      list + MAX_CHANNELS * (2 + lengthSize) + BLENDING_SIZE + 8 + RECTANGLE_SIZE,
    );
    const length = u16be(bytes, RECTANGLE_SIZE);
    const blending = list + length * (2 + lengthSize);
    if (length > MAX_CHANNELS || !SIGNATURES.test(latin1(bytes, blending, blending + 4))) return undefined;
    spend(COST.record * length);
    const channels = Array.from({ length }, (_unused, index) => {
      const at = list + index * (2 + lengthSize);
      return { id: (u16be(bytes, at) << 16) >> 16, length: lengthAt(bytes, at + 2, lengthSize) };
    });
    const size = rectangleAt(bytes, 0);
    const further = blending + BLENDING_SIZE + 4;
    const furtherLength = u32be(bytes, further - 4);
    const mask =
      furtherLength > 0 && u32be(bytes, further) >= RECTANGLE_SIZE ? rectangleAt(bytes, further + 4) : undefined;
    this.largest = larger(this.largest, larger(size, mask));
    return { size, channels, end: offset + further + furtherLength };
  }

  private *channels({ size, channels }: LayerRecord, planes: PlaneReader, from: number, end: number): Parser<number> {
    const [rows, rowSize] = [size.height, rowSizeOf(size.width, this.format)];
    let start = from;
    for (const { id, length } of channels) {
      const limit = start + length;
      const hasPixels = id >= TRANSPARENCY && rows * rowSize > 0 && length > 2;
      const used = hasPixels && limit <= end ? yield* planes.endOf({ start, limit, rows, rowSize }) : limit;
      if (used === undefined || used > Math.min(limit, end)) this.damage ??= start;
      start = limit;
    }
    return start;
  }

  private *bytesAt(offset: number, length: number): Parser<Uint8Array> {
    const { window } = this;
    spend(3 * COST.record);
    if (!window.has(offset, length)) yield* window.load(offset, length);
    return window.bytes.subarray(offset - window.start, offset - window.start + length);
  }
}
