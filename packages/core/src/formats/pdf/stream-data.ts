// Tells damage in the data of a stream from the liberties that writers take with it.

import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { inflate } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Data } from './reader/data.js';
import { inflateLeniently } from './reader/flate.js';
import { ZEROED_RUN } from './reader/lexer.js';

export const ZEROS: string = '\0'.repeat(ZEROED_RUN);

const CHECKSUM_LENGTH = 4;
const BLANK_CHECKSUM = /\0{4}[\r\n]*$/;
/** No data, or data that ends with the empty block which a flush writes. */
const UNFINISHED = /(?:^|\0\0\xff\xff)[\r\n]*$/;
/** Zeros may pad the end of a page's operators, but nothing follows them. */
const ZEROS_BEFORE_TEXT = new RegExp(`\\0{${ZEROED_RUN}}[\\r\\n ]{0,2}[!-~]`);
const INLINE_IMAGE = /[\s\]>]ID\s/;

/**
 * No viewer looks at the checksum, so it counts only for what `isShown` as it is. Viewers do without a font or a
 * colour profile that is spoilt.
 */
export function* inflatesWhole(data: Data, isShown: boolean): Parser<boolean> {
  const { state } = yield* inflate(data, 'zlib', () => true);
  if (state === 'done') return true;
  const bare = yield* inflateLeniently(data, () => true);
  let hasZeros = false;
  const tail = yield* readAsText(data, (text) => {
    hasZeros ||= text.includes(ZEROS);
  });
  if (bare.state !== 'done') return UNFINISHED.test(tail) && !hasZeros;
  return bare.unread < CHECKSUM_LENGTH || BLANK_CHECKSUM.test(tail) || !(isShown || hasZeros);
}

/** Whether the operators of a page have a zeroed stretch, which no image among them accounts for. */
export function* hasHoleInText(data: Data): Parser<boolean> {
  let [hasZeros, hasImage] = [false, false];
  yield* readAsText(data, (text) => {
    hasZeros ||= ZEROS_BEFORE_TEXT.test(text);
    hasImage ||= INLINE_IMAGE.test(text);
  });
  return hasZeros && !hasImage;
}

/** Shows the data in pieces that overlap, and gives its last characters. */
function* readAsText(data: Data, see: (text: string) => void): Parser<string> {
  let tail = '';
  for (let at = 0; at < data.length; at += PIECE) {
    const text = tail + latin1(yield* data.pieceAt(at));
    spend(COST.scannedByte * text.length);
    see(text);
    tail = text.slice(-2 * ZEROED_RUN);
  }
  return tail;
}
