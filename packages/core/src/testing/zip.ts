// PKWARE's APPNOTE.TXT, section 4.3
import { deflateRaw } from 'pako';
import { findText } from '../io/bytes.js';
import { crc32 } from '../io/crc32.js';
import type { Maker, Shape } from './maker.js';
import { bytesOf, join, le16, le32, type Part, repeated, zeros } from './write.js';

const VERSION = 20;
const Method = { Stored: 0, Deflated: 8 } as const;
/** 1 January 2020, so that the same options give the same bytes. */
const DOS_DATE = (40 << 9) | (1 << 5) | 1;
const LOCAL_HEADER_SIZE = 30;
const DIRECTORY_RECORD = 'PK\x01\x02';

/** Text is deflated. Bytes are stored, so that their length shows in the file's, and no size makes a bomb of it. */
type Entries = Readonly<Record<string, string | Uint8Array>>;

function zipOf(entries: Entries): Uint8Array {
  const files: Part[] = [];
  const records: Part[] = [];
  let offset = 0;
  for (const [name, content] of Object.entries(entries)) {
    const plain = join(content);
    const [method, data] = typeof content === 'string' ? [Method.Deflated, deflateRaw(plain)] : [Method.Stored, plain];
    const fields = join(
      [VERSION, 0, method, 0, DOS_DATE].flatMap(le16),
      [crc32(plain), data.length, plain.length].flatMap(le32),
      [name.length, 0].flatMap(le16),
    );
    files.push('PK\x03\x04', fields, name, data);
    records.push(DIRECTORY_RECORD, le16(VERSION), fields, zeros(10), le32(offset), name);
    offset += LOCAL_HEADER_SIZE + name.length + data.length;
  }
  const directory = bytesOf(records);
  const count = le16(Object.keys(entries).length);
  const end = join('PK\x05\x06', zeros(4), count, count, le32(directory.length), le32(offset), le16(0));
  return join(...files, directory, end);
}

/** A maker of ZIPs that hold these entries, and then a text file with the padding. */
export function zipMaker(limits: Maker['limits'], entriesOf: (shape: Shape) => Entries): Maker {
  const line = 'This is a sample file, made for a test.\n';
  return {
    limits,
    showsCut: true,
    make: (shape, padding) => zipOf({ ...entriesOf(shape), 'sample.txt': repeated(line, line.length + padding) }),
    corrupt(file) {
      const signature = findText(file, DIRECTORY_RECORD);
      file.fill(0, signature, signature + DIRECTORY_RECORD.length);
    },
  };
}
