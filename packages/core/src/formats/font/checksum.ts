// https://learn.microsoft.com/typography/opentype/spec/otff#calculating-checksums
import { COST, spend } from '../../io/budget.js';
import { u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';

/** Tools that change a font's licence, version or right to be embedded patch these in place. */
const OFTEN_PATCHED = ['head', 'name', 'OS/2'];
/** Longer than any that those tables have of their own. */
const ZEROED_RUN = 48;

/** One table, as it lies in the file. */
export interface FontTable {
  readonly tag: string;
  readonly offset: number;
  readonly length: number;
  readonly checksum: number;
}

/** Of 32-bit words, with zeros to fill the last. */
export function* sumOf(offset: number, length: number): Parser<number> {
  let sum = 0;
  spend(length);
  yield* eachPiece({ offset, length }, (bytes) => {
    for (let at = 0; at < bytes.length; at += 4) sum = (sum + u32be(bytes, at)) | 0;
  });
  return sum >>> 0;
}

/** Some writers state no checksum, and some count padding that is not zero. */
export function* matchesChecksum({ tag, offset, length, checksum }: FontTable): Parser<boolean> {
  if (checksum === 0 || (yield* sumOf(offset, length)) === checksum) return true;
  if (length % 4 !== 0 && (yield* sumOf(offset, padded(length))) === checksum) return true;
  // The checksum of `head` also leaves out one of its fields.
  return OFTEN_PATCHED.includes(tag) && !(yield* hasZeroedRun(offset, length));
}

function* hasZeroedRun(offset: number, length: number): Parser<boolean> {
  spend(COST.scannedByte * length);
  let run = 0;
  const foundAt = yield* eachPiece({ offset, length }, (bytes) => {
    for (let at = 0; at < bytes.length && run < ZEROED_RUN; at++) run = bytes[at] === 0 ? run + 1 : 0;
    return run < ZEROED_RUN;
  });
  return foundAt !== undefined;
}

export const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** Four printable characters. */
export const isTag = (tag: string): boolean => /^[ -~]{4}$/.test(tag);
