// ECMA-376 part 2, sections 6.2.2 and 7.3

import { COST, ITEM_SIZE, release, reserve, spend, tooComplex } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { append, BudgetedMap } from '../../io/collections.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { replaceMatches } from '../../io/replace.js';
import type { Subject } from '../../io/subject.js';
import { unpack } from '../zip/entry-data.js';
import { findData, walkLocalHeaders } from '../zip/local-headers.js';
import { readZipDirectory, STORED, walkDirectory, type ZipEntry } from '../zip/reader.js';

/** An entry, and the list that it is in. */
const HELD_ENTRY_SIZE = 2 * ITEM_SIZE;

/** A package's entries by `partName`. Programs differ on which of several with one name they take. */
export type Parts = ReadonlyMap<string, readonly ZipEntry[]>;

/** Undefined when a bad record hides the rest. */
export function* listParts(subject: Subject): Parser<Parts | undefined> {
  const parts = new BudgetedMap<string, ZipEntry[]>(HELD_ENTRY_SIZE);
  const add = (written: string, entry: ZipEntry): void => {
    spend(COST.scannedByte * written.length);
    const name = partName(written);
    const alike = parts.get(name);
    if (!alike) parts.set(name, [entry]);
    else if (alike.at(-1) !== entry) append(alike, entry, HELD_ENTRY_SIZE);
  };
  const visit = (entry: ZipEntry): boolean => {
    add(entry.name, entry);
    if (entry.otherName !== undefined) add(entry.otherName, entry);
    return true;
  };
  const directory = yield* subject.shared(readZipDirectory);
  // A name is a slice of the directory's text, and keeps that alive.
  reserve(directory?.size ?? 0);
  const badRecord = yield* directory ? walkDirectory(directory, visit) : walkLocalHeaders(visit);
  return badRecord === undefined ? parts : undefined;
}

/** Room for the longest name of a ZIP entry, with each byte escaped. */
const LONGEST_PART_NAME = 256 * 1024;
const NEEDS_TIDYING = /[%\\[]|^[./]|\/[./]/;
const ESCAPE = /%([\da-f]{2})/gi;
/** A part may be split into pieces, each an entry in a folder of its name. */
const PIECE_NAME = /^\[\d+\](?:\.last)?\.piece$/;

/** One spelling for all the ways to write a part's name: lower case, unescaped, and from the root without a slash. */
export function partName(written: string): string {
  if (!NEEDS_TIDYING.test(written)) return written.toLowerCase();
  if (written.length > LONGEST_PART_NAME) tooComplex('a link is too long');
  spend(2 * COST.scannedByte * written.length);
  const plain = replaceMatches(written, ESCAPE, (_escape, hex = '') => String.fromCharCode(Number.parseInt(hex, 16)));
  const steps: string[] = [];
  for (const step of plain.toLowerCase().split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.' && !PIECE_NAME.test(step)) steps.push(step);
  }
  return steps.join('/') + (/[/\\]$/.test(plain) ? '/' : '');
}

/** All of an entry. Undefined when it is longer than `maxLength`, or cannot be unpacked to its end. It stays reserved. */
export function* readWholePart(entry: ZipEntry, maxLength: number): Parser<Uint8Array | undefined> {
  const { packedSize } = entry;
  const start = yield* findData(entry);
  // Deflate adds 5 bytes to each 64 KB that it cannot pack.
  if (start === undefined || packedSize > maxLength + 4096) return undefined;
  if (entry.method === STORED || packedSize === 0) {
    const bytes = yield { offset: start, length: packedSize };
    reserve(bytes.length);
    return bytes.length === packedSize ? bytes : undefined;
  }
  const { bytes, hasEnded } = yield* inflateWhole({ offset: start, length: packedSize }, 'raw', maxLength);
  return hasEnded ? bytes : undefined;
}

/**
 * Shows a part as text, in stretches that each end before a `<`, so that no tag is split. Without its zero bytes,
 * UTF-16 reads as ASCII. False when it cannot be unpacked to its end, or `visit` stops it by returning false.
 */
export function* eachStretch(entry: ZipEntry, visit: (text: string) => unknown): Parser<boolean> {
  const data = yield* findData(entry);
  if (data === undefined) return false;
  let rest = '';
  const { isWhole } = yield* unpack({ entry, data }, (piece) => {
    spend(COST.scannedByte * piece.length);
    const text = latin1(piece.includes(0) ? piece.filter(Boolean) : piece);
    const end = text.lastIndexOf('<');
    const stretch = end === -1 ? '' : rest + text.slice(0, end);
    // A long stretch is copied as it is joined, and again as its case is changed.
    reserve(3 * text.length);
    rest = end === -1 ? rest + text : text.slice(end);
    const goesOn = visit(stretch) !== false;
    release(3 * stretch.length);
    return goesOn;
  });
  const isDone = isWhole && visit(rest) !== false;
  release(3 * rest.length);
  return isDone;
}
