// ISO 32000-1, section 7.7.3
import { COST, release, spend } from '../../io/budget.js';
import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { PdfDocument } from './reader/document.js';
import { NUMBER_SIZE } from './reader/number-map.js';
import { Dictionary, isCount, listOf, PdfFault, Reference, type Value } from './reader/values.js';

export class CircularPageTree extends PdfFault {}

/** Counts the leaves of the page tree. /Count decides only how many kids that the file never had are shown as blanks. */
export function* countPages(document: PdfDocument, onPage?: (page: Dictionary) => void): Parser<number> {
  /** Only numbers wait their turn, so that no parsed object has to. Below 0, the end of a branch. */
  const pending: number[] = [];
  const ancestors = new BudgetedSet<number>();
  let [pages, blanks] = [0, 0];

  function visit(node: Value): void {
    spend(COST.record);
    if (node instanceof Reference) append(pending, node.number, NUMBER_SIZE);
    else if (Array.isArray(node)) for (let at = node.length - 1; at >= 0; at--) visit(node[at]);
    else if (!(node instanceof Dictionary)) blanks++;
    else if (!isPage(node)) visit(listOf(node.get('Kids')));
    else {
      pages++;
      onPage?.(node);
    }
  }

  const root = yield* document.resolve(document.catalog?.get('Pages') ?? null);
  visit(root);
  for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
    release(NUMBER_SIZE);
    if (number < 0) {
      ancestors.delete(-number - 1);
      continue;
    }
    if (ancestors.has(number)) throw new CircularPageTree('its page tree runs in a circle');
    const node = (yield* document.object(number))?.value ?? null;
    if (node === null && document.lists(number)) throw missingPage();
    ancestors.add(number);
    append(pending, -number - 1, NUMBER_SIZE);
    visit(node);
  }
  if (blanks === 0) return pages;
  if (pages === 0) throw missingPage();
  const stated = root instanceof Dictionary ? yield* document.resolve(root.get('Count')) : null;
  return isCount(stated) ? Math.min(Math.max(stated, pages), pages + blanks) : pages;
}

const missingPage = (): PdfFault => new PdfFault('a page is missing');

function isPage(node: Dictionary): boolean {
  const kids = node.get('Kids');
  if (listOf(kids).length > 0) return false;
  // A node with no kids is an empty branch, unless it is a page in all but its type.
  const type = node.get('Type');
  return type === 'Page' || node.get('Contents') !== null || (type !== 'Pages' && kids === null);
}
