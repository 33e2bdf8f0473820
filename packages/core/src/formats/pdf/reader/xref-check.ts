import { spend } from '../../../io/budget.js';
import type { Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { headersFrom, type ObjectHeader } from './object-headers.js';
import type { StreamContext } from './streams.js';
import { attempt, Stream } from './values.js';
import { containerOf } from './xref-rows.js';
import type { XrefTable } from './xref-table.js';

const SCAN_COST = 3;
/** After so many skips, short gaps are read through, since a remote store serves one long read faster than many. */
const [FREE_SKIPS, SHORT_GAP] = [1, 512 * 1024];

/**
 * Whether the table and the file agree: each row leads to its object, and each object has a row. Only then does a
 * viewer that rebuilds the table see what one that trusts it sees. The data of long streams is not read.
 */
export function* matchesObjects(table: XrefTable, context: StreamContext): Parser<boolean> {
  const { file } = context;
  // Charged first, so that a large file moves to a worker before it has been read once.
  spend(SCAN_COST * Math.min(file.size, table.offsetCount * PIECE));
  let [found, skips] = [0, 0];
  let last: ObjectHeader | undefined;
  for (let start = file.header, resume = 0; start < file.size; start = Math.max(start + PIECE, resume)) {
    for (const header of yield* headersFrom(file, start)) {
      if (header.offset < resume) continue;
      const isCurrent = isListed(header, table);
      if (isCurrent) found++;
      if (isCurrent || isSuperseded(header, table) || isBareSection(header, table)) last = header;
      else {
        resume = yield* endOfData(context, last);
        if (header.offset >= resume) return false;
      }
    }
    if (start + PIECE >= file.size) break;
    resume = yield* endOfData(context, last, skips > FREE_SKIPS ? start + PIECE : undefined);
    if (resume > start + PIECE) skips++;
    // With no object yet in the next piece, there is no stream to skip.
    last = undefined;
  }
  return found === table.offsetCount;
}

/** Whether the row of an object leads to this header. Another generation in the row makes the table irregular. */
function isListed(header: ObjectHeader, table: XrefTable): boolean {
  const { number = -1, generation } = header;
  if (!isAt(header, table.rows.get(number) ?? 0)) return false;
  if (generation !== (table.generations.get(number) ?? 0)) table.isIrregular = true;
  return true;
}

const isAt = ({ offset, indent }: ObjectHeader, row: number): boolean =>
  row > 0 && row <= offset && row >= offset - indent;

const isBareSection = ({ number = -1, offset }: ObjectHeader, { rows, sections }: XrefTable): boolean =>
  sections.has(offset) && !rows.get(number);

/** A rebuilt table takes the last definition, or the one of the highest generation. */
function isSuperseded(header: ObjectHeader, { rows, superseded }: XrefTable): boolean {
  const { number = -1, generation, offset, indent } = header;
  const row = rows.get(number);
  if (row === undefined || generation > 0) return false;
  const newer = row < 0 ? (rows.get(containerOf(row)) ?? 0) : row;
  if (row !== 0 && newer < offset) return false;
  for (let back = 0; back <= indent; back++) if (superseded.has(offset - back)) return true;
  return false;
}

/** 0 unless the object is a stream of a true length. With `readTo`, a short gap after that offset is read through. */
function* endOfData(
  { file, resolve }: StreamContext,
  header: ObjectHeader | undefined,
  readTo?: number,
): Parser<number> {
  const stream = header && (yield* file.objectAt(header.offset))?.value;
  if (!(stream instanceof Stream)) return 0;
  const length = yield* attempt(resolve(stream.get('Length')));
  if (typeof length !== 'number') return 0;
  const gap = stream.start + length - (readTo ?? Number.POSITIVE_INFINITY);
  if (readTo && gap > 0 && gap <= SHORT_GAP) yield { offset: readTo, length: Math.ceil(gap) };
  return Math.max(0, yield* file.statedEnd(stream, length));
}
