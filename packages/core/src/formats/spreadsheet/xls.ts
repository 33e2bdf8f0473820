// [MS-XLS] 2.1.7.20, 2.4.21, 2.4.28 and 2.4.52
import { ITEM_SIZE, reserve } from '../../io/budget.js';
import { u16le, u32le } from '../../io/bytes.js';
import { append, BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import type { TableWants } from '../inspector.js';
import { isBeginRecord } from '../office/biff.js';
import { eachRecord, holdsValue } from './biff-records.js';
import { stringTableVisitor } from './biff-strings.js';
import { BlankStrings } from './blank-strings.js';
import { UnreadableWorkbook, unreadable } from './unreadable.js';
import { type NamedSheet, Workbook } from './workbook.js';
import { BiffSheet, type BiffText, textAt } from './xls-sheet.js';

const [FILE_PASS, CODE_PAGE, BOUND_SHEET] = [0x2f, 0x42, 0x85];
const [GLOBALS, BIFF4_WORKBOOK] = [0x05, 0x100];
const BIFF8 = 0x600;
const MODULE = 6;
const DEFAULT_CODE_PAGE = 'windows-1252';
const CODE_PAGE_NAMES: Record<number, string> = {
  866: 'ibm866',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  10000: 'macintosh',
  32768: 'macintosh',
  32769: DEFAULT_CODE_PAGE,
  65001: 'utf-8',
};

interface ListedSheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly offset: number;
}

/** Reads a workbook's stream as if that were the file. */
export function* readXls(wants: TableWants): Parser<NamedSheet[]> {
  const window = new ByteWindow();
  const text: BiffText = { codePage: undefined, blanks: new BlankStrings() };
  const workbook = new Workbook(wants);
  for (const { name, isHidden, offset } of yield* readGlobals(window, text)) {
    const counter = workbook.newCounter();
    const sheet = new BiffSheet(counter, text);
    yield* eachRecord(window, offset, sheet.visit.bind(sheet));
    sheet.finish();
    if (sheet.isGrid) workbook.add(name, isHidden, counter);
    if (workbook.isPastLimit) break;
  }
  const wanted = workbook.sharedStrings();
  const texts = new BudgetedMap<number, string>();
  const visit = stringTableVisitor((index, value) => {
    if (!wanted.delete(index)) return;
    reserve(32 + 2 * value.length);
    texts.set(index, value);
  });
  yield* eachRecord(window, 0, (type, body) => wanted.size > 0 && visit(type, body));
  return yield* workbook.shapes(texts);
}

/** Lists the sheets, and notes in `text` how their cells are to be read. */
function* readGlobals(window: ByteWindow, text: BiffText): Parser<ListedSheet[]> {
  const sheets: ListedSheet[] = [];
  const visitStrings = stringTableVisitor((index, value) => {
    if (!holdsValue(value)) text.blanks.add(index);
  });
  yield* eachRecord(window, 0, (type, body) => {
    const first = u16le(body, 0);
    if (isBeginRecord(type)) {
      const kind = u16le(body, 2);
      if (kind === BIFF4_WORKBOOK) throw new UnreadableWorkbook({ kind: 'unsupported' });
      if (first !== BIFF8) text.codePage = DEFAULT_CODE_PAGE;
      // Excel 2 to 4 and some exporters write one sheet, with no workbook around it.
      if (kind !== GLOBALS) sheets.push({ name: '', isHidden: false, offset: 0 });
    } else if (type === FILE_PASS) throw new UnreadableWorkbook({ kind: 'encrypted' });
    else if (type === CODE_PAGE && text.codePage) text.codePage = CODE_PAGE_NAMES[first] ?? `windows-${first}`;
    else if (type === BOUND_SHEET && body[5] !== MODULE && sheets[0]?.offset !== 0) {
      const name = textAt(body, 6, 1, text);
      append(sheets, { name, isHidden: (body[4] & 3) !== 0, offset: u32le(body, 0) }, ITEM_SIZE + 2 * name.length);
    }
    return visitStrings(type, body);
  });
  return sheets.length > 0 ? sheets : unreadable('it lists no sheet');
}
