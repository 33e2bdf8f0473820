// https://www.openoffice.org/sc/excelfileformat.pdf, sections 2.3 and 5.8
import { u16le } from '../../io/bytes.js';

export const RECORD_HEADER_SIZE = 4;
export const END_RECORD = 0x000a;
const LONGEST_RECORD = 8224;
const LAST_RECORD_TYPE = 0x10ff;
const LONGEST_BEGIN_RECORD = 20;
/** Workbook globals, a module, a worksheet, a chart, a macro sheet and a workspace. */
const SUBSTREAM_KINDS = [0x05, 0x06, 0x10, 0x20, 0x40, 0x100];
const RECORDS_TRIED = 8;

/** Of BIFF2, 3, 4, and 5 or later. */
export const isBeginRecord = (type: number): boolean =>
  type === 0x0009 || type === 0x0209 || type === 0x0409 || type === 0x0809;

/** Whether a file opens with a substream, and goes on in records. */
export function opensAsBiff(head: Uint8Array): boolean {
  const length = u16le(head, 2);
  const begins = isBeginRecord(u16le(head, 0)) && length >= 4 && length <= LONGEST_BEGIN_RECORD;
  if (!begins || !SUBSTREAM_KINDS.includes(u16le(head, 6))) return false;
  for (let at = 0, left = RECORDS_TRIED; left > 0 && u16le(head, at) !== END_RECORD; left--) {
    if (u16le(head, at) > LAST_RECORD_TYPE || u16le(head, at + 2) > LONGEST_RECORD) return false;
    at += RECORD_HEADER_SIZE + u16le(head, at + 2);
  }
  return true;
}
