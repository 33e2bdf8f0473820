// ECMA-376 part 2, sections 6.2.2 and 7.3

import { latin1 } from '../../io/bytes.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import { inBytes } from '../../io/slice.js';
import type { Subject } from '../../io/subject.js';
import { findData, walkLocalHeaders } from '../zip/local-headers.js';
import { readZipDirectory, STORED, walkDirectory, type ZipEntry } from '../zip/reader.js';

const MAX_PARTS = 200_000;
const MAX_NAMES_LENGTH = 16 * 1024 * 1024;

/** A package's entries by `partName`. Programs differ on which of several with one name they take. */
export type Parts = ReadonlyMap<string, readonly ZipEntry[]>;

/** Undefined when there are too many to hold, or a bad record hides the rest. */
export function* listParts(subject: Subject): Parser<Parts | undefined> {
  const parts = new Map<string, ZipEntry[]>();
  let count = 0;
  let length = 0;
  const isWithinLimits = (): boolean => count <= MAX_PARTS && length <= MAX_NAMES_LENGTH;
  const add = (written: string, entry: ZipEntry): void => {
    const name = partName(written);
    const alike = parts.get(name);
    if (!alike) parts.set(name, [entry]);
    else if (alike.at(-1) !== entry) alike.push(entry);
    length += written.length;
  };
  const visit = (entry: ZipEntry): boolean => {
    count++;
    add(entry.name, entry);
    if (entry.otherName !== undefined) add(entry.otherName, entry);
    return isWithinLimits();
  };
  const directory = yield* subject.shared(readZipDirectory);
  const badRecord = yield* directory ? walkDirectory(directory, visit) : walkLocalHeaders(visit);
  return badRecord === undefined && isWithinLimits() ? parts : undefined;
}

const NEEDS_TIDYING = /[%\\[]|^[./]|\/[./]/;
const ESCAPE = /%([\da-f]{2})/gi;
/** A part may be split into pieces, each an entry in a folder of its name. */
const PIECE_NAME = /^\[\d+\](?:\.last)?\.piece$/;

/** One spelling for all the ways to write a part's name: lower case, unescaped, and from the root without a slash. */
export function partName(written: string): string {
  if (!NEEDS_TIDYING.test(written)) return written.toLowerCase();
  const plain = written.replace(ESCAPE, (_escape, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  const steps: string[] = [];
  for (const step of plain.toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.' && !PIECE_NAME.test(step)) steps.push(step);
  }
  return steps.join('/') + (/[/\\]$/.test(plain) ? '/' : '');
}

/** All of an entry. Undefined when it is longer than `maxLength`, or cannot be unpacked to its end. */
export function* readWholePart(entry: ZipEntry, maxLength: number): Parser<Uint8Array | undefined> {
  const { packedSize } = entry;
  const start = yield* findData(entry);
  // Deflate adds 5 bytes to each 64 KB that it cannot pack.
  if (start === undefined || packedSize > maxLength + 4096) return undefined;
  if (entry.method === STORED || packedSize === 0) {
    const bytes = yield { offset: start, length: packedSize };
    return bytes.length === packedSize ? bytes : undefined;
  }
  const { bytes, hasEnded } = yield* inflateWhole({ offset: start, length: packedSize }, 'raw', maxLength);
  return hasEnded ? bytes : undefined;
}

/** The same as text, one character a byte. Without its zero bytes, UTF-16 reads as ASCII. */
export function* readXmlPart(entry: ZipEntry, maxLength: number): Parser<string | undefined> {
  const bytes = yield* readWholePart(entry, maxLength);
  if (!bytes) return undefined;
  let text = '';
  const append = (piece: Uint8Array): void => {
    text += latin1(piece.includes(0) ? piece.filter(Boolean) : piece);
  };
  yield* inBytes(bytes, eachPiece({ offset: 0, length: bytes.length }, append));
  return text;
}
