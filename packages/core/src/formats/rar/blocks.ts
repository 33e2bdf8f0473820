// The blocks of RAR 1.5 to 4 (technote.txt in those releases) and of RAR 5 (https://www.rarlab.com/technote.htm).

import { u16le, u32le } from '../../io/bytes.js';
import { crc32 } from '../../io/crc32.js';
import { ByteCursor } from '../../io/cursor.js';

export interface RarBlock {
  readonly dataSize: number;
  /** After `cipher`, the headers themselves are encrypted. */
  readonly role?: 'end' | 'cipher';
  readonly isEncrypted?: boolean;
  /** The checksum of the data, where that is a whole file as it stands. */
  readonly storedCrc?: number;
}

export interface RarVersion {
  readonly signature: string;
  /** Whether an archive must close with an end block. */
  readonly needsEnd: boolean;
  /** From the first `SHORTEST_HEADER` bytes of a header. Undefined when they state no valid size. */
  headerSize(start: Uint8Array): number | undefined;
  /** Undefined when the header fails its checksum. */
  readBlock(header: Uint8Array): RarBlock | undefined;
}

export const SHORTEST_HEADER = 7;

const OLD_TYPE = { main: 0x73, file: 0x74, comment: 0x75, service: 0x7a, end: 0x7b } as const;
/** The two kinds of signature and the old sub-block, whose checksums RAR itself does not hold to the header. */
const OLD_UNCHECKED_TYPES = [0x76, 0x77, 0x79];
const OLD_MAIN = { hasComment: 0x02, hasCipher: 0x80 } as const;
const OLD_FILE = { isSplit: 0x03, isEncrypted: 0x04, hasComment: 0x08, isLarge: 0x100 } as const;
const OLD_END_HAS_SPARE_BYTES = 0x04;
const OLD_HAS_DATA = 0x8000;
const OLD_STORED = 0x30;
/** Where the fields of a header are. Those after `dataSize` are a file's. */
const OLD_AT = {
  type: 2,
  flags: 3,
  size: 5,
  dataSize: 7,
  unpackedSize: 11,
  crc: 16,
  method: 25,
  nameSize: 26,
  more: 32,
};
/** The main header and a comment's have this many bytes before the comment. */
const OLD_COMMENT_AT = 13;

export const RAR_4: RarVersion = {
  signature: 'Rar!\x1a\x07\0',
  needsEnd: false,
  headerSize: (start) => (u16le(start, OLD_AT.size) < SHORTEST_HEADER ? undefined : u16le(start, OLD_AT.size)),
  readBlock(header) {
    const [type, flags] = [header[OLD_AT.type], u16le(header, OLD_AT.flags)];
    if (!passesOldChecksum(header, type, flags)) return undefined;
    if (type === OLD_TYPE.file || type === OLD_TYPE.service) return readOldFile(header, flags);
    const dataSize = flags & OLD_HAS_DATA ? u32le(header, OLD_AT.dataSize) : 0;
    if (type === OLD_TYPE.main && flags & OLD_MAIN.hasCipher) return { dataSize, role: 'cipher' };
    return type === OLD_TYPE.end ? { dataSize, role: 'end' } : { dataSize };
  },
};

function passesOldChecksum(header: Uint8Array, type: number, flags: number): boolean {
  const covers = (end: number): boolean => (crc32(header, OLD_AT.type, end) & 0xffff) === u16le(header, 0);
  if (covers(header.length) || OLD_UNCHECKED_TYPES.includes(type)) return true;
  // A volume that was rebuilt from recovery volumes has zeros for the last bytes of its end block.
  if (type === OLD_TYPE.end) return (flags & OLD_END_HAS_SPARE_BYTES) !== 0;
  // RAR 2 keeps a comment inside the header, and outside its checksum.
  if (type === OLD_TYPE.comment || (type === OLD_TYPE.main && flags & OLD_MAIN.hasComment))
    return covers(OLD_COMMENT_AT);
  const nameEnd = OLD_AT.more + (flags & OLD_FILE.isLarge ? 8 : 0) + u16le(header, OLD_AT.nameSize);
  return type === OLD_TYPE.file && (flags & OLD_FILE.hasComment) !== 0 && nameEnd < header.length && covers(nameEnd);
}

function readOldFile(header: Uint8Array, flags: number): RarBlock {
  const dataSize =
    u32le(header, OLD_AT.dataSize) + (flags & OLD_FILE.isLarge ? u32le(header, OLD_AT.more) * 2 ** 32 : 0);
  const isEncrypted = (flags & OLD_FILE.isEncrypted) !== 0;
  const isWhole = !(flags & OLD_FILE.isSplit) && dataSize === u32le(header, OLD_AT.unpackedSize);
  const isPlain = header[OLD_AT.type] === OLD_TYPE.file && header[OLD_AT.method] === OLD_STORED && !isEncrypted;
  return { dataSize, isEncrypted, storedCrc: isWhole && isPlain ? u32le(header, OLD_AT.crc) : undefined };
}

const TYPE = { file: 2, cipher: 4, end: 5 } as const;
const HEADER = { hasExtra: 0x01, hasData: 0x02, isSplit: 0x18 } as const;
const FILE = { hasTime: 0x02, hasCrc: 0x04 } as const;
const METHOD_BITS = 0x380;
const ENCRYPTION_RECORD = 1;
const CRC_SIZE = 4;
const TIME_SIZE = 4;
const LONGEST_NUMBER = 10;

/** RAR 5's variable-length integer: seven bits a byte, lowest first, with the high bit set while more follow. */
function vint(fields: ByteCursor): number {
  let value = 0;
  for (let index = 0, byte = 0x80; byte & 0x80 && index < LONGEST_NUMBER; index++) {
    byte = fields.u8();
    value += (byte & 0x7f) * 128 ** index;
  }
  return value;
}

export const RAR_5: RarVersion = {
  signature: 'Rar!\x1a\x07\x01\0',
  needsEnd: true,
  headerSize(start) {
    const fields = new ByteCursor(start, CRC_SIZE);
    const size = vint(fields) + fields.at;
    // A size takes three bytes at most, which bounds a header at 2 MB.
    return size < SHORTEST_HEADER || fields.at > SHORTEST_HEADER ? undefined : size;
  },
  readBlock(header) {
    if (crc32(header, CRC_SIZE) !== u32le(header, 0)) return undefined;
    const fields = new ByteCursor(header, CRC_SIZE);
    const [, type, flags] = [vint(fields), vint(fields), vint(fields)];
    const extraSize = flags & HEADER.hasExtra ? vint(fields) : 0;
    const dataSize = flags & HEADER.hasData ? vint(fields) : 0;
    if (type === TYPE.cipher || type === TYPE.end) return { dataSize, role: type === TYPE.end ? 'end' : 'cipher' };
    if (type !== TYPE.file) return { dataSize };

    const [fileFlags, unpackedSize] = [vint(fields), vint(fields), vint(fields)];
    if (fileFlags & FILE.hasTime) fields.skip(TIME_SIZE);
    const crc = fileFlags & FILE.hasCrc ? u32le(header, fields.at) : undefined;
    if (crc !== undefined) fields.skip(CRC_SIZE);
    const isEncrypted = hasEncryptionRecord(header, extraSize);
    const isPlain = !(vint(fields) & METHOD_BITS) && !isEncrypted;
    const isWhole = !(flags & HEADER.isSplit) && dataSize === unpackedSize;
    return { dataSize, isEncrypted, storedCrc: isWhole && isPlain ? crc : undefined };
  },
};

function hasEncryptionRecord(header: Uint8Array, extraSize: number): boolean {
  const fields = new ByteCursor(header, Math.max(0, header.length - extraSize));
  while (fields.left > 0) {
    const end = vint(fields) + fields.at;
    if (vint(fields) === ENCRYPTION_RECORD) return true;
    fields.at = end;
  }
  return false;
}
