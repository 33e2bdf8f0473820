// [MS-XLSB] 2.1.4, and the records BrtBeginSupBook, BrtName and BrtBeginExtConnection

import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { u16le, u32le } from '../../../io/bytes.js';
import { ByteCursor } from '../../../io/cursor.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import type { Search } from '../../search.js';
import { looseText, mentionsRemote } from './location.js';
import { WEB_FUNCTION } from './workbook.js';

const RECORD = { name: 39, connection: 201, link: 360, placeholderName: 361 } as const;
const LINK = { dde: 1, ole: 2 } as const;
const SOURCE_TYPE_AT = 10;
/** Types of source from here on are the workbook's own sheets and data model. */
const FIRST_OWN_SOURCE = 100;
const TEXT_SOURCE = 6;

/** Seven bits a byte, lowest first. */
function varint(fields: ByteCursor, maxLength: number): number {
  let value = 0;
  for (let index = 0, byte = 0x80; byte & 0x80 && index < maxLength; index++) {
    byte = fields.u8();
    value |= (byte & 0x7f) << (7 * index);
  }
  return value;
}

/** Reads the workbook part of an XLSB file, one of its external links, or its connections. */
export function* scanBinaryPart(bytes: Uint8Array, search: Search): Parser<void> {
  spend(COST.scannedByte * bytes.length);
  let hasTextSource = false;
  for (const fields = new ByteCursor(bytes); fields.left > 0 && !search.isDone; ) {
    spend(COST.record);
    if (isPauseDue()) yield PAUSE;
    const [type, length] = [varint(fields, 2), varint(fields, 4)];
    const body = bytes.subarray(fields.at, fields.at + length);
    fields.skip(length);
    if (type === RECORD.link && u16le(body, 0) === LINK.dde) search.note('dde', 'a DDE link');
    if (type === RECORD.link && u16le(body, 0) === LINK.ole) search.note('embedded-file', 'a linked object');
    if ((type === RECORD.name || type === RECORD.placeholderName) && WEB_FUNCTION.test(looseText(body))) {
      search.note('remote-content', 'a formula that calls a web address');
    }
    if (type !== RECORD.connection) continue;
    const source = u32le(body, SOURCE_TYPE_AT);
    if (source === TEXT_SOURCE) hasTextSource = true;
    else if (source < FIRST_OWN_SOURCE) search.note('remote-content', 'a data connection');
  }
  if (hasTextSource && mentionsRemote(looseText(bytes))) search.note('remote-content', 'a data connection');
}
