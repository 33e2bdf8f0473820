import { hasText, latin1, u16le, u24le, u32be, u32le } from '../bytes/read.js';
import type { TypeTree } from '../detect/tree.js';
import { identify } from '../detect/walk.js';
import { Elf, Exe, Php, Rar, SevenZip, Zip } from '../formats/catalogue/index.js';
import { findDirectory } from '../formats/containers/zip.js';
import type { FileType } from '../formats/file-type.js';
import type { Parser } from '../source/parser.js';
import { inSlice } from '../source/slice.js';
import type { Subject } from '../source/subject.js';
import { type Finding, isPayload } from './facts.js';
import type { Wants } from './inspector.js';

const PIECE = 256 * 1024;
/** How far past its start a payload is looked at, which reaches the PE header of a program. */
const OVERLAP = 1024;
/** The three letters as a number, and the bits that make them lower case. */
const [PHP, LOWER_CASE] = [0x706870, 0x202020];

/** Says what follows the end of a file's own bytes, and whether an archive or a program is anywhere in that. */
export function* findTrailingData({ size }: Subject, end: number, { tree }: Wants): Parser<Finding> {
  const detail = size - end === 1 ? '1 byte' : `${size - end} bytes`;
  const type = yield* typeAt(end, size, tree);
  const payload = isPayload(type) ? undefined : yield* findPayload(end, size);
  return { kind: 'trailing-data', detail, offset: end, type, ...payload };
}

function* typeAt(end: number, size: number, tree: TypeTree): Parser<FileType> {
  return (yield* inSlice(end, size - end, (part) => identify(tree, part))).type;
}

function* findPayload(end: number, size: number): Parser<{ type: FileType; offset: number } | undefined> {
  for (let start = end; start < size; start += PIECE) {
    const bytes = yield { offset: start, length: PIECE + OVERLAP };
    for (let at = 0, last = Math.min(bytes.length, PIECE); at < last; at++) {
      const type = payloadAt(bytes, at);
      if (type) return { type, offset: start + at };
    }
  }
  // Unpackers find a ZIP from the end of the file, wherever its entries are.
  const directory = yield* findDirectory(size, true);
  return directory && directory.count > 0 && directory.end > end ? { type: Zip, offset: directory.offset } : undefined;
}

/** Each mark is long enough not to turn up by chance in an appended video. */
function payloadAt(bytes: Uint8Array, at: number): FileType | undefined {
  switch ((bytes[at] << 8) | bytes[at + 1]) {
    case 0x504b:
      return hasText(bytes, at, 'PK\x03\x04') && u16le(bytes, at + 4) < 64 && (u16le(bytes, at + 8) & ~8) === 0
        ? Zip
        : undefined;
    case 0x5261:
      return hasText(bytes, at, 'Rar!\x1a\x07') ? Rar : undefined;
    case 0x377a:
      return hasText(bytes, at, '7z\xbc\xaf\x27\x1c') ? SevenZip : undefined;
    case 0x7f45:
      return hasText(bytes, at, '\x7fELF') && (u32be(bytes, at + 4) & 0xfcfcff00) === 0x0100 ? Elf : undefined;
    case 0x4d5a:
      return hasText(bytes, at + u32le(bytes, at + 0x3c), 'PE\0\0') ? Exe : undefined;
    case 0x3c3f:
      return (u24le(bytes, at + 2) | LOWER_CASE) === PHP && ' \t\r\n'.includes(latin1(bytes, at + 5, at + 6))
        ? Php
        : undefined;
    default:
      return undefined;
  }
}
