// Finds an archive or a program among the bytes of another file.

import { COST, isPauseDue, spend } from '../io/budget.js';
import { hasText, latin1, u16le, u32be, u32le } from '../io/bytes.js';
import { PAUSE, type Parser } from '../io/parser.js';
import { eachPiece, LARGE_PIECE } from '../io/pieces.js';
import { Bzip2, Cab, Elf, Exe, Gzip, Php, Rar, SevenZip, Tar, Xml, Xz, Zip } from './catalogue/index.js';
import type { FileType } from './file-type.js';
import { isTarHeader } from './tar/reader.js';
import { DEFLATED, findDirectory, STORED } from './zip/reader.js';

/** How far past its start a payload is looked at, which reaches the PE header of a program. */
const OVERLAP = 1024;
/** A piece that is full of near misses takes long, so it is searched this much at a time. */
const SEARCH_AT_ONCE = 16 * 1024;
/** Zeros, line ends and the fill of flash memory. */
const PADDING = [0x00, 0x0a, 0x0d, 0x20, 0xff];

const GZIP_SIGNATURE = '\x1f\x8b\x08';
const NEWEST_ZIP_VERSION = 63;
const PE_OFFSET_AT = 0x3c;
const TAR_MAGIC_AT = 257;
/** A class and a byte order of 1 or 2, then version 1. */
const ELF_IDENTITY = { mask: 0xfcfcff00, value: 0x0100 } as const;
/** Pixels often spell the short form by chance, so it counts only where it reads a request. */
const PHP_OPENING = /^<\?(?:php[ \t\r\n]|=.*\$_(?:GET|POST|REQUEST|COOKIE|SERVER))/is;
const PHP_OPENING_SIZE = 32;
const [EQUALS, LETTER_P] = [0x3d, 0x70];

interface Payload {
  readonly type: FileType;
  readonly offset: number;
}

/** How a payload is known at any place in a file. Each is long enough not to turn up by chance in an appended video. */
interface Signature {
  readonly type: FileType;
  readonly text: string;
  /** How far into the payload the text stands. */
  readonly offset?: number;
  readonly confirm?: (payload: Uint8Array) => boolean;
}

const SIGNATURES: readonly Signature[] = [
  {
    type: Zip,
    text: 'PK\x03\x04',
    confirm: (zip) => u16le(zip, 4) <= NEWEST_ZIP_VERSION && isCommonMethod(u16le(zip, 8)),
  },
  { type: Rar, text: 'Rar!\x1a\x07' },
  { type: SevenZip, text: '7z\xbc\xaf\x27\x1c' },
  { type: Xz, text: '\xfd7zXZ\0' },
  { type: Bzip2, text: 'BZh', confirm: (bzip) => hasText(bzip, 4, '1AY&SY') },
  { type: Cab, text: 'MSCF\0\0\0\0' },
  { type: Tar, text: 'ustar', offset: TAR_MAGIC_AT, confirm: isTarHeader },
  { type: Elf, text: '\x7fELF', confirm: (elf) => (u32be(elf, 4) & ELF_IDENTITY.mask) === ELF_IDENTITY.value },
  { type: Exe, text: 'MZ', confirm: (exe) => hasText(exe, u32le(exe, PE_OFFSET_AT), 'PE\0\0') },
  { type: Php, text: '<?', confirm: opensPhp },
];

function opensPhp(bytes: Uint8Array): boolean {
  if (bytes[2] !== EQUALS && (bytes[2] | 0x20) !== LETTER_P) return false;
  spend(COST.scannedByte * PHP_OPENING_SIZE);
  return PHP_OPENING.test(latin1(bytes, 0, PHP_OPENING_SIZE));
}

const isCommonMethod = (method: number): boolean => method === STORED || method === DEFLATED;

/** Whether a payload anywhere in a file counts, when nothing says where it ends. Markup and ZIP have their own checks. */
export const isSearchedWhole = (type: FileType): boolean => type.category === 'image' && !type.is(Xml) && !type.is(Zip);

/** The signature of gzip is too short to search for, but not to know at the first byte that is no padding. */
export function* findGzipAfterPadding(end: number, size: number): Parser<Payload | undefined> {
  let offset = end;
  const isPadding = (piece: Uint8Array, start: number): boolean => {
    offset = start + piece.findIndex((byte) => !PADDING.includes(byte));
    return offset < start;
  };
  if ((yield* eachPiece({ offset: end, length: size - end }, isPadding, LARGE_PIECE)) === undefined) return undefined;
  return hasText(yield { offset, length: 3 }, 0, GZIP_SIGNATURE) ? { type: Gzip, offset } : undefined;
}

export function* findPayload(from: number, size: number): Parser<Payload | undefined> {
  for (let start = from; start < size; start += LARGE_PIECE) {
    const piece = yield { offset: start, length: LARGE_PIECE + OVERLAP };
    for (let at = 0; at < piece.length; at += SEARCH_AT_ONCE) {
      const payload = payloadIn(piece, at, Math.min(at + SEARCH_AT_ONCE, piece.length - 1));
      if (payload) return { type: payload.type, offset: start + payload.offset };
      if (isPauseDue()) yield PAUSE;
    }
  }
  // Unpackers find a ZIP from the end of the file, wherever its entries are.
  const directory = yield* findDirectory(size, true);
  return directory && directory.count > 0 && directory.end > from ? { type: Zip, offset: directory.offset } : undefined;
}

/** For each pair of bytes, one more than the index of the signature that begins with it. */
let signatureByPair: Uint8Array | undefined;

function indexSignatures(): Uint8Array {
  const index = new Uint8Array(2 ** 16);
  for (const [place, { text }] of SIGNATURES.entries())
    index[(text.charCodeAt(0) << 8) | text.charCodeAt(1)] = place + 1;
  return index;
}

/** The first payload whose signature begins from `from` and before `to`. */
function payloadIn(bytes: Uint8Array, from: number, to: number): Payload | undefined {
  signatureByPair ??= indexSignatures();
  const index = signatureByPair;
  spend(to - from);
  for (let at = from; at < to; at++) {
    const place = index[(bytes[at] << 8) | bytes[at + 1]];
    if (place === 0) continue;
    const { type, text, offset = 0, confirm } = SIGNATURES[place - 1];
    if (at < offset || !hasText(bytes, at, text)) continue;
    spend(COST.record);
    if (confirm?.(bytes.subarray(at - offset)) ?? true) return { type, offset: at - offset };
  }
  return undefined;
}
