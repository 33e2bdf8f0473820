import type { Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import { headersFrom, type ObjectHeader } from './object-headers.js';
import type { StreamContext } from './streams.js';
import { attempt, Stream } from './values.js';
import { containerOf } from './xref-rows.js';
import type { XrefTable } from './xref-table.js';

/**
 * Whether the table and the file agree: each row leads to its object, and each object has a row. Only then does a
 * viewer that rebuilds the table see what one that trusts it sees. The data of long streams is not read.
 */
export function* matchesObjects(table: XrefTable, context: StreamContext): Parser<boolean> {
  const { file } = context;
  let found = 0;
  let last: ObjectHeader | undefined;
  for (let start = file.header, resume = 0; start < file.size; start = Math.max(start + PIECE, resume)) {
    for (const header of yield* headersFrom(file, start)) {
      if (header.offset < resume) continue;
      const isCurrent = isAt(header, table.rows.get(header.number ?? -1) ?? 0);
      if (isCurrent) found++;
      if (isCurrent || isSuperseded(header, table) || isBareSection(header, table)) last = header;
      else {
        resume = yield* endOfData(context, last);
        if (header.offset >= resume) return false;
      }
    }
    if (start + PIECE < file.size) resume = yield* endOfData(context, last);
    // With no object yet in the next piece, there is no stream to skip.
    last = undefined;
  }
  return found === table.offsetCount;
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

/** 0 unless the object is a stream of a true length. */
function* endOfData({ file, resolve }: StreamContext, header: ObjectHeader | undefined): Parser<number> {
  const stream = header && (yield* file.objectAt(header.offset))?.value;
  if (!(stream instanceof Stream)) return 0;
  const length = yield* attempt(resolve(stream.get('Length')));
  return typeof length === 'number' ? Math.max(0, yield* file.statedEnd(stream, length)) : 0;
}
