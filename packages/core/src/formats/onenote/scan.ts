// [MS-ONESTORE] 2.3.1, 2.5.19 and 2.6.13; [MS-ONE] 2.1.12 and 2.2.32
import { COST, spend } from '../../io/budget.js';
import { findText, hasText, u64le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import type { Finding } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector, Wants } from '../inspector.js';
import { Search } from '../search.js';

const FORMAT_AT = 48;
/** A notebook that was downloaded from a server has another, with its data in fragments. */
const REVISION_STORE = '\x3f\xdd\x9a\x10\x1b\x91\xf5\x49\xa5\xd0\x17\x91\xed\xc8\xae\xd8';
const FILE_DATA = '\xe7\x16\xe3\xbd\x65\x26\x11\x45\xa4\xc4\x8d\x4d\x0b\x7a\x9e\xac';
const FILE_DATA_HEADER_SIZE = 36;
const ENCRYPTION_KEY = '\x67\xa0\xd1\xda\x85\xa3\x6b\xfb';
/** The properties that hold an attached file and its name. They show an attachment that begins like a picture. */
const ATTACHMENT_PROPERTIES = ['\x9b\x1d\x00\x20', '\x9c\x1d\x00\x1c'];
const DETECT_SIZE = 4096;

/** Pictures and attachments are stored alike, each behind the same mark. */
export function* scanOneNote(
  { head, size }: Subject,
  { activeKinds }: Wants,
  _type: FileType,
  detectEntry: EntryDetector,
): Parser<Finding[]> {
  const search = new Search(activeKinds);
  if (!activeKinds.includes('embedded-file')) return [];
  if (!hasText(head, FORMAT_AT, REVISION_STORE)) search.note('unreadable', 'a layout that is not known');
  let unseen = ATTACHMENT_PROPERTIES;
  for (let start = 0; start < size && !search.isDone; start += PIECE) {
    const bytes = yield { offset: start, length: PIECE + FILE_DATA.length - 1 };
    spend(4 * bytes.length);
    if (findText(bytes, ENCRYPTION_KEY) !== -1) search.note('unreadable', 'encrypted pages');
    unseen = unseen.filter((property) => findText(bytes, property) === -1);
    if (unseen.length === 0) search.note('embedded-file', 'an attached file');
    for (let at = findText(bytes, FILE_DATA); at !== -1 && !search.isDone; at = findText(bytes, FILE_DATA, at + 1)) {
      if (!(yield* isPictureOrEmpty(start + at, detectEntry))) search.note('embedded-file', 'an attached file');
    }
  }
  return search.findings;
}

function* isPictureOrEmpty(offset: number, detectEntry: EntryDetector): Parser<boolean> {
  const bytes = yield { offset, length: FILE_DATA_HEADER_SIZE + DETECT_SIZE };
  const data = bytes.subarray(FILE_DATA_HEADER_SIZE, FILE_DATA_HEADER_SIZE + u64le(bytes, FILE_DATA.length));
  if (data.length === 0) return true;
  spend(COST.record + COST.scannedByte * data.length);
  const type = detectEntry(data, '', true);
  return type?.category === 'image' && !type.active;
}
