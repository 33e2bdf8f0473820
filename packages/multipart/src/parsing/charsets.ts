import { displayName } from '@filevet/core/internal';
import { refused } from '../errors/errors.js';

export type Decode = (bytes: Buffer) => string;

const UTF_8 = /^utf-?8$/;
const UTF_16 = /^(?:utf16le|ucs-?2)$/;
/** `TextDecoder` takes these for windows-1252. As under multer, each byte stays the character of its own number. */
const LATIN_1 = /^(?:latin1|(?:us-)?ascii|iso[-_]?8859-?1(?::1987)?)$/;

/** Undefined for a charset that `TextDecoder` does not know. */
export function decoderOf(charset: string): Decode | undefined {
  const label = charset.toLowerCase();
  if (UTF_8.test(label)) return (bytes) => bytes.toString();
  if (UTF_16.test(label)) return (bytes) => bytes.toString('utf16le');
  if (LATIN_1.test(label)) return (bytes) => bytes.toString('latin1');
  try {
    const decoder = new TextDecoder(label);
    // As a stream, since some releases of Node otherwise read windows-1252 as Latin-1.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

export function knownDecoder(charset: string, field?: string): Decode {
  const decode = decoderOf(charset);
  if (decode) return decode;
  throw refused('UNSUPPORTED_CHARSET', { found: displayName(charset), ...(field !== undefined && { field }) });
}

/** Replaces each `%XX` or `=XX` by its byte. */
export function unescapeBytes(text: string, escapes: RegExp, encoding: BufferEncoding = 'latin1'): Buffer {
  const bytes = Buffer.from(text, encoding).toString('latin1');
  const byteOf = (_escape: string, hex?: string): string => (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '');
  return Buffer.from(bytes.replace(escapes, byteOf), 'latin1');
}
