import type { Parser } from '../../io/parser.js';
import type { PdfFile } from './reader/file.js';
import type { Part } from './reader/parts.js';
import { attempt, PdfFault, Stream } from './reader/values.js';
import type { RebuiltXref } from './reader/xref-rebuild.js';
import { readSectionRows } from './reader/xref-rows.js';
import type { Revisions } from './revisions.js';

/** More than this between the last object and its table is what remains of something else. */
const MAX_SPACE = 256;
/** Offsets often point at the line end before an object. */
const OFFSET_SLACK = 2;

/**
 * Tells a file that lost one stretch from one whose offsets are merely wrong. After a loss, everything is either where
 * it is said to be or earlier by the same amount, and something is missing or has moved.
 */
export function* lostBytes(file: PdfFile, revisions: Revisions, { places }: RebuiltXref): Parser<number> {
  const { lastSection, lastObject, furthestStated } = revisions;
  const lost = lastSection ? file.header + furthestStated - lastSection.offset : 0;
  if (!lastSection || lost <= OFFSET_SLACK) return 0;

  let isTouched = lastObject !== undefined && (yield* endsShort(file, lastObject, lastSection.offset, lost));
  let isOneStretch = true;
  function compare(number: number, row: number): void {
    if (row <= 0) return;
    const place = places.get(number);
    const shift = place === undefined ? lost : file.header + row - place;
    if (Math.abs(shift - lost) <= OFFSET_SLACK) isTouched = true;
    else if (Math.abs(shift) > OFFSET_SLACK) isOneStretch = false;
  }
  const section = yield* attempt(readSectionRows(file, lastSection.offset, compare));
  const hasRows = section !== undefined && !(section instanceof PdfFault);
  return hasRows && isTouched && isOneStretch ? lost : 0;
}

function* endsShort(file: PdfFile, { object, end }: Part, table: number, lost: number): Parser<boolean> {
  if (table - end > MAX_SPACE || object?.isDamaged) return true;
  if (!(object?.value instanceof Stream)) return false;
  const length = object.value.get('Length');
  return typeof length === 'number' && (yield* file.statedEnd(object.value, length - lost)) !== -1;
}
