// ISO 32000-1, section 7.5.1. Reads a file from front to back, with no help from its cross-references.

import { COST, spend } from '../../../io/budget.js';
import type { Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { END_MARK, type IndirectObject, type PdfFile } from './file.js';
import type { Lexer } from './lexer.js';
import { isCount, Stream } from './values.js';
import { isCrossReferenceStream, readSection, readTrailer, type Section } from './xref-sections.js';

/** One of the things that a file is a sequence of. */
export interface Part {
  /** `stray` is bytes that are none of the others. */
  readonly kind: 'object' | 'table' | 'trailer' | 'startxref' | 'end-mark' | 'stray';
  readonly offset: number;
  readonly end: number;
  readonly object?: IndirectObject;
  /** Of a table, a trailer without one, or a cross-reference stream. */
  readonly section?: Section;
  /** The number after `startxref`, or -1. */
  readonly stated?: number;
}

const PART_START = /(?<!\d)\d{1,10}[ \t]{1,9}\d{1,5}[ \t]{0,9}obj|(?:start)?xref|trailer|%%EOF/;
const LONGEST_START = 40;
const LOOK_BACK = 8;
/** A part is read by several parsers in turn. */
const PART_COST = 20 * COST.record;
const FIRST_LOOK = 128;

/** The first part at or after `from`; undefined when only blanks are left. */
export function* readPart(file: PdfFile, from: number): Parser<Part | undefined> {
  const offset = yield* file.skipBlank(from);
  if (offset >= file.size) return undefined;
  const part = yield* file.scan(offset, (lexer) => readOpening(lexer, offset));
  const { kind } = part;
  spend(PART_COST);
  if (kind === 'table' || kind === 'trailer') {
    const section = yield* kind === 'table' ? readSection(file, offset) : readTrailer(file, offset, offset);
    if (section) return { kind, offset, end: section.end, section };
    return { kind, offset, end: part.end };
  }
  if (kind === 'stray') return { kind, offset, end: yield* nextPartStart(file, offset + 1) };
  return kind === 'object' ? yield* readObjectPart(file, offset) : part;
}

function readOpening(lexer: Lexer, offset: number): Part {
  if (lexer.skipSpace() === END_MARK.charCodeAt(0)) return { kind: 'end-mark', offset, end: offset + END_MARK.length };
  if (lexer.take('startxref')) {
    const end = lexer.offset;
    // An end mark would pass for a comment.
    const stated = lexer.skipSpace() === END_MARK.charCodeAt(0) ? -1 : lexer.integer();
    return { kind: 'startxref', offset, end: stated === -1 ? end : lexer.offset, stated };
  }
  const kind = lexer.take('xref') ? 'table' : lexer.take('trailer') ? 'trailer' : lexer.objectHeader() && 'object';
  return { kind: kind ?? 'stray', offset, end: lexer.offset };
}

function* readObjectPart(file: PdfFile, offset: number): Parser<Part> {
  const object = (yield* file.objectAt(offset)) as IndirectObject;
  const { value, isAmbiguous } = object;
  // A value that was left open may have run on into the objects after it.
  const isOpen = isAmbiguous && object.isDamaged;
  if (!(value instanceof Stream)) return { kind: 'object', offset, end: isOpen ? object.body : object.end, object };
  const end = yield* endOfStream(file, value);
  const section = isCrossReferenceStream(value)
    ? { offset, trailer: value, end, isAmbiguous: object.hasSecondReading }
    : undefined;
  return { kind: 'object', offset, end, object, section };
}

function* endOfStream(file: PdfFile, stream: Stream): Parser<number> {
  const length = stream.get('Length');
  let end = yield* file.statedEnd(stream, length, 'end');
  if (end === -1) end = yield* findEndOfData(file, stream.start);
  if (end === -1 && isCount(length) && stream.start + length > file.size) return file.size;
  if (end === -1) end = yield* file.find('endobj', stream.start);
  if (end === -1) return file.size;
  return yield* file.scan(end, (lexer) => {
    lexer.take('endstream');
    const { offset } = lexer;
    return lexer.take('endobj') ? lexer.offset : offset;
  });
}

/** An attached PDF that is not packed has streams of its own, which end first. */
function* findEndOfData(file: PdfFile, start: number): Parser<number> {
  const first = yield* file.find('endstream', start);
  if (first === -1 || (yield* file.find('%PDF-', start, first)) === -1) return first;
  for (let at = start, open = 1; ; at++) {
    at = yield* file.find('stream', at);
    if (at === -1) return file.size;
    const before = yield* file.text(at - LOOK_BACK, LOOK_BACK);
    if (before.trimEnd().endsWith('>>')) open++;
    else if (before.endsWith('end') && --open === 0) return at - 'end'.length;
  }
}

function* nextPartStart(file: PdfFile, from: number): Parser<number> {
  for (let start = from, look = FIRST_LOOK; start < file.size; start += look, look = Math.min(look * 4, PIECE)) {
    const text = yield* file.text(start, look + LONGEST_START);
    spend(COST.scannedByte * text.length);
    const at = text.search(PART_START);
    if (at !== -1 && at <= look) return start + at;
  }
  return file.size;
}
