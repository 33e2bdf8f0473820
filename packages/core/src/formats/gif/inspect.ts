// https://www.w3.org/Graphics/GIF/spec-gif89a.txt
import { COST, spend } from '../../io/budget.js';
import { u16le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity } from '../facts.js';
import { larger, type Size, withHiddenSize } from '../image/sizes.js';
import { pastPixelLimit, type Wants } from '../inspector.js';
import { LzwCounter } from './lzw.js';
import { Block, dataStartOf, firstBlockOf, GifReader, Label } from './reader.js';

/** Some encoders write a terminator too many. */
const STRAY_ZEROS = 2;

export function* inspectGif({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const reader = new GifReader(size);
  const lzw = wants.integrity === 'deep' ? new LzwCounter() : undefined;
  const image = {
    width: u16le(head, 6),
    height: u16le(head, 8),
    frames: 0,
    bitDepth: head[10] & 0x80 ? (head[10] & 7) + 1 : 8,
    alpha: false,
    colorSpace: 'rgb' as const,
  };
  /** Some decoders grow the canvas to hold a later frame too, wherever it is put. */
  let extent: Size | undefined;
  const report = (integrity: Integrity, end?: number): Facts => ({
    integrity,
    image: image.frames ? withHiddenSize(extent, image, wants) : undefined,
    end,
  });

  function* pixels(start: number, counter: LzwCounter): Parser<number | Integrity> {
    let isValid = true;
    const end = yield* reader.subBlocks(start, (bytes, from, to) => {
      isValid = counter.push(bytes, from, to);
      return isValid;
    });
    if (typeof end !== 'number') return end;
    if (!isValid) return corrupt('a frame holds a bad code', end);
    return counter.missing > 0 ? corrupt('a frame has too few pixels', end - 1) : end;
  }

  function* frame(descriptor: Uint8Array, offset: number): Parser<number | Integrity> {
    const data = offset + dataStartOf(descriptor);
    if (data + 2 > size) return reader.truncation;
    const [rootSize] = yield* reader.startAt(data);
    const [left, top, width, height] = [1, 3, 5, 7].map((at) => u16le(descriptor, at));
    if (rootSize < 1 || rootSize > 11) return corrupt('a frame has an illegal code size', data);
    // Decoders grow the canvas to hold the first frame, and set memory aside for any frame that is larger.
    image.width = Math.max(image.width, image.frames === 0 ? left + width : width);
    image.height = Math.max(image.height, image.frames === 0 ? top + height : height);
    image.frames++;
    extent = larger(extent, {
      width: Math.max(image.width, left + width),
      height: Math.max(image.height, top + height),
    });
    if (!lzw || pastPixelLimit(image, wants)) return yield* reader.subBlocks(data + 1);
    if (image.frames === 1) spend(COST.scannedByte * (size - data));
    lzw.begin(rootSize, width * height);
    return yield* pixels(data + 1, lzw);
  }

  let firstFrameEnd: number | Integrity | undefined;
  let isTimed = false;
  const trailer = yield* reader.blocks(firstBlockOf(head), STRAY_ZEROS, function* (block, offset) {
    if (block[0] === Block.Extension) {
      isTimed ||= block[1] === Label.Application || (block[1] === Label.GraphicControl && u16le(block, 4) > 0);
      image.alpha ||= block[1] === Label.GraphicControl && (block[3] & 1) === 1;
      return yield* reader.subBlocks(offset + 2);
    }
    const end = yield* frame(block, offset);
    firstFrameEnd ??= end;
    return end;
  });
  if (typeof trailer !== 'number') return report(trailer);
  // Old encoders leave the trailer off a still image. An animation that stops between frames may have lost some.
  if (trailer >= size) return trailer === firstFrameEnd && !isTimed ? report(INTACT, size) : report(reader.truncation);
  if (image.frames === 0 || image.width * image.height === 0) return report(corrupt('it has no image', trailer));
  return report((lzw && pastPixelLimit(image, wants)) ?? INTACT, trailer + 1);
}
