// ECMA-376 part 1, section 18.2, and part 2, section 6.5

import { ITEM_SIZE, reserve } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { append, BudgetedMap, BudgetedSet } from '../../io/collections.js';
import { Inflater } from '../../io/inflate.js';
import { textEncoder } from '../../io/native.js';
import type { Parser } from '../../io/parser.js';
import type { TableWants } from '../inspector.js';
import { type Parts, partName } from '../office/parts.js';
import { SharedStrings, unescapeText } from './shared-strings.js';
import { unreadable } from './unreadable.js';
import { type NamedSheet, Workbook } from './workbook.js';
import { countSheet } from './xlsx-sheet.js';
import { entryOf, XmlPart } from './xml-part.js';
import type { XmlScanner } from './xml-scanner.js';

const USUAL_SHEET = /^xl\/worksheets\/[^/]+\.xml$/;

interface Relationship {
  /** The last step of its type, in lower case. */
  readonly kind: string;
  readonly part: string;
}

interface ListedSheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly id: string;
}

export function* readXlsx(parts: Parts, wants: TableWants): Parser<NamedSheet[]> {
  const inflater = new Inflater('raw');
  const main = partOfKind(yield* readRelationships(parts, '', inflater), 'officedocument') ?? 'xl/workbook.xml';
  const related = yield* readRelationships(parts, main, inflater);
  const strings = new SharedStrings(entryOf(parts, partOfKind(related, 'sharedstrings') ?? 'xl/sharedstrings.xml'));
  const unlisted = new BudgetedSet<string>();
  const hasMaximum = Number.isFinite(Math.min(wants.maxRows, wants.maxColumns));
  if (hasMaximum) for (const name of parts.keys()) if (USUAL_SHEET.test(name)) unlisted.add(name);
  const workbook = new Workbook(wants);
  for (const { name, isHidden, id } of yield* listSheets(parts, main, inflater)) {
    const part = related.get(id)?.part ?? '';
    const entry = entryOf(parts, part) ?? unreadable('a sheet is missing');
    unlisted.delete(part);
    const counter = workbook.newCounter();
    if (yield* countSheet(entry, counter, strings, inflater)) workbook.add(name, isHidden, counter);
    if (workbook.isPastLimit) break;
  }
  // Some importers find sheets by the names of their parts, so leaving one off the list does not excuse its size.
  for (const part of unlisted) {
    const entry = entryOf(parts, part);
    if (!entry || workbook.isPastLimit) break;
    const counter = workbook.newCounter();
    yield* countSheet(entry, counter, strings, inflater);
    if (counter.isPastLimit) workbook.add('', true, counter);
    else counter.releaseValues();
  }
  const texts = yield* strings.textsOf(workbook.sharedStrings());
  return yield* workbook.shapes(texts);
}

function partOfKind(related: ReadonlyMap<string, Relationship>, wanted: string): string | undefined {
  for (const { kind, part } of related.values()) if (kind === wanted) return part;
  return undefined;
}

/** Those of a part, or of the package if `source` is empty, by their ids. */
function* readRelationships(parts: Parts, source: string, inflater: Inflater): Parser<Map<string, Relationship>> {
  const folder = source.slice(0, source.lastIndexOf('/') + 1);
  const related = new BudgetedMap<string, Relationship>(ITEM_SIZE);
  const open = (tag: XmlScanner): void => {
    if (!tag.is('Relationship')) return;
    const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map((name) => tag.attribute(name));
    // The names of entries have one character a byte.
    const path = latin1(textEncoder().encode(target));
    const part = partName(/^[/\\]/.test(path) ? path : folder + path);
    if ((related.get(id)?.part ?? part) !== part) unreadable('it has two parts of one name');
    reserve(2 * (type.length + part.length));
    related.set(id, { kind: type.slice(type.lastIndexOf('/') + 1).toLowerCase(), part });
  };
  const entry = entryOf(parts, `${folder}_rels/${source.slice(folder.length)}.rels`);
  if (entry) yield* new XmlPart(entry, { open }, inflater).read();
  return related;
}

function* listSheets(parts: Parts, main: string, inflater: Inflater): Parser<ListedSheet[]> {
  const sheets: ListedSheet[] = [];
  const open = (tag: XmlScanner): void => {
    if (!tag.is('sheet')) return;
    const [name = '', state = 'visible', id] = ['name', 'state', 'id'].map((key) => tag.attribute(key));
    // A module of a workbook that came from Excel 95 is listed as a sheet with no part.
    if (!id) return;
    const isHidden = state === 'hidden' || state === 'veryHidden';
    append(sheets, { name: unescapeText(name), isHidden, id }, 2 * (ITEM_SIZE + name.length + id.length));
  };
  const entry = entryOf(parts, main) ?? unreadable('its list of sheets is missing');
  yield* new XmlPart(entry, { open }, inflater).read();
  return sheets;
}
