// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';

export const EXTENSION = 0x21;
export const IMAGE = 0x2c;
export const TRAILER = 0x3b;
export const GRAPHIC_CONTROL = 0xf9;
export const APPLICATION = 0xff;

const SCREEN_SIZE = 13;
const DESCRIPTOR_SIZE = 10;
/** Reaches the end of an application's name. */
const BLOCK_START = 14;

/** Is shown the bytes of each sub-block, and stops the walk with `false`. */
export type SubBlockVisitor = (bytes: Uint8Array, start: number, end: number) => boolean;

const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

export const firstBlockOf = (head: Uint8Array): number => SCREEN_SIZE + paletteSize(head[10]);

/** How far into an image block its LZW data begins, with the byte that gives the code size. */
export const dataStartOf = (descriptor: Uint8Array): number => DESCRIPTOR_SIZE + paletteSize(descriptor[9]);

export class GifReader {
  private readonly window = new ByteWindow();

  constructor(private readonly size: number) {}

  /** The first bytes of a block; fewer where the file ends. */
  *startAt(offset: number): Parser<Uint8Array> {
    const { window } = this;
    if (!window.has(offset, Math.max(1, Math.min(BLOCK_START, this.size - offset)))) yield* window.load(offset, 1);
    return window.bytes.subarray(offset - window.start, offset - window.start + BLOCK_START);
  }

  /** The offset after a run of sub-blocks, or after the one at which `visit` stopped. Undefined if the file ends first. */
  *subBlocks(start: number, visit?: SubBlockVisitor): Parser<number | undefined> {
    const { window, size } = this;
    for (let offset = start; offset < size; ) {
      if (!window.has(offset, Math.min(256, size - offset))) yield* window.load(offset, 256);
      const at = offset - window.start;
      const length = window.bytes[at];
      offset += 1 + length;
      if (length === 0 || (offset <= size && visit?.(window.bytes, at + 1, at + 1 + length) === false)) return offset;
    }
    return undefined;
  }
}
