// ISO 32000-1, sections 7.5.4, 7.5.5 and 7.5.8

import type { Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { isDigit } from './characters.js';
import type { PdfFile } from './file.js';
import type { Lexer } from './lexer.js';
import { readValue } from './value-parser.js';
import { Dictionary, isCount, Stream } from './values.js';

const START_MARK = 'startxref';
const FIRST_LOOK = 1024;
const ROW_LENGTH = 20;
const LAST_ROW = /^\d{10} \d{5} [nf]\s\s/;
const LINES_AT_ONCE = 200;
/** Fewer rows are as quickly read. */
const MIN_SKIPPED_ROWS = 8;
const FREE_FOR_GOOD = 65_535;

/** One cross-reference table with its trailer, or one cross-reference stream. */
export interface Section {
  readonly offset: number;
  /** For a stream, the stream itself. */
  readonly trailer: Dictionary;
  /** After the trailer. For a stream, where its data begins. */
  readonly end: number;
  readonly isAmbiguous: boolean;
  /** Whether it is not as the standard spells it. That is known of the rows only when they are read. */
  readonly isIrregular?: boolean;
}

/** The newest section, and how it was found. */
export interface StartXref {
  /** Where the last `startxref` is. */
  readonly mark: number;
  /** What stated offsets count from: the header, or the start of the file. */
  readonly base: number;
  readonly section: Section;
}

/** Hears of each row of a table. A free object has the offset 0. */
export type RowListener = (number: number, offset: number, generation: number) => void;

/** Undefined when there is no `startxref`, or it does not lead to a section. */
export function* findStartXref(file: PdfFile): Parser<StartXref | undefined> {
  const mark = yield* findStartMark(file);
  const stated = mark === -1 ? -1 : yield* file.scan(mark + START_MARK.length, (lexer) => lexer.integer());
  if (stated <= 0) return undefined;
  for (const base of file.header === 0 ? [0] : [file.header, 0]) {
    const section = yield* readSection(file, base + stated);
    if (section) return { mark, base, section };
  }
  return undefined;
}

function* findStartMark(file: PdfFile): Parser<number> {
  for (let end = file.size, look = FIRST_LOOK; end > 0; end -= look, look = PIECE) {
    const start = Math.max(0, end - look);
    const length = end - start + START_MARK.length;
    const at = (yield* file.text(start, length)).lastIndexOf(START_MARK);
    if (at !== -1) return start + at;
  }
  return -1;
}

/** Where a trailer says that the section before it is. Some writers say 0 for none. */
export function previousOffset({ trailer }: Section, base: number): number | undefined {
  const stated = trailer.get('Prev');
  if (stated === null || stated === 0) return undefined;
  return isCount(stated) ? base + stated : Number.POSITIVE_INFINITY;
}

/** Without a listener, the rows of a table are skipped. */
export function* readSection(file: PdfFile, stated: number, onRow?: RowListener): Parser<Section | undefined> {
  if (stated >= file.size) return undefined;
  const [offset, isTable] = yield* file.scan(stated, (lexer) => {
    lexer.peek();
    return [lexer.offset, lexer.take('xref')] as const;
  });
  if (isTable) {
    const { end, isIrregular } = yield* readRows(file, offset + 'xref'.length, onRow);
    const section = yield* readTrailer(file, end, offset);
    return section && isIrregular ? { ...section, isIrregular } : section;
  }
  const object = yield* file.objectAt(offset);
  if (!(object?.value instanceof Stream && isCrossReferenceStream(object.value))) return undefined;
  return {
    offset,
    trailer: object.value,
    end: object.end,
    isAmbiguous: object.hasSecondReading,
    isIrregular: object.isIrregular,
  };
}

export const isCrossReferenceStream = (stream: Stream): boolean =>
  stream.get('Type') === 'XRef' || (stream.get('Type') === null && Array.isArray(stream.get('W')));

/** Reads the trailer at `at`, of the section that began at `offset`. */
export function readTrailer(file: PdfFile, at: number, offset: number): Parser<Section | undefined> {
  return file.parse(at, function* (lexer) {
    const trailer = lexer.take('trailer') && (yield* readValue(lexer));
    if (!(trailer instanceof Dictionary)) return undefined;
    const { hasSecondReading, isIrregular } = lexer.parsed(trailer);
    return { offset, trailer, end: lexer.offset, isAmbiguous: hasSecondReading, isIrregular };
  });
}

/** Goes by the look of each line, as neither the counts nor the widths can be trusted. Gives where the rows end. */
function* readRows(
  file: PdfFile,
  start: number,
  onRow: RowListener | undefined,
): Parser<{ end: number; isIrregular: boolean }> {
  let isIrregular = false;
  for (let offset = start, number = 0, left = 0, isFirstRow = true; ; ) {
    const { lines, end, isGlued } = yield* file.scan(offset, (lexer) => readLines(lexer, !onRow));
    isIrregular ||= isGlued;
    if (lines.length === 0) return { end: offset, isIrregular: isIrregular || left !== 0 };
    offset = end;
    for (const { first, second, kind } of lines) {
      if (kind === 'subsection') {
        isIrregular ||= left !== 0;
        [number, left] = [first, second];
        if (!onRow && second >= MIN_SKIPPED_ROWS) offset = yield* skipRows(file, offset, second);
        continue;
      }
      // Some writers number the head of the free list 1.
      if (isFirstRow && number === 1 && kind === 'free' && second === FREE_FOR_GOOD) number = 0;
      isFirstRow = false;
      left--;
      onRow?.(number++, kind === 'free' ? 0 : first, second);
    }
  }
}

interface Line {
  readonly first: number;
  readonly second: number;
  readonly kind: 'subsection' | 'used' | 'free';
}

/** When `maySkip`, it stops at the head of a long subsection. */
function readLines(lexer: Lexer, maySkip: boolean): { lines: Line[]; end: number; isGlued: boolean } {
  const lines: Line[] = [];
  let isGlued = lexer.isInsideWord();
  let end = lexer.offset;
  while (lines.length < LINES_AT_ONCE && isDigit(lexer.peek())) {
    const first = lexer.integer();
    const second = lexer.integer();
    if (second === -1) break;
    isGlued ||= lexer.isInsideWord();
    const kind = lexer.take('n') ? 'used' : lexer.take('f') ? 'free' : 'subsection';
    lexer.charge();
    lines.push({ first, second, kind });
    end = lexer.offset;
    if (maySkip && kind === 'subsection' && second >= MIN_SKIPPED_ROWS) break;
  }
  return { lines, end, isGlued: isGlued || lexer.isIrregular || lexer.hasSecondReading };
}

/** The end of `count` rows, if the last is where rows of the right width would put it. */
function* skipRows(file: PdfFile, offset: number, count: number): Parser<number> {
  const last = (yield* file.skipBlank(offset)) + (count - 1) * ROW_LENGTH;
  if (last >= file.size) return offset;
  return LAST_ROW.test(yield* file.text(last, ROW_LENGTH)) ? last + ROW_LENGTH : offset;
}
