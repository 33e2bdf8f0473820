// ISO/IEC 18181-1, section E.4.1

import { COST, spend, tooComplex } from '../../io/budget.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { LARGEST_PROFILE } from '../image/icc-profile.js';
import type { Bits } from './bits.js';
import { EntropyStream } from './entropy.js';

const CONTEXTS = 41;
const HEADER_SIZE = 128;
const BYTES_BETWEEN_PAUSES = 16 * 1024;

export function* skipProfile(bits: Bits): Parser<void> {
  const length = Number(bits.u64());
  if (length > LARGEST_PROFILE) tooComplex('its colour profile is too large');
  spend(3 * COST.scannedByte * length);
  const stream = new EntropyStream(bits, CONTEXTS);
  for (let index = 0, last = 0, before = 0; index < length; index++) {
    const context = index <= HEADER_SIZE ? 0 : 1 + kindOfLast(last) + 8 * kindOfEarlier(before);
    before = last;
    last = stream.next(context) & 0xff;
    if (index % BYTES_BETWEEN_PAUSES === 0) yield PAUSE;
  }
  stream.finish();
}

const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
/** A digit, a comma or a full stop. */
const isNumeric = (byte: number): boolean => (byte >= 0x30 && byte <= 0x39) || byte === 0x2c || byte === 0x2e;

function kindOfLast(byte: number): number {
  if (isLetter(byte)) return 0;
  if (isNumeric(byte)) return 1;
  if (byte < 16) return Math.min(2 + byte, 4);
  if (byte === 255) return 6;
  return byte > 240 ? 5 : 7;
}

function kindOfEarlier(byte: number): number {
  if (isLetter(byte)) return 0;
  if (isNumeric(byte)) return 1;
  if (byte < 16) return 2;
  return byte > 240 ? 3 : 4;
}
