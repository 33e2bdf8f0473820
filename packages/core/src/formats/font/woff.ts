// https://www.w3.org/TR/WOFF/, sections 3 to 8

import { COST, spend } from '../../io/budget.js';
import { latin1, u16be, u32be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import { inflate } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { type FontTable, isTag, matchesChecksum } from './checksum.js';
import { checkWebHeader, endOfWebFont } from './web-font.js';

const HEADER_SIZE = 44;
const METADATA_AT = 24;
const RECORD_SIZE = 20;

interface PackedTable extends FontTable {
  readonly unpackedLength: number;
}

export function* inspectWoff(subject: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants)) return { integrity: NOT_ASKED };
  const { head, size } = subject;
  const fault = checkWebHeader(subject, HEADER_SIZE, METADATA_AT);
  if (fault) return { integrity: fault };

  const listed = u16be(head, 12) * RECORD_SIZE;
  const records = yield { offset: HEADER_SIZE, length: listed };
  const tables: PackedTable[] = [];
  let [end, total] = [HEADER_SIZE + listed, 0];
  for (let at = 0; at < records.length; at += RECORD_SIZE) {
    spend(COST.record);
    const tag = latin1(records, at, at + 4);
    const [offset, length, unpackedLength, checksum] = [4, 8, 12, 16].map((field) => u32be(records, at + field));
    if (!isTag(tag)) return { integrity: corrupt('its list of tables is invalid', HEADER_SIZE + at) };
    if (length === 0) continue;
    append(tables, { tag, offset, length, unpackedLength, checksum });
    end = Math.max(end, offset + length);
    total += length;
  }
  if (end > size) return { integrity: truncated('it ends inside a table', size) };
  if (total > size) return { integrity: corrupt('its tables overlap', HEADER_SIZE) };
  const integrity = wants.integrity === 'deep' ? yield* checkTables(tables) : INTACT;
  return { integrity, end: endOfWebFont(head, end) };
}

/** zlib's own checksum vouches for a packed table, so the font's, which editors leave stale, is needed only for the rest. */
function* checkTables(tables: readonly PackedTable[]): Parser<Integrity> {
  for (const table of tables) {
    const isStored = table.length === table.unpackedLength;
    if (!(yield* isStored ? matchesChecksum(table) : unpacksWhole(table))) {
      return corrupt('a table does not match its size or checksum', table.offset);
    }
  }
  return INTACT;
}

function* unpacksWhole(table: PackedTable): Parser<boolean> {
  let missing = table.unpackedLength;
  const { state } = yield* inflate(table, 'zlib', ({ length }) => {
    missing -= length;
    return missing >= 0;
  });
  return state === 'done' && missing === 0;
}
