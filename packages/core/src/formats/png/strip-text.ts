// https://www.w3.org/TR/png-3/#11textinfo
import { COST, release, reserve, spend, tooComplex } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { allocate } from '../../io/collections.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { inBytes } from '../../io/slice.js';
import { joined, type Part } from '../../io/write.js';
import { cleanExif } from '../exif/clean.js';
import { cleanIptc } from '../image/iptc.js';
import { cleanXmp } from '../xmp/writer.js';

const COPYRIGHT = { copyright: true, hdr: false, display: false };
const CREDITS = /^(?:Author|Artist|Copyright|Credit)$/i;
const XMP = 'XML:com.adobe.xmp';
/** ImageMagick and ExifTool keep other kinds of metadata as hexadecimal text. */
const RAW_PROFILE = /^Raw profile type (exif|APP1|iptc|8bim|xmp)$/;
const LONGEST_HEADER = 1024;
const LONGEST_TEXT = 16 * 1024 * 1024;
/** By chunk: the keyword, whether the text is deflated, and its language. */
const HEADERS: Readonly<Record<string, RegExp>> = {
  tEXt: /^([^\0]+)\0/,
  zTXt: /^([^\0]+)\0(\0)/,
  iTXt: /^([^\0]+)\0(?:\0|([^\0])).([a-z\d-]*)\0[^\0]*\0/is,
};

export const isTextChunk = (name: string): boolean => Object.hasOwn(HEADERS, name);

/** The name and body of a new chunk, for a text chunk that states the creator or the rights. */
export function* cleanTextChunk(name: string, { offset, length }: ByteRange): Parser<[string, ...Part[]] | undefined> {
  const start = yield { offset, length: Math.min(length, LONGEST_HEADER) };
  spend(COST.scannedByte * start.length);
  const [header = '', keyword = '', deflated, language = ''] = HEADERS[name].exec(latin1(start)) ?? [];
  const profile = RAW_PROFILE.exec(keyword)?.[1];
  if (!CREDITS.test(keyword) && keyword !== XMP && !profile) return undefined;
  const text = yield* readText(
    { offset: offset + header.length, length: length - header.length },
    deflated !== undefined,
  );
  if (!text) return undefined;
  if (CREDITS.test(keyword)) {
    const value = text.subarray(0, text.includes(0) ? text.indexOf(0) : text.length);
    return name === 'iTXt' ? [name, keyword, '\0\0\0', language, '\0\0', value] : ['tEXt', keyword, '\0', value];
  }
  const clean = yield* cleanProfile(profile ?? 'xmp', profile ? fromHex(text) : text);
  release(text.length);
  if (!clean) return undefined;
  return profile ? ['tEXt', keyword, '\0', rawProfile(profile, clean)] : ['iTXt', keyword, '\0\0\0\0\0', clean];
}

function* readText(range: ByteRange, isDeflated: boolean): Parser<Uint8Array | undefined> {
  if (range.length > LONGEST_TEXT) tooComplex('one of its texts is too long');
  if (!isDeflated) {
    reserve(range.length);
    return yield range;
  }
  const { bytes, hasEnded } = yield* inflateWhole(range, 'zlib', LONGEST_TEXT);
  if (bytes.length > LONGEST_TEXT) tooComplex('one of its texts is too long');
  return hasEnded ? bytes : undefined;
}

function* cleanProfile(kind: string, bytes: Uint8Array): Parser<Uint8Array | undefined> {
  const whole = [{ offset: 0, length: bytes.length }];
  if (kind === 'xmp') return yield* inBytes(bytes, cleanXmp(whole, COPYRIGHT));
  if (kind === 'iptc' || kind === '8bim') return cleanIptc(bytes);
  const exif = yield* inBytes(bytes, cleanExif(whole, COPYRIGHT));
  return exif && joined(['Exif\0\0', exif]);
}

/** The digits follow a line with the name and one with the length. */
function fromHex(text: Uint8Array): Uint8Array {
  spend(COST.scannedByte * text.length);
  const start = /^\n.*\n *\d+\n/.exec(latin1(text, 0, 128))?.[0].length ?? text.length;
  const bytes = allocate(Math.ceil(text.length / 2));
  let digits = 0;
  for (let at = start; at < text.length; at++) {
    const code = text[at];
    if (code > 0x20) bytes[digits >> 1] |= ((code & 15) + (code > 0x39 ? 9 : 0)) << (digits++ % 2 ? 0 : 4);
  }
  return bytes.subarray(0, digits >> 1);
}

function rawProfile(kind: string, bytes: Uint8Array): string {
  spend(COST.record * bytes.length);
  reserve(32 * bytes.length);
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return `\n${kind}\n${String(bytes.length).padStart(8)}\n${digits.replace(/.{1,72}/g, '$&\n')}`;
}
