// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Integrity, truncated } from '../facts.js';

/** The first byte of a block, and the second of an extension. */
export const Block = { Extension: 0x21, Image: 0x2c, Trailer: 0x3b } as const;
export const Label = { GraphicControl: 0xf9, Application: 0xff } as const;

const SCREEN_SIZE = 13;
const DESCRIPTOR_SIZE = 10;
/** Reaches the end of an application's name. */
const BLOCK_START = 14;

/** Is shown the first bytes of an image or extension, and gives where it ends. */
type BlockVisitor = (block: Uint8Array, offset: number) => Parser<number | Integrity>;
/** Is shown the bytes of each sub-block, and stops the walk with `false`. */
type SubBlockVisitor = (bytes: Uint8Array, start: number, end: number) => boolean;

const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

export const firstBlockOf = (head: Uint8Array): number => SCREEN_SIZE + paletteSize(head[10]);

/** How far into an image block its LZW data begins, with the byte that gives the code size. */
export const dataStartOf = (descriptor: Uint8Array): number => DESCRIPTOR_SIZE + paletteSize(descriptor[9]);

export class GifReader {
  private readonly window = new ByteWindow();

  constructor(private readonly size: number) {}

  get truncation(): Integrity {
    return truncated('it ends before its trailer', this.size);
  }

  /** The offset of the trailer, which is at or past the end where there is none. Runs of stray zeros are passed over. */
  *blocks(start: number, maxZeros: number, visit: BlockVisitor): Parser<number | Integrity> {
    let next: number | Integrity = start;
    for (let zeros = 0; typeof next === 'number' && next < this.size; ) {
      spend(3 * COST.record);
      const block: Uint8Array = yield* this.startAt(next);
      if (block[0] === Block.Trailer) break;
      zeros = block[0] === 0 ? zeros + 1 : 0;
      if (block[0] === Block.Image || block[0] === Block.Extension) next = yield* visit(block, next);
      else next = zeros > 0 && zeros <= maxZeros ? next + 1 : corrupt('it holds a block of no known kind', next);
    }
    return next;
  }

  /** The first bytes of a block; fewer where the file ends. */
  *startAt(offset: number): Parser<Uint8Array> {
    const { window } = this;
    if (!window.has(offset, Math.max(1, Math.min(BLOCK_START, this.size - offset)))) yield* window.load(offset, 1);
    return window.bytes.subarray(offset - window.start, offset - window.start + BLOCK_START);
  }

  /** The offset after a run of sub-blocks, or after the one at which `visit` stopped. */
  *subBlocks(start: number, visit?: SubBlockVisitor): Parser<number | Integrity> {
    const { window, size } = this;
    for (let offset = start; offset < size; ) {
      if (!window.has(offset, Math.min(256, size - offset))) yield* window.load(offset, 256);
      spend(COST.scannedByte);
      const at = offset - window.start;
      const length = window.bytes[at];
      offset += 1 + length;
      if (length === 0 || (offset <= size && visit?.(window.bytes, at + 1, at + 1 + length) === false)) return offset;
    }
    return this.truncation;
  }
}
