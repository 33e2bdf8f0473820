// ISO 32000-1, section 7.7.3 and annex F
import { COST, release, spend } from '../../io/budget.js';
import { append, BudgetedSet } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { PdfDocument } from './reader/document.js';
import { NUMBER_SIZE, NumberMap } from './reader/number-map.js';
import { Dictionary, isCount, PdfFault, Reference, sizeOfValue, type Value } from './reader/values.js';

export class CircularPageTree extends PdfFault {}

interface Tally {
  /** The leaves below a node. */
  pages: number;
  /** Those, and the blank pages that a viewer shows for kids that are missing or only stated. */
  shown: number;
}

/** In place of the tally of a node whose kids are being counted. */
const OPEN = -1;

/** The most pages that a viewer could show. /Count decides only how many blanks it shows for what the tree lacks. */
export function* countPages(document: PdfDocument): Parser<number> {
  const { linearization } = document;
  const tree = new PageTree(document);
  let most = 0;
  for (const root of yield* pageTreeRoots(document)) most = Math.max(most, yield* tree.countFrom(root));
  // Viewers take the number from here without a look at the tree.
  const stated = linearization ? yield* largestCount(document, linearization.getAll('N')) : 0;
  return Math.max(most, stated);
}

/** All that some viewer could take for the root of the page tree. */
export function* pageTreeRoots(document: PdfDocument): Parser<Dictionary[]> {
  if (document.rebuilt?.doubt) throw document.rebuilt.doubt;
  const roots: Dictionary[] = [];
  for (const catalog of yield* document.readings(document.roots)) {
    if (!(catalog instanceof Dictionary)) continue;
    for (const root of yield* document.readings(catalog.getAll('Pages'))) {
      if (root instanceof Dictionary) append(roots, root, sizeOfValue(root));
    }
  }
  // qpdf climbs from there through /Parent. The list grows as it is read.
  const climbed = new BudgetedSet<number>();
  const isNew = isFirstVisit(climbed);
  for (const root of roots) {
    for (const parent of yield* document.readings(root.getAll('Parent').filter(isNew))) {
      if (parent instanceof Dictionary) append(roots, parent, sizeOfValue(parent));
    }
  }
  return roots;
}

/** A filter that lets each reference through once. */
export function isFirstVisit(seen: Set<number>): (link: Value) => boolean {
  return (link) => {
    if (!(link instanceof Reference)) return true;
    const isFirst = !seen.has(link.number);
    seen.add(link.number);
    return isFirst;
  };
}

/** A node may be a page for one viewer and a branch for another. Only a plain list of kids makes it a branch for all. */
export function mayBePage(node: Dictionary): boolean {
  const kids = node.getAll('Kids');
  if (kids.length === 0 || !kids.every(Array.isArray) || node.get('Contents') !== null) return true;
  return node.getAll('Type').some((type) => type === 'Page' || type instanceof Reference);
}

function* largestCount(document: PdfDocument, stated: Value[]): Parser<number> {
  let largest = 0;
  for (const count of yield* document.readings(stated)) {
    if (Number.isNaN(count)) throw new PdfFault('its number of pages can be read in more than one way');
    if (isCount(count)) largest = Math.max(largest, count);
  }
  return largest;
}

/** Counts each node once, after its kids, and by the reading of it that gives the most. */
class PageTree {
  private readonly pages = new NumberMap();
  private readonly shown = new NumberMap();
  /** Only numbers wait their turn, so that no parsed object has to. */
  private readonly pending: number[] = [];

  constructor(private readonly document: PdfDocument) {}

  *countFrom(root: Dictionary): Parser<number> {
    const kids = root.getAll('Kids');
    yield* this.largest(kids);
    yield* this.countPending();
    const { pages, shown } = yield* this.largest(kids);
    if (pages === 0 && shown > 0) throw missingPage();
    const stated = yield* largestCount(this.document, root.getAll('Count'));
    const isPage = mayBePage(root) && (stated > 0 || root.get('Type') !== 'Pages');
    return Math.max(pages, Math.min(stated, shown), isPage ? 1 : 0);
  }

  private *countPending(): Parser<void> {
    const { document, pending } = this;
    while (pending.length > 0) {
      const waiting = pending.length;
      const number = pending[waiting - 1];
      if ((this.pages.get(number) ?? OPEN) === OPEN) {
        this.pages.set(number, OPEN);
        const nodes = yield* document.readings([new Reference(number)], hasKids);
        if (nodes.every((node) => node === null) && document.lists(number)) throw missingPage();
        const { pages, shown } = yield* this.largest(nodes);
        if (pending.length > waiting) continue;
        this.pages.set(number, pages);
        this.shown.set(number, shown);
      }
      pending.pop();
      release(NUMBER_SIZE);
    }
  }

  private *largest(nodes: readonly Value[]): Parser<Tally> {
    const most = { pages: 0, shown: 0 };
    for (const node of nodes) {
      const { pages, shown } = yield* this.tally(node);
      most.pages = Math.max(most.pages, pages);
      most.shown = Math.max(most.shown, shown);
    }
    return most;
  }

  /** The result holds only if it has added nothing to `pending`. */
  private *tally(node: Value): Parser<Tally> {
    yield* this.document.step();
    if (node instanceof Reference) return this.known(node.number);
    if (Array.isArray(node)) {
      const sum = { pages: 0, shown: 0 };
      // The last to be added is the first to be read, and files are best read forwards.
      for (let at = node.length - 1; at >= 0; at--) {
        const { pages, shown } = yield* this.tally(node[at]);
        sum.pages += pages;
        sum.shown += shown;
      }
      return sum;
    }
    if (!(node instanceof Dictionary)) return { pages: 0, shown: 1 };
    const kids = node.getAll('Kids');
    if (kids.length === 0) return { pages: 1, shown: 1 };
    const { pages, shown } = yield* this.largest(kids);
    const least = mayBePage(node) ? 1 : 0;
    const stated = yield* largestCount(this.document, node.getAll('Count'));
    return { pages: Math.max(pages, least), shown: Math.max(shown, least, stated) };
  }

  private known(number: number): Tally {
    spend(COST.record);
    const pages = this.pages.get(number);
    if (pages === OPEN) throw new CircularPageTree('its page tree runs in a circle');
    if (pages === undefined) append(this.pending, number, NUMBER_SIZE);
    return { pages: pages ?? 0, shown: this.shown.get(number) ?? 0 };
  }
}

/** A node with no kids is one page, however else it is read. */
const hasKids = (node: Value): boolean => !(node instanceof Dictionary) || node.keys.includes('Kids');

const missingPage = (): PdfFault => new PdfFault('a page is missing');

/** Shows each node of the tree once, by the definitions that count. */
export function* eachNode(document: PdfDocument, see: (page: Dictionary) => void): Parser<void> {
  /** Below 0, the end of a branch. */
  const pending: number[] = [];
  const isOpen = new NumberMap();
  function visit(node: Value): void {
    spend(COST.record);
    if (node instanceof Reference) append(pending, node.number, NUMBER_SIZE);
    else if (Array.isArray(node)) for (let at = node.length - 1; at >= 0; at--) visit(node[at]);
    else if (node instanceof Dictionary) {
      see(node);
      visit(node.get('Kids'));
    }
  }
  visit(document.catalog?.get('Pages') ?? null);
  for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
    release(NUMBER_SIZE);
    if (number < 0) isOpen.set(-number - 1, 0);
    else if (isOpen.get(number)) throw new CircularPageTree('its page tree runs in a circle');
    else if (!isOpen.has(number)) {
      isOpen.set(number, 1);
      append(pending, -number - 1, NUMBER_SIZE);
      visit((yield* document.object(number))?.value ?? null);
    }
  }
}
