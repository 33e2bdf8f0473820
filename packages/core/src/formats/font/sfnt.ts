// https://learn.microsoft.com/typography/opentype/spec/otff

import { COST, ITEM_SIZE, spend } from '../../io/budget.js';
import { hasText, latin1, u16be, u32be } from '../../io/bytes.js';
import { BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, INTACT, type Integrity, NOT_ASKED, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { type FontTable, isTag, matchesChecksum, padded, sumOf } from './checksum.js';

const HEADER_SIZE = 12;
const RECORD_SIZE = 16;
const SIGNATURE_RECORD_SIZE = 12;
/** What the words of a whole font add up to. */
const FONT_SUM = 0xb1b0afba;
const TABLE_COST = 8 * COST.record;

/** TrueType and OpenType fonts, and collections of them. */
export function* inspectSfnt({ head, size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants)) return { integrity: NOT_ASKED };
  const layout = new FontLayout(size);
  const fault = hasText(head, 0, 'ttcf') ? yield* layout.addCollection(head) : yield* layout.addFont(0);
  if (fault) return { integrity: fault };
  const integrity = wants.integrity === 'deep' ? yield* checkSums([...layout.tables.values()], size) : INTACT;
  return { integrity, end: padded(layout.end) };
}

class FontLayout {
  /** By place, since the fonts of a collection share them. */
  readonly tables = new BudgetedMap<string, FontTable>(2 * ITEM_SIZE);
  end = 0;

  constructor(private readonly size: number) {}

  *addCollection(head: Uint8Array): Parser<Integrity | undefined> {
    const count = u32be(head, 8);
    const signatureAt = HEADER_SIZE + 4 * count;
    if (signatureAt > this.size) return truncated('it ends inside its list of fonts', this.size);
    if (count === 0) return corrupt('it has no fonts', 8);
    for (let at = HEADER_SIZE; at < signatureAt; at += 4) {
      const fault = yield* this.addFont(u32be(yield { offset: at, length: 4 }, 0));
      if (fault) return fault;
    }
    const signature = yield { offset: signatureAt, length: SIGNATURE_RECORD_SIZE };
    return hasText(signature, 0, 'DSIG') ? this.extendEnd(u32be(signature, 8), u32be(signature, 4)) : undefined;
  }

  *addFont(start: number): Parser<Integrity | undefined> {
    const count = u16be(yield { offset: start, length: HEADER_SIZE }, 4);
    const first = start + HEADER_SIZE;
    if (first + count * RECORD_SIZE > this.size) return truncated('it ends inside its list of tables', this.size);
    if (count === 0) return corrupt('it has no tables', start);
    spend(count * TABLE_COST);
    const records = yield { offset: first, length: count * RECORD_SIZE };
    for (let at = 0; at < records.length; at += RECORD_SIZE) {
      const tag = latin1(records, at, at + 4);
      const [checksum, offset, length] = [4, 8, 12].map((field) => u32be(records, at + field));
      if (!isTag(tag)) return corrupt('its list of tables is invalid', first + at);
      const fault = this.extendEnd(offset, length);
      if (fault) return fault;
      if (length > 0) this.tables.set(`${offset} ${length}`, { tag, checksum, offset, length });
    }
    return undefined;
  }

  private extendEnd(offset: number, length: number): Integrity | undefined {
    if (length > 0) this.end = Math.max(this.end, offset + length);
    return this.end > this.size ? truncated('it ends inside a table', this.size) : undefined;
  }
}

function* checkSums(tables: readonly FontTable[], size: number): Parser<Integrity> {
  for (const table of tables) {
    if (yield* matchesChecksum(table)) continue;
    // An editor may leave a table's checksum stale, but damage spoils that of the whole font too.
    if ((yield* sumOf(0, size)) === FONT_SUM) return INTACT;
    return corrupt('a table does not match its checksum', table.offset);
  }
  return INTACT;
}
