// Every reader here gives 0 for bytes past the end, so a short file fails a comparison and never throws.
import { asBuffer } from './native.js';

export const u16be = (bytes: Uint8Array, at: number): number => (bytes[at] << 8) | bytes[at + 1];

export const u16le = (bytes: Uint8Array, at: number): number => bytes[at] | (bytes[at + 1] << 8);

export const u24le = (bytes: Uint8Array, at: number): number => u16le(bytes, at) | (bytes[at + 2] << 16);

export const u32be = (bytes: Uint8Array, at: number): number =>
  ((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]) >>> 0;

export const u32le = (bytes: Uint8Array, at: number): number =>
  (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> 0;

/** Rounded above 2^53, which is past the end of any file. */
export const u64be = (bytes: Uint8Array, at: number): number => u32be(bytes, at) * 2 ** 32 + u32be(bytes, at + 4);

/** Rounded above 2^53, which is past the end of any file. */
export const u64le = (bytes: Uint8Array, at: number): number => u32le(bytes, at + 4) * 2 ** 32 + u32le(bytes, at);

/** Whether `text`, one byte a character, stands at `at`. */
export function hasText(bytes: Uint8Array, at: number, text: string): boolean {
  if (at < 0 || at + text.length > bytes.length) return false;
  for (let index = 0; index < text.length; index++) {
    if (bytes[at + index] !== text.charCodeAt(index)) return false;
  }
  return true;
}

/** The first place at or after `from` where `text` stands, or -1. */
export function findText(bytes: Uint8Array, text: string, from = 0): number {
  const first = text.charCodeAt(0);
  let at = bytes.indexOf(first, from);
  while (at !== -1 && !hasText(bytes, at, text)) at = bytes.indexOf(first, at + 1);
  return at;
}

/** A range of bytes as a string, one character a byte. */
export function latin1(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const stop = Math.min(end, bytes.length);
  let text = '';
  if (stop - start <= 32) {
    for (let at = start; at < stop; at++) text += String.fromCharCode(bytes[at]);
    return text;
  }
  const native = asBuffer(bytes)?.toString('latin1', start, stop);
  if (native !== undefined) return native;
  // In pieces, because the number of arguments to a call is limited.
  for (let at = start; at < stop; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, Math.min(at + 8192, stop)));
  }
  return text;
}
