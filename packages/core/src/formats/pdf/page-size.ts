// ISO 32000-1, sections 7.7.3.3, 7.7.3.4 and 14.11.2
import { release, reserve, tooComplex } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import { isFirstVisit, mayBePage, pageTreeRoots } from './pages.js';
import type { PdfDocument } from './reader/document.js';
import { Dictionary, PdfFault, Reference, sizeOfValue, type Value } from './reader/values.js';

/** In points, as the page is displayed. */
export interface PageSize {
  width: number;
  height: number;
}

type Box = readonly [left: number, bottom: number, right: number, top: number];

/** Each holds all that some viewer could take. Undefined stands for a box that is absent or of no use. */
interface Attributes {
  readonly media: readonly (Box | undefined)[];
  readonly crop: readonly (Box | undefined)[];
  readonly isTurned: readonly boolean[];
}

/** What viewers show where a page states no size. */
const LETTER: Box = [0, 0, 612, 792];
const UNSTATED: Attributes = { media: [undefined], crop: [undefined], isTurned: [false] };
const MAX_BOXES = 16;
/** What a node that waits its turn takes of the heap, and a box that is handed down to it. */
const [WAITING_SIZE, BOX_SIZE] = [96, 192];

/** The greatest width and the greatest height among the pages. The tree must be known to have no circle. */
export function* measurePages(document: PdfDocument): Parser<PageSize> {
  const ruler = new PageRuler(document);
  yield* ruler.walk([...(yield* pageTreeRoots(document)), ...document.firstPages]);
  const { width, height } = ruler.largest;
  return { width: rounded(width), height: rounded(height) };
}

const rounded = (points: number): number => Math.round(points * 1000) / 1000;
const unclear = (): PdfFault => new PdfFault('the size of a page can be read in more than one way');

class PageRuler {
  readonly largest: PageSize = { width: 0, height: 0 };
  /** Pages that follow one another mostly have the same parent. */
  private lastParent: { number: number; attributes: Attributes } | undefined = undefined;

  constructor(private readonly document: PdfDocument) {}

  /** Poppler hands attributes down the tree, and pdf.js looks them up through /Parent, so a page is measured both ways. */
  *walk(roots: Value[]): Parser<void> {
    const pending: { node: Value; inherited: Attributes }[] = [];
    const wait = (nodes: Value[], inherited: Attributes): void => {
      for (let at = nodes.length - 1; at >= 0; at--) append(pending, { node: nodes[at], inherited }, sizeOf(nodes[at]));
    };
    wait(roots, UNSTATED);
    for (let next = pending.pop(); next; next = pending.pop()) {
      release(sizeOf(next.node));
      for (const node of yield* this.document.readings([next.node])) {
        if (Array.isArray(node)) wait(node, next.inherited);
        if (!(node instanceof Dictionary)) continue;
        const attributes = yield* this.attributesOf(node, next.inherited);
        const kids = node.getAll('Kids');
        if (kids.length > 0) reserve(BOX_SIZE * (attributes.media.length + attributes.crop.length));
        wait(kids, attributes);
        if (mayBePage(node) && !(yield* this.isPlainBranch(node))) yield* this.measure(node, attributes);
      }
    }
  }

  /** Its kids are in an object of their own. */
  private *isPlainBranch(node: Dictionary): Parser<boolean> {
    const kids = yield* this.document.readings(node.getAll('Kids'));
    const types = yield* this.document.readings(node.getAll('Type'));
    return kids.length > 0 && kids.every(Array.isArray) && !types.includes('Page');
  }

  private *measure(page: Dictionary, handedDown: Attributes): Parser<void> {
    const { largest } = this;
    // Poppler ignores the unit, so one below 1 makes no page smaller.
    const units = yield* this.numbersUnder(page, 'UserUnit');
    const unit = units.reduce((most: number, one = 1) => Math.max(most, one), 1);
    const lookedUp = yield* this.attributesOf(page, yield* this.fromParents(page));
    for (const { media, crop, isTurned } of [handedDown, lookedUp]) {
      for (const [left, bottom, right, top] of media.flatMap((box) => crop.map((part) => visible(box, part)))) {
        const [width, height] = [(right - left) * unit, (top - bottom) * unit];
        if (!Number.isFinite(width + height)) throw unclear();
        for (const turned of isTurned) {
          largest.width = Math.max(largest.width, turned ? height : width);
          largest.height = Math.max(largest.height, turned ? width : height);
        }
      }
    }
  }

  private *fromParents(page: Dictionary): Parser<Attributes> {
    const [parent, other] = page.getAll('Parent');
    const number = parent instanceof Reference && other === undefined ? parent.number : undefined;
    if (this.lastParent && this.lastParent.number === number) return this.lastParent.attributes;
    const generations: Dictionary[][] = [];
    const isNew = isFirstVisit(new Set());
    let held = 0;
    for (let nodes = [page]; nodes.length > 0; ) {
      const links = nodes.flatMap((node) => node.getAll('Parent')).filter(isNew);
      nodes = (yield* this.document.readings(links)).filter((node) => node instanceof Dictionary);
      const size = nodes.reduce((sum, node) => sum + sizeOfValue(node), WAITING_SIZE * (links.length + 1));
      append(generations, nodes, size);
      held += size;
    }
    let attributes = UNSTATED;
    for (const nodes of generations.reverse()) {
      const inherited = attributes;
      for (const [at, node] of nodes.entries()) {
        const own = yield* this.attributesOf(node, inherited);
        attributes = at === 0 ? own : either(attributes, own);
      }
    }
    release(held);
    if (number !== undefined) this.lastParent = { number, attributes };
    return attributes;
  }

  private *attributesOf(node: Dictionary, inherited: Attributes): Parser<Attributes> {
    const angles = yield* this.numbersUnder(node, 'Rotate');
    const isTurned = angles.flatMap((angle) => {
      if (angle === undefined) return [false, ...inherited.isTurned];
      return angle % 90 === 0 && Math.abs(angle) < 2 ** 31 ? [angle % 180 !== 0] : [false, true];
    });
    return {
      media: yield* this.boxesUnder(node, 'MediaBox', inherited.media),
      crop: yield* this.boxesUnder(node, 'CropBox', inherited.crop),
      isTurned: angles.length > 0 ? [...new Set(isTurned)] : inherited.isTurned,
    };
  }

  /** In place of a box that is of no use, some viewers take the inherited one and some take none. */
  private *boxesUnder(node: Dictionary, key: string, inherited: Attributes['media']): Parser<Attributes['media']> {
    let boxes: Attributes['media'] = [];
    for (const stated of yield* this.document.readings(node.getAll(key))) {
      const box = Array.isArray(stated) && stated.length >= 4 ? yield* this.boxOf(stated) : undefined;
      const isPlain = box && Array.isArray(stated) && stated.length === 4;
      boxes = distinct([...boxes, box, ...(isPlain ? [] : [undefined, ...inherited])]);
    }
    return boxes.length > 0 ? boxes : inherited;
  }

  private *boxOf(corners: Value[]): Parser<Box | undefined> {
    const numbers: number[] = [];
    for (const corner of corners.slice(0, 4)) {
      const [number, ...others] = yield* this.document.readings([corner]);
      if (typeof number !== 'number' || Number.isNaN(number) || others.some((other) => other !== number))
        throw unclear();
      numbers.push(number);
    }
    const [x1, y1, x2, y2] = numbers;
    if (x1 === x2 || y1 === y2) return undefined;
    return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  }

  /** Undefined stands for a value that is no number. */
  private *numbersUnder(node: Dictionary, key: string): Parser<(number | undefined)[]> {
    const values = yield* this.document.readings(node.getAll(key));
    if (values.some(Number.isNaN)) throw unclear();
    return values.map((value) => (typeof value === 'number' ? value : undefined));
  }
}

const sizeOf = (node: Value): number => WAITING_SIZE + sizeOfValue(node);

function visible(media: Box = LETTER, crop: Box = media): Box {
  const [left, bottom] = [Math.max(media[0], crop[0]), Math.max(media[1], crop[1])];
  const [right, top] = [Math.min(media[2], crop[2]), Math.min(media[3], crop[3])];
  return left < right && bottom < top ? [left, bottom, right, top] : media;
}

function distinct(boxes: Attributes['media']): Attributes['media'] {
  const kept = [...new Map(boxes.map((box) => [String(box), box])).values()];
  return kept.length > MAX_BOXES ? tooComplex('one of its pages states too many sizes') : kept;
}

const either = (first: Attributes, second: Attributes): Attributes => ({
  media: distinct([...first.media, ...second.media]),
  crop: distinct([...first.crop, ...second.crop]),
  isTurned: [...new Set([...first.isTurned, ...second.isTurned])],
});
