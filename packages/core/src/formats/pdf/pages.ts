// ISO 32000-1, section 7.7.3
import type { Parser } from '../../io/parser.js';
import type { PdfDocument } from './reader/document.js';
import { Dictionary, isCount, listOf, PdfFault, Reference, type Value } from './reader/values.js';

const MAX_NODES = 1_000_000;
/** A branch that is met again more often is a circle, or a way to multiply pages. */
const MAX_RETURNS = 100;

/** Counts the leaves of the page tree. /Count decides only how many kids that the file never had are shown as blanks. */
export function* countPages(document: PdfDocument, onPage?: (page: Dictionary) => void): Parser<number> {
  const pending: number[] = [];
  const branches = new Set<number>();
  let [pages, blanks, nodes, returns] = [0, 0, 0, 0];

  /** Only numbers wait their turn, so that no parsed object has to. */
  function visit(node: Value): void {
    if (++nodes > MAX_NODES) throw new PdfFault('its page tree has more than a million entries', 'limit');
    if (node instanceof Reference) pending.push(node.number);
    else if (Array.isArray(node)) node.forEach(visit);
    else if (!(node instanceof Dictionary)) blanks++;
    else if (!isPage(node)) listOf(node.get('Kids')).forEach(visit);
    else {
      pages++;
      onPage?.(node);
    }
  }

  const root = yield* document.resolve(document.catalog?.get('Pages') ?? null);
  visit(root);
  for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
    const node = (yield* document.object(number))?.value ?? null;
    if (node === null && document.lists(number)) throw missingPage();
    if (branches.has(number) && ++returns > MAX_RETURNS) throw new PdfFault('its page tree runs in a circle', 'limit');
    if (node !== null && !(node instanceof Dictionary && isPage(node))) branches.add(number);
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
