import { latin1, u16be, u16le, u32be, u32le } from '../../io/bytes.js';
import { textDecoder } from '../../io/native.js';
import type { Charset } from '../file-type.js';

/** Bell, backspace, tab, line ends, form feed, DOS end-of-file and escape, as a bit set. */
const TEXT_CONTROLS = 0b1100_0000_0000_0011_1111_1000_0000;

export const isBinaryCode = (code: number): boolean => code < 0x20 && ((TEXT_CONTROLS >> code) & 1) === 0;

/** ASCII's file, group, record and unit separators, which some tables use. */
export const isSeparator = (code: number): boolean => code >= 0x1c && code <= 0x1f;

/** Corroborates a signature that a text file could begin with by chance. */
export function notText(head: Uint8Array): boolean {
  for (let at = 0; at < head.length; at++) if (isBinaryCode(head[at])) return true;
  return false;
}

/** The wide encoding that a byte order mark, or the pattern of a text without one, shows. */
export function wideCharsetOf(bytes: Uint8Array): Charset | undefined {
  if (bytes.length >= 4 && u32le(bytes, 0) === 0xfeff) return 'utf-32le';
  if (bytes.length >= 4 && u32be(bytes, 0) === 0xfeff) return 'utf-32be';
  if (u16le(bytes, 0) === 0xfeff) return 'utf-16le';
  if (u16be(bytes, 0) === 0xfeff) return 'utf-16be';
  if (bytes.length < 8 || !notText(bytes.subarray(0, 256))) return undefined;
  if (readsAsWords(bytes, 4, u32le)) return 'utf-32le';
  if (readsAsWords(bytes, 4, u32be)) return 'utf-32be';
  if (readsAsWords(bytes, 2, u16le)) return 'utf-16le';
  return readsAsWords(bytes, 2, u16be) ? 'utf-16be' : undefined;
}

/** No controls, and mostly the alphabets below U+0700 with some ASCII. Nearly any bytes would pass for Chinese. */
function readsAsWords(bytes: Uint8Array, width: number, unitAt: (bytes: Uint8Array, at: number) => number): boolean {
  const units = Math.floor(Math.min(bytes.length, 1024) / width);
  let ascii = 0;
  let alphabetic = 0;
  for (let index = 0; index < units; index++) {
    const unit = unitAt(bytes, index * width);
    if ((isBinaryCode(unit) && !isSeparator(unit)) || unit > 0x10ffff) return false;
    if (unit < 0x7f && !isSeparator(unit)) ascii++;
    if (unit < 0x700) alphabetic++;
  }
  return ascii * 10 >= units && alphabetic * 2 > units;
}

/** Whether bytes are UTF-8, allowing for a last character that the end of a sample cut. */
export function isUtf8(bytes: Uint8Array, isCut: boolean): boolean {
  try {
    textDecoder('utf-8', { fatal: true }).decode(bytes, { stream: isCut });
    return true;
  } catch {
    return false;
  }
}

/** Turns successive pieces of a file into text, without its byte order mark. Only the last may split a UTF-32 unit. */
export function decoderFor(charset: Charset): (bytes: Uint8Array) => string {
  if (charset === 'unknown-8bit') return (bytes) => latin1(bytes);
  if (charset === 'utf-32le' || charset === 'utf-32be') {
    return (bytes) => decodeUtf32(bytes, charset === 'utf-32le' ? u32le : u32be);
  }
  const decoder = textDecoder(charset);
  return (bytes) => decoder.decode(bytes, { stream: true });
}

function decodeUtf32(bytes: Uint8Array, unitAt: (bytes: Uint8Array, at: number) => number): string {
  let text = '';
  for (let at = unitAt(bytes, 0) === 0xfeff ? 4 : 0; at + 4 <= bytes.length; at += 4) {
    const point = unitAt(bytes, at);
    text += point <= 0x10ffff ? String.fromCodePoint(point) : '\0';
  }
  return text;
}
