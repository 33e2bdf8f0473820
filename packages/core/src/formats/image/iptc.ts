// IPTC IIM 4.2, chapters 5 and 6, and the image resources of Photoshop that carry it
import { COST, ITEM_SIZE, spend } from '../../io/budget.js';
import { hasText, u16be, u32be } from '../../io/bytes.js';
import { append } from '../../io/collections.js';
import { ByteCursor } from '../../io/cursor.js';
import { bigEndian, joined, type Part, zeros } from '../../io/write.js';

const IPTC_RESOURCE = 0x0404;
const DATASET_MARK = 0x1c;
const CHARACTER_SET = 0x015a;
const LONGEST_CHARACTER_SET = 8;
/** The by-line, the credit and the copyright notice, each as its record and its number. */
const KEPT = [0x0250, 0x026e, 0x0274];
const RECORD_VERSION = [DATASET_MARK, 2, 0, 0, 2, 0, 4];
const HAS_LONG_LENGTH = 0x8000;

/** New image resources with only the creator, credit and rights, from old ones or from bare datasets. */
export function cleanIptc(bytes: Uint8Array): Uint8Array | undefined {
  const fields = new ByteCursor(bytes[0] === DATASET_MARK ? bytes : bytes.subarray(...iptcRange(bytes)));
  const kept: Part[] = [];
  let characterSet: Part = '';
  for (let start = 0; fields.u8() === DATASET_MARK; start = fields.at) {
    spend(COST.record);
    const [id, length] = [fields.uint(2), fields.uint(2)];
    const isLong = length >= HAS_LONG_LENGTH;
    if (isLong && length > HAS_LONG_LENGTH + 4) break;
    fields.skip(isLong ? fields.uint(length - HAS_LONG_LENGTH) : length);
    if (fields.isOverrun || isLong) continue;
    const dataset = fields.bytes.subarray(start, fields.at);
    if (id === CHARACTER_SET && length <= LONGEST_CHARACTER_SET) characterSet = dataset;
    else if (KEPT.includes(id) && length > 0) append(kept, dataset, ITEM_SIZE + 2 * dataset.length);
  }
  if (kept.length === 0) return undefined;
  const data = joined([characterSet, RECORD_VERSION, joined(kept)]);
  return joined([
    '8BIM',
    bigEndian(IPTC_RESOURCE, 2),
    zeros(2),
    bigEndian(data.length, 4),
    data,
    zeros(data.length % 2),
  ]);
}

function iptcRange(resources: Uint8Array): [start: number, end: number] {
  for (let at = 0; hasText(resources, at, '8BIM'); ) {
    spend(COST.record);
    // A name with its length, and then the data, are each padded to an even size.
    const data = at + 6 + ((resources[at + 6] + 2) & ~1) + 4;
    const length = u32be(resources, data - 4);
    if (u16be(resources, at + 4) === IPTC_RESOURCE) return [data, data + length];
    at = data + length + (length % 2);
  }
  return [0, 0];
}
