// https://www.w3.org/TR/png-3/#5ChunkOrdering and #11Chunks
import { u32be } from '../../io/bytes.js';
import { dpiOf, INCHES_PER_METRE } from '../exif/reader.js';
import type { ImageFacts } from '../facts.js';
import { ANCILLARY, Chunk } from './reader.js';

const PALETTE = 3;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const DEPTHS = [[1, 2, 4, 8, 16], [], [8, 16], [1, 2, 4, 8], [8, 16], [], [8, 16]];

export interface PngHeader {
  readonly width: number;
  readonly height: number;
  readonly bitDepth: number;
  readonly colorType: number;
  readonly bitsPerPixel: number;
  readonly isInterlaced: boolean;
}

const isPaletteSize = (length: number): boolean => length > 0 && length <= 768 && length % 3 === 0;

/** Follows the order and the header values of a PNG's chunks. Faults are reasons. */
export class PngLayout {
  header: PngHeader | undefined = undefined;
  /** The size of the frame whose data comes next. */
  frame = { width: 0, height: 0 };
  dpi: ImageFacts['dpi'] = undefined;
  private previous = 0;
  private readonly seen = new Set<number>();
  private statedFrames = 0;
  private frames = 0;
  private sequence = 0;

  image(): ImageFacts | undefined {
    if (!this.header) return undefined;
    const { width, height, bitDepth, colorType } = this.header;
    const alpha = (colorType & 4) !== 0 || this.seen.has(Chunk.tRNS);
    return {
      width,
      height,
      frames: this.statedFrames || 1,
      bitDepth,
      alpha,
      colorSpace: colorType & 2 ? 'rgb' : 'gray',
    };
  }

  /** Takes the next chunk, whose body begins at `at`. */
  accept(type: number, length: number, bytes: Uint8Array, at: number): string | undefined {
    const follows = this.previous;
    this.previous = type;
    if (type === Chunk.IDAT && follows === Chunk.IDAT) return undefined;
    if (!this.header) return type === Chunk.IHDR && length === 13 ? this.readHeader(bytes, at) : 'it has no header';
    const { seen } = this;
    switch (type) {
      case Chunk.IDAT:
        if (this.header.colorType === PALETTE && !seen.has(Chunk.PLTE)) return 'its palette is missing';
        return this.isNew(type) ? undefined : 'its image data is split by other chunks';
      case Chunk.PLTE:
        return this.isNew(type) && !seen.has(Chunk.IDAT) && isPaletteSize(length)
          ? undefined
          : 'its palette is invalid';
      case Chunk.IEND:
        if (!seen.has(Chunk.IDAT)) return 'it has no image data';
        return this.frames === this.statedFrames ? undefined : 'it does not have as many frames as it states';
      case Chunk.tRNS:
        seen.add(type);
        return undefined;
      case Chunk.pHYs:
        if (bytes[at + 8] === 1) this.dpi = dpiOf(u32be(bytes, at), u32be(bytes, at + 4), 1 / INCHES_PER_METRE);
        return undefined;
      case Chunk.acTL:
        if (!seen.has(Chunk.IDAT)) this.statedFrames = u32be(bytes, at);
        return undefined;
      case Chunk.fcTL:
      case Chunk.fdAT:
        return this.readFrameChunk(type, length, bytes, at);
      default:
        return type & ANCILLARY ? undefined : 'it holds an unknown critical chunk';
    }
  }

  /** Without an animation chunk, viewers ignore the chunks of frames. */
  get isAnimated(): boolean {
    return this.statedFrames > 0;
  }

  private isNew(type: number): boolean {
    return !this.seen.has(type) && this.seen.add(type).size > 0;
  }

  private readHeader(bytes: Uint8Array, at: number): string | undefined {
    const [width, height] = [u32be(bytes, at), u32be(bytes, at + 4)];
    const [bitDepth, colorType, compression, filter, interlace] = bytes.subarray(at + 8, at + 13);
    const sizeFits = width > 0 && height > 0 && width < 2 ** 31 && height < 2 ** 31;
    if (!sizeFits || !DEPTHS[colorType]?.includes(bitDepth) || compression !== 0 || filter !== 0 || interlace > 1) {
      return 'its header has an illegal value';
    }
    const bitsPerPixel = bitDepth * CHANNELS[colorType];
    this.header = { width, height, bitDepth, colorType, bitsPerPixel, isInterlaced: interlace === 1 };
    this.frame = this.header;
    return undefined;
  }

  private readFrameChunk(type: number, length: number, bytes: Uint8Array, at: number): string | undefined {
    const { header } = this;
    if (!header || !this.isAnimated) return undefined;
    if (length < 4 || u32be(bytes, at) !== this.sequence++) return 'its frames are out of order';
    if (type === Chunk.fdAT) return this.seen.has(Chunk.IDAT) ? undefined : 'its frames are out of order';
    const [width, height, x, y] = [4, 8, 12, 16].map((field) => u32be(bytes, at + field));
    this.frames++;
    this.frame = { width, height };
    const fits = length === 26 && width > 0 && height > 0 && x + width <= header.width && y + height <= header.height;
    return fits ? undefined : 'a frame lies outside the image';
  }
}
