import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { larger, type Size } from '../image/sizes.js';
import { type Codec, HEADER_START } from './codec.js';

const LONGEST_UNIT_HEADER = 10;
/** For each byte. */
const ZERO_SEARCH_COST = 3;
/** A picture's data ends in a one bit, and at most a little padding. */
const TOO_MANY_FINAL_ZEROS = 32;

/** Walks the NAL units (in AV1, the OBUs) of items and samples, and decodes none. Faults are reasons. */
export class NalUnitWalk {
  /** By the headers among the units. */
  largest: Size | undefined = undefined;

  constructor(private readonly isDeep: boolean) {}

  *walk(size: number, codec: Codec): Parser<string | undefined> {
    const window = new ByteWindow(this.isDeep ? 64 * 1024 : 1024);
    spend(15 * COST.record + (this.isDeep ? ZERO_SEARCH_COST * size : 0));
    let hasPicture = false;
    for (let offset = 0; offset < size; ) {
      spend(COST.record);
      const wanted = Math.min(LONGEST_UNIT_HEADER + HEADER_START, size - offset);
      if (!window.has(offset, wanted)) yield* window.load(offset, wanted);
      const unit = codec.unitAt(window.bytes, offset - window.start, size - offset);
      if (!unit && hasPicture && isPadding(window, offset, size)) break;
      const start = offset + (unit?.header ?? 0);
      if (!unit || start + unit.length > size) return 'its coded units do not add up';
      offset = start + unit.length;
      if (unit.kind === 'header') {
        const at = start - window.start;
        const header = window.bytes.subarray(at, at + Math.min(unit.length, HEADER_START));
        this.largest = larger(this.largest, codec.sizeIn(header));
      } else if (unit.kind === 'picture') {
        hasPicture = true;
        if (this.isDeep && (yield* isZeroed(window, start, offset, codec))) return 'part of its image data is blank';
      }
    }
    return undefined;
  }
}

function isPadding({ bytes, start }: ByteWindow, offset: number, size: number): boolean {
  return size - offset < TOO_MANY_FINAL_ZEROS && bytes.subarray(offset - start, size - start).every((byte) => !byte);
}

function* isZeroed(window: ByteWindow, start: number, end: number, { tooManyZeros }: Codec): Parser<boolean> {
  let zeros = 0;
  for (let offset = start; offset < end; ) {
    if (!window.has(offset, 1) && !(yield* window.load(offset, 1))) return true;
    const { bytes } = window;
    const last = Math.min(bytes.length, end - window.start);
    for (let at = offset - window.start; at < last; at++) {
      if (bytes[at] !== 0) zeros = 0;
      else if (++zeros >= tooManyZeros) return true;
    }
    offset = window.start + last;
  }
  return zeros >= TOO_MANY_FINAL_ZEROS;
}
