// Anyone can follow a ZIP with a table, a trailer and an end mark. These are the signs of that near the end of a file.
import type { Parser } from '../../io/parser.js';
import { END_MARK, type PdfFile } from './reader/file.js';
import { readPart } from './reader/parts.js';
import type { Section } from './reader/xref-sections.js';
import { Revisions } from './revisions.js';

/** Unpackers look this far from the end for the record that closes a ZIP. */
const ZIP_REACH = 65_557;
const ZIP_END = 'PK\x05\x06';
const LAST_WORDS = 256;
const ENDS_WITH_A_PART = /(?:endobj|%%EOF)\s*(?:%[^\r\n]*[\r\n]\s*)*$/;

/** Whether other bytes may stand before the last of these sections, which only a walk from the front can settle. */
export function* mayBeImitated(file: PdfFile, sections: readonly Section[]): Parser<boolean> {
  const { offset } = sections[sections.length - 1];
  const start = Math.max(0, offset - ZIP_REACH);
  const before = yield* file.text(start, offset - start);
  if (!ENDS_WITH_A_PART.test(before.slice(-LAST_WORDS)) || before.includes(ZIP_END)) return true;

  const earlierMark = before.indexOf(END_MARK);
  if (earlierMark !== -1) {
    const { isInterrupted, end = 0 } = yield* new Revisions(file, undefined).walk(start + earlierMark);
    if (isInterrupted && end <= offset) return true;
  }
  for (const earlier of sections) {
    if (earlier.offset < start && !(yield* leadsToUpdate(file, earlier))) return true;
  }
  return false;
}

function* leadsToUpdate(file: PdfFile, { offset }: Section): Parser<boolean> {
  return yield* file.scan((yield* readPart(file, offset))?.end ?? offset, (lexer) => {
    if (lexer.take('startxref')) lexer.integer();
    return lexer.take('xref') || lexer.objectHeader() !== undefined;
  });
}
