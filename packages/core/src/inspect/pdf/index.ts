// ISO 32000-1, sections 7.5.5, 7.5.8 and annex F
import { latin1 } from '../../bytes/read.js';
import { pdfHeaderAt } from '../../formats/containers/pdf.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';

const END_MARK = '%%EOF';
const FIRST_LOOK = 1024;
const LATER_LOOK = 64 * 1024;
/** Readers forgive an offset that is a little wrong, and some writers depend on that. */
const OFFSET_SLACK = 1024;
const ENCRYPT = /\/Encrypt\s{0,99}(?:\d+\s+\d+\s+R|<<)/;

export function* inspectPdf({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const header = pdfHeaderAt(head);
  const opening = latin1(head, header, header + 1024);
  const mark = yield* findEndMark(size);
  const after = mark === -1 ? '' : latin1(yield { offset: mark + END_MARK.length, length: 256 });
  // A file that was saved again, or laid out for the web, has an earlier end mark with more objects after it.
  if (mark === -1 || /^\s*(?:%.*\s+)?(?:\d+\s+\d+\s+obj|xref\b|[\d\s]*\d\s*o?b?$)/.test(after)) {
    return { integrity: truncated('it has no end mark', size) };
  }
  const statedSize = Number(/\/Linearized\b[^>]*?\/L\s+(\d+)/.exec(opening)?.[1] ?? 0);
  if (statedSize > size + OFFSET_SLACK) return { integrity: corrupt('it is shorter than it states', header) };

  const trailer = latin1(yield { offset: Math.max(0, mark - 4096), length: Math.min(mark, 4096) });
  const stated = /^startxref\s+(\d+)/.exec(trailer.slice(trailer.lastIndexOf('startxref')))?.[1];
  if (stated === undefined) return { integrity: corrupt('it does not say where its cross-references are', mark) };
  const table = Number(stated);
  const near = latin1(yield { offset: Math.max(0, table - OFFSET_SLACK), length: header + 3 * OFFSET_SLACK });
  if (
    table > mark ||
    (!/(?<!start)xref\s|\/XRef\b/.test(near) &&
      !/^\s*\d+\s+\d+\s+obj\s*<</.test(near.slice(Math.min(table, OFFSET_SLACK))))
  ) {
    return { integrity: corrupt('its cross-references are not where it says', mark) };
  }

  const isEncrypted = wants.encryption && (ENCRYPT.test(trailer) || ENCRYPT.test(yield* readTrailerAt(table)));
  return {
    integrity: INTACT,
    findings: isEncrypted ? [{ kind: 'encrypted', detail: 'a password' }] : [],
    end: mark + END_MARK.length + (after.length - after.trimStart().length),
  };
}

/** The last end mark, however much padding follows it; -1 if there is none. */
function* findEndMark(size: number): Parser<number> {
  for (let end = size, look = FIRST_LOOK; end > 0; end -= look, look = LATER_LOOK) {
    const start = Math.max(0, end - look);
    const at = latin1(yield { offset: start, length: end - start + END_MARK.length }).lastIndexOf(END_MARK);
    if (at !== -1) return start + at;
  }
  return -1;
}

/** The dictionary of a cross-reference stream, or the trailer after a short table, as in a file laid out for the web. */
function* readTrailerAt(offset: number): Parser<string> {
  return latin1(yield { offset, length: LATER_LOOK }).split(/startxref|stream/, 1)[0];
}
