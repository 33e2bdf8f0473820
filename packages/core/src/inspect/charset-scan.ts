// Unicode 15, section 3.9: the well-formed sequences of each encoding form

import type { TextFacts } from '../formats/facts.js';
import type { Charset } from '../formats/file-type.js';
import { spend } from '../io/budget.js';
import { u16be, u16le, u32be, u32le } from '../io/bytes.js';
import type { Parser } from '../io/parser.js';
import { LARGE_PIECE } from '../io/pieces.js';

const LONGEST_CHARACTER = 4;
const COST_A_BYTE = 4;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const LAST_CODE_POINT = 0x10ffff;
const [HIGH_SURROGATE, LOW_SURROGATE, AFTER_SURROGATES] = [0xd800, 0xdc00, 0xe000];

type Read = (bytes: Uint8Array, at: number) => number;

interface EncodingForm {
  /** Bytes in a code unit. */
  readonly width: number;
  readonly unitAt: Read;
  /** The bytes that the character here takes, or 0 if there is none. */
  readonly lengthAt: Read;
}

const isScalar = (point: number): boolean =>
  point < HIGH_SURROGATE || (point >= AFTER_SURROGATES && point <= LAST_CODE_POINT);

/** By length: a smaller code point has a shorter sequence, which alone is valid. */
const LEAST_IN_UTF8 = [0, 0, 0x80, 0x800, 0x10000];

const UTF8: EncodingForm = {
  width: 1,
  unitAt: (bytes, at) => bytes[at],
  lengthAt(bytes, at) {
    // The first byte begins with as many ones as the sequence has bytes.
    const length = Math.clz32(~bytes[at] << 24);
    if (length < 2 || length > LONGEST_CHARACTER) return 0;
    let point = bytes[at] & (0x7f >> length);
    for (let next = at + 1; next < at + length; next++) {
      if (bytes[next] >> 6 !== 0b10) return 0;
      point = (point << 6) | (bytes[next] & 0x3f);
    }
    return point >= LEAST_IN_UTF8[length] && isScalar(point) ? length : 0;
  },
};

const utf16 = (unitAt: Read): EncodingForm => ({
  width: 2,
  unitAt,
  lengthAt(bytes, at) {
    const unit = unitAt(bytes, at);
    if (isScalar(unit)) return 2;
    const next = unitAt(bytes, at + 2);
    return unit < LOW_SURROGATE && next >= LOW_SURROGATE && next < AFTER_SURROGATES ? 4 : 0;
  },
});

const utf32 = (unitAt: Read): EncodingForm => ({
  width: 4,
  unitAt,
  lengthAt: (bytes, at) => (isScalar(unitAt(bytes, at)) ? 4 : 0),
});

const FORMS: Record<Charset, EncodingForm> = {
  'utf-8': UTF8,
  'unknown-8bit': UTF8,
  'utf-16le': utf16(u16le),
  'utf-16be': utf16(u16be),
  'utf-32le': utf32(u32le),
  'utf-32be': utf32(u32be),
};

/** Reads a whole text in the encoding that its start shows. Text in bytes is read as UTF-8. */
export function* scanText(size: number, charset: Charset): Parser<TextFacts> {
  const { width, unitAt, lengthAt } = FORMS[charset];
  let isAscii = width === 1;
  let line = 1;
  let previous = 0;
  for (let offset = 0; offset < size; ) {
    const bytes = yield { offset, length: LARGE_PIECE + LONGEST_CHARACTER };
    spend(COST_A_BYTE * bytes.length);
    let at = 0;
    for (const last = Math.min(bytes.length, LARGE_PIECE); at < last; ) {
      const unit = width === 1 ? bytes[at] : unitAt(bytes, at);
      const length = unit < 0x80 ? width : lengthAt(bytes, at);
      if (length === 0 || at + length > bytes.length) return { isAscii: false, invalid: { offset: offset + at, line } };
      if (unit >= 0x80) isAscii = false;
      else if (unit === CARRIAGE_RETURN || (unit === LINE_FEED && previous !== CARRIAGE_RETURN)) line++;
      previous = unit;
      at += length;
    }
    offset += at;
  }
  return { isAscii };
}
