// ISO 32000-1, sections 7.2.2, 7.3.4 and 7.3.5

import { COST, spend } from '../../../io/budget.js';
import type { PdfString } from './values.js';

export const [LINE_FEED, CARRIAGE_RETURN, PERCENT, BACKSLASH] = [0x0a, 0x0d, 0x25, 0x5c];
export const [OPEN_ROUND, CLOSE_ROUND, LESS_THAN, GREATER_THAN] = [0x28, 0x29, 0x3c, 0x3e];

export const [REGULAR, SPACE, DELIMITER] = [0, 1, 2];

export const CLASSES: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return '\0\t\n\f\r '.includes(character) ? SPACE : '()<>[]{}/%'.includes(character) ? DELIMITER : REGULAR;
});

export const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

export const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === CARRIAGE_RETURN;

/** PDFium takes the first two for white space and qpdf the last, so they could part a name from its value. */
export const isFalseSpace = (byte: number): boolean => byte === 0x80 || byte === 0xff || byte === 0x0b;

const HASH = 0x23;

export function hexDigit(byte: number): number {
  const letter = (byte | 0x20) - 0x61;
  return isDigit(byte) ? byte - 0x30 : letter >= 0 && letter < 6 ? letter + 10 : -1;
}

/** A few bytes as a string in one piece, which takes far less memory than one that is built up by letters. */
export const flatText = (codes: ArrayLike<number>): string => Reflect.apply(String.fromCharCode, null, codes);

export function unescapeName(spelling: Uint8Array): string {
  const codes: number[] = [];
  for (let at = 0; at < spelling.length; at++) {
    const isEscape = spelling[at] === HASH && hexDigit(spelling[at + 1]) !== -1 && hexDigit(spelling[at + 2]) !== -1;
    const code = isEscape ? hexDigit(spelling[++at]) * 16 + hexDigit(spelling[++at]) : spelling[at];
    codes.push(code);
  }
  return flatText(codes);
}

/** Skips all but hexadecimal digits. An odd last digit is followed by a zero. */
export function decodeHex(digits: Uint8Array): Uint8Array {
  const bytes = new Uint8Array((digits.length + 1) >> 1);
  let count = 0;
  for (let at = 0; at < digits.length && digits[at] !== GREATER_THAN; at++) {
    const digit = hexDigit(digits[at]);
    if (digit !== -1) bytes[count >> 1] |= count++ & 1 ? digit : digit << 4;
  }
  return bytes.subarray(0, (count + 1) >> 1);
}

const ESCAPED: Record<string, number | undefined> = { n: LINE_FEED, r: CARRIAGE_RETURN, t: 0x09, b: 0x08, f: 0x0c };
/** Only keys and the start of an address are ever read. */
export const MAX_STRING = 4096;

/** The bytes that the start of a string stands for, still encrypted if the file is. */
export function bytesOf({ spelling, isHex }: PdfString): Uint8Array {
  spend(COST.record + 4 * COST.scannedByte * spelling.length);
  const bytes = new Uint8Array(spelling.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = spelling.charCodeAt(at);
  return isHex ? decodeHex(bytes) : unescapeString(bytes);
}

const isOctal = (byte: number): boolean => byte >= 0x30 && byte <= 0x37;

/** Works in place. */
function unescapeString(bytes: Uint8Array): Uint8Array {
  let length = 0;
  for (let at = 0; at < bytes.length; ) {
    if (bytes[at++] !== BACKSLASH || at === bytes.length) bytes[length++] = bytes[at - 1];
    else if (isOctal(bytes[at])) {
      let code = 0;
      for (const end = at + 3; at < end && isOctal(bytes[at]); at++) code = code * 8 + bytes[at] - 0x30;
      bytes[length++] = code;
    } else if (isLineEnd(bytes[at])) at += bytes[at] === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED ? 2 : 1;
    else {
      const byte = bytes[at++];
      bytes[length++] = ESCAPED[String.fromCharCode(byte)] ?? byte;
    }
  }
  return bytes.subarray(0, length);
}
