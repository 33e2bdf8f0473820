// Tables are parsed as bytes, in which the marks of CSV and XML are ASCII. Only the names of columns are decoded.
import { COST, spend } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { textDecoder, textEncoder } from '../../io/native.js';
import type { Charset } from '../file-type.js';
import { decoderFor } from '../text/charset.js';

/** The code pages that spreadsheets save in, with the most usual first. */
export const CODE_PAGES: readonly string[] = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `windows-${page}`),
  ...['shift_jis', 'gb18030', 'big5', 'euc-kr', 'euc-jp', 'macintosh', 'ibm866', 'koi8-r', 'iso-8859-2', 'iso-8859-15'],
];

/** Turns successive pieces of UTF-16 or UTF-32 into UTF-8, leaves others as they are, and drops a byte order mark. */
export function narrowerFor(charset: Charset | undefined): (piece: Uint8Array) => Uint8Array {
  if (charset && /^utf-(?:16|32)/.test(charset)) {
    const [decode, encoder] = [decoderFor(charset), textEncoder()];
    return (piece) => {
      spend(COST.scannedByte * piece.length);
      return encoder.encode(decode(piece));
    };
  }
  let isFirst = true;
  return (piece) => {
    const hasMark = isFirst && hasText(piece, 0, '\xef\xbb\xbf');
    isFirst = false;
    return hasMark ? piece.subarray(3) : piece;
  };
}

const decoders = new Map<string, ReturnType<typeof textDecoder>>();

/** Decodes text that has one character a byte. An encoding that the runtime lacks leaves it as it is. */
export function decodeAs(encoding: string, raw: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  spend(10 * COST.record + COST.scannedByte * raw.length);
  try {
    const decoder = decoders.get(encoding) ?? textDecoder(encoding);
    decoders.set(encoding, decoder);
    // Unless it streams, some versions of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytesOf(raw), { stream: true }) + decoder.decode();
  } catch {
    return raw;
  }
}

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

/** By a pattern, since a decoder that throws costs far more than a short cell is allowed. */
export function readsAsUtf8(raw: string): boolean {
  if (!/[\x80-\xff]/.test(raw)) return true;
  spend(3 * COST.scannedByte * raw.length);
  return !/[\x80-\xff]/.test(raw.replace(UTF8_SEQUENCE, ''));
}

/** As UTF-8 where it is that, and otherwise in the most usual code page. */
export const decodeName = (raw: string): string => decodeAs(readsAsUtf8(raw) ? 'utf-8' : CODE_PAGES[0], raw);

function bytesOf(raw: string): Uint8Array {
  const bytes = new Uint8Array(raw.length);
  for (let at = 0; at < raw.length; at++) bytes[at] = raw.charCodeAt(at);
  return bytes;
}
