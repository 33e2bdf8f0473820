// [MS-XLS] 2.1.4, 2.4.21, 2.4.28 and 2.4.117; for BIFF2 to 4, https://www.openoffice.org/sc/excelfileformat.pdf

import { COST, spend } from '../../io/budget.js';
import { u16le, u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import type { Finding } from '../facts.js';
import { END_RECORD, isBeginRecord, RECORD_HEADER_SIZE } from './biff.js';
import { CIPHER_INFO_SIZE, hasExcelPassword } from './default-password.js';
import { BUILT_IN_PASSWORD, PASSWORD } from './findings.js';

const FILE_PASS = 0x002f;
const BOUND_SHEET = 0x0085;
/** From BIFF5 on, whose list of sheets says where each begins and of what kind it is. */
const BEGIN_BIFF5 = 0x0809;

/** Excel 4 macro sheets and Excel 5 modules, as the list of sheets marks them and as their first records do. */
const LISTED_AS_MACROS = [1, 6];
const BEGUN_AS_MACROS = [0x0040, 0x0006];

/** A record's header, and as much of its body as is looked at. */
const LOOKED_AT = 10;

export interface WorkbookScan {
  hasMacros: boolean;
  encryption: Finding | undefined;
  /** Where the last substream that was walked ends. Undefined when one has no end, or a listed sheet is missing. */
  end: number | undefined;
}

/** Walks the first substream of a workbook, which lists the sheets, or all of them. */
export function* scanWorkbook(reach: 'globals' | 'all'): Parser<WorkbookScan> {
  const scan: WorkbookScan = { hasMacros: false, encryption: undefined, end: undefined };
  const window = new ByteWindow(reach === 'all' ? 64 * 1024 : 1024);
  yield* window.load(0, LOOKED_AT);
  const listsSheets = reach === 'globals' || u16le(window.bytes, 0) === BEGIN_BIFF5;
  let lacksSheet = false;
  let depth = 0;
  for (let offset = 0; ; ) {
    if (!window.has(offset, LOOKED_AT)) yield* window.load(offset, LOOKED_AT);
    spend(COST.record);
    const { bytes } = window;
    const at = offset - window.start;
    const type = u16le(bytes, at);
    const begins = isBeginRecord(type);
    if (scan.end === offset && (reach === 'globals' || !begins)) break;
    if (!window.has(offset, RECORD_HEADER_SIZE)) return { ...scan, end: undefined };
    offset += RECORD_HEADER_SIZE + u16le(bytes, at + 2);

    if (begins) {
      depth++;
      scan.hasMacros ||= beginsMacros(bytes, at);
    } else if (type === END_RECORD && --depth <= 0) scan.end = offset;
    else if (type === FILE_PASS) scan.encryption = yield* encryptionAt(window.start + at, scan.encryption);
    else if (type === BOUND_SHEET && listsSheets) {
      // Encryption hides a sheet's kind in the list, but neither its place nor its first record.
      const first = yield { offset: u32le(bytes, at + 4), length: LOOKED_AT };
      lacksSheet ||= first.length === 0;
      scan.hasMacros ||= beginsMacros(first, 0) || (!scan.encryption && LISTED_AS_MACROS.includes(bytes[at + 9]));
    }
  }
  return lacksSheet ? { ...scan, end: undefined } : scan;
}

/** A second record could name another password. */
function* encryptionAt(offset: number, earlier: Finding | undefined): Parser<Finding> {
  if (earlier) return PASSWORD;
  const record = yield { offset, length: CIPHER_INFO_SIZE };
  const body = record.subarray(RECORD_HEADER_SIZE, RECORD_HEADER_SIZE + u16le(record, 2));
  return hasExcelPassword(body) ? BUILT_IN_PASSWORD : PASSWORD;
}

function beginsMacros(bytes: Uint8Array, at: number): boolean {
  const statesKind = isBeginRecord(u16le(bytes, at)) && u16le(bytes, at + 2) >= 4;
  return statesKind && BEGUN_AS_MACROS.includes(u16le(bytes, at + 6));
}
