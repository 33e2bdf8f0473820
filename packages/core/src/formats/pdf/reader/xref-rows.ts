// ISO 32000-1, sections 7.5.4 and 7.5.8.3
import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { ByteCursor } from '../../../io/cursor.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import type { PdfFile } from './file.js';
import { discard } from './filters.js';
import { readStream } from './streams.js';
import { immediately, isCount, listOf, PdfFault, Stream } from './values.js';
import { type RowListener, readSection, type Section } from './xref-sections.js';

const [IN_FILE, IN_STREAM] = [1, 2];
const MAX_FIELD_WIDTH = 8;

/** An offset; 0 for a free object; or below 0, an object stream and an index in it. A number keeps the table small. */
export type Row = number;

export const FREE: Row = 0;

const INDEX_RANGE = 2 ** 20;
const rowInStream = (container: number, index: number): Row => -(container * INDEX_RANGE + index + 1);
export const containerOf = (row: Row): number => Math.floor((-row - 1) / INDEX_RANGE);
export const indexOf = (row: Row): number => (-row - 1) % INDEX_RANGE;

/** Tells `add` of each row of a table or a stream, with offsets as they are stated. */
export function* readSectionRows(file: PdfFile, offset: number, add: RowListener): Parser<Section | undefined> {
  const section = yield* readSection(file, offset, add);
  if (section?.trailer instanceof Stream) yield* readStreamRows(file, section.trailer, add);
  return section;
}

/** The entries of a cross-reference stream are all direct, and it is never encrypted. */
function* readStreamRows(file: PdfFile, stream: Stream, add: RowListener): Parser<void> {
  const widths = listOf(stream.get('W'));
  const ranges = listOf(stream.get('Index') ?? [0, stream.get('Size')]);
  spend(COST.record * (widths.length + ranges.length));
  const isSound = widths.every(isCount) && ranges.every(isCount) && widths.length >= 3 && widths[1] > 0;
  if (!isSound || widths.some((width) => width > MAX_FIELD_WIDTH)) throw badRows();
  const bytes = yield* readStream({ file, resolve: immediately }, stream);
  const fields = new ByteCursor(bytes);
  for (let range = 0; range + 1 < ranges.length; range += 2) {
    for (let index = 0; index < ranges[range + 1]; index++) {
      spend(COST.record);
      if (isPauseDue()) yield PAUSE;
      const kind = widths[0] === 0 ? IN_FILE : fields.uint(widths[0]);
      const [second, third] = [fields.uint(widths[1]), fields.uint(widths[2])];
      if (fields.isOverrun) throw badRows();
      addRow(add, ranges[range] + index, kind, second, third);
    }
  }
  discard(bytes);
}

/** Viewers differ over an unknown kind of row, and some let a large number wrap round. */
function addRow(add: RowListener, number: number, kind: number, second: number, third: number): void {
  if (kind > IN_STREAM || (kind === IN_STREAM && third >= INDEX_RANGE)) throw badRows();
  if (kind === IN_STREAM) add(number, rowInStream(second, third), 0);
  else add(number, kind === IN_FILE ? second : FREE, third);
}

const badRows = (): PdfFault => new PdfFault('its cross-references cannot be read');
