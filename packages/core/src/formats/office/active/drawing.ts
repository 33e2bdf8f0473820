// [MS-ODRAW] 2.2.9 and 2.3.23. The old formats keep shapes in many places, so their properties are searched for.
import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { findText, u16le, u32le } from '../../../io/bytes.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import type { Search } from '../../search.js';
import { isRemote, looseText } from './location.js';

const PROPERTY_TABLE = '\x0b\xf0';
const TABLE_VERSION = 3;
const HEADER_SIZE = 8;
const PROPERTY_SIZE = 6;
const IS_COMPLEX = 0x8000;
const ID_MASK = 0x3fff;
/** The names of a shape's picture, of its picture for print, and of its fill's and line's. Their flags come next. */
const PICTURE_NAMES = [0x105, 0x110, 0x187, 0x1c6];
const LINK_TO_FILE = 0x8;
const LONGEST_NAME_READ = 1024;

/** Looks through a stream for a shape whose picture is a link to another machine. */
export function* scanDrawings(size: number, search: Search): Parser<void> {
  for (let start = 0; start < size && !search.isDone; start += PIECE) {
    const bytes = yield { offset: start, length: PIECE + 3 };
    if (bytes.length === 0) return;
    spend(bytes.length);
    for (let at = findText(bytes, PROPERTY_TABLE, 2); at !== -1; at = findText(bytes, PROPERTY_TABLE, at + 1)) {
      const options = u16le(bytes, at - 2);
      if ((options & 0xf) !== TABLE_VERSION) continue;
      const offset = at - 2 + HEADER_SIZE;
      const length = (options >> 4) * PROPERTY_SIZE;
      const table =
        offset + length <= bytes.length
          ? bytes.subarray(offset, offset + length)
          : yield { offset: start + offset, length };
      yield* judgeTable(table, start + offset + length, search);
    }
  }
}

/** The long values follow the table, in its order. */
function* judgeTable(table: Uint8Array, valuesAt: number, search: Search): Parser<void> {
  spend(COST.record + COST.scannedByte * table.length);
  if (isPauseDue()) yield PAUSE;
  const names = new Map<number, { offset: number; length: number }>();
  const linked = new Set<number>();
  for (let at = 0, offset = valuesAt; at < table.length; at += PROPERTY_SIZE) {
    const [id, value] = [u16le(table, at) & ID_MASK, u32le(table, at + 2)];
    if (PICTURE_NAMES.includes(id - 1) && value & LINK_TO_FILE) linked.add(id - 1);
    if (!(u16le(table, at) & IS_COMPLEX)) continue;
    if (PICTURE_NAMES.includes(id)) names.set(id, { offset, length: Math.min(value, LONGEST_NAME_READ) });
    offset += value;
  }
  for (const [id, range] of names) {
    if (linked.has(id) && isRemote(looseText(yield range))) search.note('remote-content', 'a linked picture');
  }
}
