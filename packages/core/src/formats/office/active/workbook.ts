// [MS-XLS] 2.4.79 (DbQuery), 2.4.84 (DConn), 2.4.105 (ExternName), 2.4.271 (SupBook) and 2.5.277 (VirtualPath)
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they encode paths.
import { COST, spend } from '../../../io/budget.js';
import { latin1, u16le } from '../../../io/bytes.js';
import type { Parser } from '../../../io/parser.js';
import { ByteWindow } from '../../../io/window.js';
import type { Scanner } from '../../inspector.js';
import { documentScanner, type Search } from '../../search.js';
import { isBeginRecord, RECORD_HEADER_SIZE } from '../biff.js';
import { scanDrawings } from './drawing.js';
import { isRemote, looseText, mentionsRemote } from './location.js';

/** A function newer than the format is called through a name. */
export const WEB_FUNCTION: RegExp = /_xlfn\.(?:webservice|image)(?![a-z])/i;

const BIFF8 = 0x0600;
/** The lengths of a path that stand for the workbook itself and for add-in functions. */
const NO_PATH = [0x0401, 0x3a01];
/** Of an external name: it asks for updates, is DDE's `StdDocumentName`, or is an OLE link. */
const DDE_NAME = 0x0a;
const OLE_NAME = 0x10;
const TEXT_SOURCE = 6;
const CONNECTION = 'a data connection';

type Check = (body: Uint8Array, search: Search, isBiff8: boolean) => void;

function judgePath(path: string, search: Search): void {
  // An encoded path begins with a control character. Without one, a 3 parts a program from its topic.
  if (/^[^\x01-\x04].*\x03/s.test(path)) {
    search.note('dde', 'a DDE link');
    search.note('embedded-file', 'a linked object');
  }
  const plain = path
    .replace(/^\x01(?:\x05.)?/s, '')
    .replace(/^\x01@/, '//')
    .replace(/^\x01/, '')
    .replace(/[\x02\x03]/g, '/');
  if (!/^[\x02-\x04]/.test(path) && isRemote(plain)) search.note('remote-content', 'a link to another workbook');
}

/** A string whose flags are at `at`. Undefined when the record does not hold all of it. */
function stringAt(body: Uint8Array, at: number, count: number): string | undefined {
  const width = body[at] & 1 ? 2 : 1;
  if (at + 1 + width * count > body.length) return undefined;
  if (width === 1) return latin1(body, at + 1, at + 1 + count);
  return Array.from({ length: count }, (_, index) => String.fromCharCode(u16le(body, at + 1 + 2 * index))).join('');
}

const supportingBook: Check = (body, search) => {
  if (NO_PATH.includes(u16le(body, 2)) && body.length === 4) return;
  const path = stringAt(body, 4, u16le(body, 2));
  if (path === undefined) search.note('unreadable', 'a link that cannot be read');
  else judgePath(path, search);
};

const externalName: Check = (body, search, isBiff8) => {
  if (isBiff8 && body[0] & OLE_NAME) search.note('embedded-file', 'a linked object');
  else if (isBiff8 && body[0] & DDE_NAME) search.note('dde', 'a DDE link');
  definedName(body, search, isBiff8);
};

const definedName: Check = (body, search) => {
  if (WEB_FUNCTION.test(looseText(body))) search.note('remote-content', 'a formula that calls a web address');
};

const connectionOf = (sourceType: number, search: Search): void => {
  if (sourceType !== TEXT_SOURCE) search.note('remote-content', CONNECTION);
};

const textQuery: Check = (body, search) => {
  if (mentionsRemote(looseText(body))) search.note('remote-content', CONNECTION);
};

const CHECKS = new Map<number, Check>([
  [0x0017, (body, search, isBiff8) => isBiff8 || judgePath(latin1(body, 1), search)],
  [0x0018, definedName],
  [0x0023, externalName],
  [0x002f, (_body, search) => search.note('unreadable', 'encrypted sheets')],
  // The source of a pivot table or a consolidation.
  [0x0051, (body, search, isBiff8) => isBiff8 && judgePath(stringAt(body, 8, u16le(body, 6)) ?? '', search)],
  [0x00dc, (body, search) => connectionOf(body[0] & 7, search)],
  [0x01ae, supportingBook],
  [0x0805, textQuery],
  [
    0x0876,
    (body, search, isBiff8) =>
      u16le(body, 4) === TEXT_SOURCE ? textQuery(body, search, isBiff8) : connectionOf(0, search),
  ],
]);

/** Reads a workbook stream of any version. */
export function* scanWorkbookStream(size: number, search: Search): Parser<void> {
  const window = new ByteWindow();
  let isBiff8: boolean | undefined;
  for (let offset = 0; offset < size && !search.isDone; ) {
    if (!window.has(offset, RECORD_HEADER_SIZE) && !(yield* window.load(offset, RECORD_HEADER_SIZE))) break;
    spend(COST.record);
    const [type, length] = [u16le(window.bytes, offset - window.start), u16le(window.bytes, offset - window.start + 2)];
    const start = offset + RECORD_HEADER_SIZE;
    offset = start + length;
    const check = CHECKS.get(type);
    if (!check && !(isBiff8 === undefined && isBeginRecord(type))) continue;
    if (!window.has(start, length)) yield* window.load(start, length);
    const body = window.bytes.subarray(start - window.start, offset - window.start);
    spend(4 * COST.scannedByte * length);
    if (check) check(body, search, isBiff8 === true);
    else isBiff8 = u16le(body, 0) >= BIFF8;
  }
  yield* scanDrawings(size, search);
}

export const scanBareWorkbook: Scanner = /* @__PURE__ */ documentScanner(({ size }, search) =>
  scanWorkbookStream(size, search),
);
