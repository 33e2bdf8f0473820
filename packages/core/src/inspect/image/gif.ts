// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { u16le } from '../../bytes/read.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { ByteWindow } from '../../source/window.js';
import { corrupt, type Facts, INTACT, type Integrity, truncated } from '../facts.js';
import { pastPixelLimit, type Wants } from '../inspector.js';
import { LzwCounter } from './gif-lzw.js';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const TRAILER = 0x3b;
const GRAPHIC_CONTROL = 0xf9;
const APPLICATION = 0xff;
/** Some encoders write a terminator too many. */
const STRAY_ZEROS = 2;

const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);

export function* inspectGif(subject: Subject, wants: Wants): Parser<Facts> {
  const { head, size } = subject;
  const window = new ByteWindow();
  const lzw = wants.integrity === 'deep' ? new LzwCounter() : undefined;
  const cut = truncated('it ends before its trailer', size);
  const image = {
    width: u16le(head, 6),
    height: u16le(head, 8),
    frames: 0,
    bitDepth: head[10] & 0x80 ? (head[10] & 7) + 1 : 8,
    alpha: false,
    colorSpace: 'rgb' as const,
  };
  const report = (integrity: Integrity, end?: number): Facts => ({
    integrity,
    image: image.frames ? image : undefined,
    end,
  });

  /** The offset after a run of sub-blocks. */
  function* subBlocks(start: number, counter?: LzwCounter): Parser<number | Integrity> {
    for (let offset = start; ; ) {
      if (offset >= size) return cut;
      if (!window.has(offset, Math.min(256, size - offset))) yield* window.load(offset, 256);
      const at = offset - window.start;
      const length = window.bytes[at];
      if (length === 0)
        return counter && counter.missing > 0 ? corrupt('a frame has too few pixels', offset) : offset + 1;
      if (offset + length >= size) return cut;
      if (counter?.push(window.bytes, at + 1, at + 1 + length) === false)
        return corrupt('a frame holds a bad code', offset);
      offset += 1 + length;
    }
  }

  function* frame(offset: number, descriptor: Uint8Array): Parser<number | Integrity> {
    const data = offset + 10 + paletteSize(descriptor[9]);
    if (!window.has(data, 2) && !(yield* window.load(data, 2))) return cut;
    const rootSize = window.bytes[data - window.start];
    const [left, top, width, height] = [1, 3, 5, 7].map((at) => u16le(descriptor, at));
    if (rootSize < 1 || rootSize > 11) return corrupt('a frame has an illegal code size', data);
    // Decoders grow the canvas to hold the first frame, and set memory aside for any frame that is larger.
    image.width = Math.max(image.width, image.frames === 0 ? left + width : width);
    image.height = Math.max(image.height, image.frames === 0 ? top + height : height);
    image.frames++;
    lzw?.begin(rootSize, width * height);
    return yield* subBlocks(data + 1, pastPixelLimit(image, wants) ? undefined : lzw);
  }

  let firstFrameEnd: number | Integrity | undefined;
  let isTimed = false;
  for (let offset = 13 + paletteSize(head[10]), zeros = 0; ; ) {
    // Old encoders leave the trailer off a still image. An animation that stops between frames may have lost some.
    if (offset === size && offset === firstFrameEnd && !isTimed) return report(INTACT);
    if (offset >= size) return report(cut);
    if (!window.has(offset, Math.min(10, size - offset))) yield* window.load(offset, 10);
    const block = window.bytes.subarray(offset - window.start, offset - window.start + 10);
    if (block[0] === TRAILER) {
      if (image.frames === 0 || image.width * image.height === 0) return report(corrupt('it has no image', offset));
      return report((lzw && pastPixelLimit(image, wants)) ?? INTACT, offset + 1);
    }
    zeros = block[0] === 0 ? zeros + 1 : 0;
    let next: number | Integrity = offset + 1;
    if (block[0] === IMAGE) {
      next = yield* frame(offset, block);
      firstFrameEnd ??= next;
    } else if (block[0] === EXTENSION) {
      isTimed ||= block[1] === APPLICATION || (block[1] === GRAPHIC_CONTROL && u16le(block, 4) > 0);
      image.alpha ||= block[1] === GRAPHIC_CONTROL && (block[3] & 1) === 1;
      next = yield* subBlocks(offset + 2);
    } else if (zeros === 0 || zeros > STRAY_ZEROS) next = corrupt('it holds a block of no known kind', offset);
    if (typeof next !== 'number') return report(next);
    offset = next;
  }
}
