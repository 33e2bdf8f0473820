// ISO 32000-1, section 7.7.3
import type { PdfDocument } from '../../formats/containers/pdf/document.js';
import { Dictionary, listOf, PdfFault, Reference, type Value } from '../../formats/containers/pdf/values.js';
import type { Parser } from '../../source/parser.js';

const MAX_NODES = 1_000_000;

/** Counts the leaves of the page tree. What its nodes state as /Count is not looked at. */
export function* countPages(document: PdfDocument, onPage?: (page: Dictionary) => void): Parser<number> {
  const pending: number[] = [];
  const branches = new Set<number>();
  let [pages, nodes] = [0, 0];

  /** Only numbers wait their turn, so that no parsed object has to. */
  function visit(node: Value): void {
    if (++nodes > MAX_NODES) throw new PdfFault('its page tree has more than a million entries', 'limit');
    if (node instanceof Reference) pending.push(node.number);
    else if (Array.isArray(node)) node.forEach(visit);
    else if (node instanceof Dictionary && !isPage(node)) listOf(node.get('Kids')).forEach(visit);
    else if (node instanceof Dictionary) {
      pages++;
      onPage?.(node);
    }
  }

  visit(document.catalog?.get('Pages') ?? null);
  for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
    const node = (yield* document.object(number))?.value;
    if (typeof node !== 'object' || node === null) throw new PdfFault('a page is missing');
    // A page may be shown twice, but a branch that is met again is a circle, or a way to multiply pages.
    if (branches.has(number)) throw new PdfFault('its page tree runs in a circle', 'limit');
    if (!(node instanceof Dictionary && isPage(node))) branches.add(number);
    visit(node);
  }
  return pages;
}

function isPage(node: Dictionary): boolean {
  const kids = node.get('Kids');
  if (listOf(kids).length > 0) return false;
  // A node with no kids is an empty branch, unless it is a page in all but its type.
  const type = node.get('Type');
  return type === 'Page' || node.get('Contents') !== null || (type !== 'Pages' && kids === null);
}
