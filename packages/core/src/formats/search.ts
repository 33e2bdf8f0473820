// What the scanners for `activeContent: 'strict'` share.
import { tooComplex } from '../io/budget.js';
import { PAUSE, type Parser } from '../io/parser.js';
import type { Subject } from '../io/subject.js';
import type { ActiveContentKind, Finding } from './facts.js';
import type { FileType } from './file-type.js';
import type { Scanner, Wants } from './inspector.js';

/** The kinds that a document can hold. */
const DOCUMENT_KINDS: readonly ActiveContentKind[] = ['dde', 'remote-content', 'embedded-file'];

/** A chart's workbook may have a chart with a workbook, but no honest file goes on so. */
const DEEPEST_EMBEDDING = 4;

/** Keeps the first finding of a kind that is wanted. One is enough to refuse a file, so a scanner stops there. */
export class Search {
  found: Finding | undefined = undefined;

  constructor(
    private readonly kinds: readonly ActiveContentKind[],
    private readonly depth: number = 0,
  ) {}

  get isDone(): boolean {
    return this.found !== undefined;
  }

  get findings(): Finding[] {
    return this.found ? [this.found] : [];
  }

  /** Macros, and parts that cannot be read, count whichever kinds were asked for. */
  note(kind: Finding['kind'], detail: string): void {
    const isWanted = kind === 'macro' || kind === 'unreadable' || this.kinds.includes(kind as ActiveContentKind);
    if (isWanted) this.found ??= { kind, detail };
  }

  /** For a whole file of a kind that is not looked into. */
  giveUp(type: FileType): void {
    this.found ??= { kind: 'unreadable', detail: 'content that is not looked into', type };
  }

  /** Searches an embedded file of a kind that may stay. With anything active in it, it is one like any other. */
  *vet(scan: (inner: Search) => Parser<void>): Parser<void> {
    if (this.depth === DEEPEST_EMBEDDING) tooComplex('its embedded files are nested too deeply');
    const inner = new Search(DOCUMENT_KINDS, this.depth + 1);
    yield* scan(inner);
    if (!inner.found) return;
    this.note(inner.found.kind, inner.found.detail);
    this.note('embedded-file', `an embedded file with ${inner.found.detail}`);
  }
}

export const wantsDocumentKinds = ({ activeKinds }: Wants): boolean =>
  activeKinds.some((kind) => DOCUMENT_KINDS.includes(kind));

/** A scanner for a kind of document. It reads nothing when only the kinds of other formats are wanted. */
export function documentScanner(scan: (subject: Subject, search: Search, type: FileType) => Parser<void>): Scanner {
  return function* (subject, wants, type) {
    const search = new Search(wants.activeKinds);
    if (wantsDocumentKinds(wants)) yield* scan(subject, search, type);
    return search.findings;
  };
}

/** For a format that can hold or load other files, in ways that are not looked into. */
export const scanOpaque: Scanner = /* @__PURE__ */ documentScanner(function* (_subject, search, type) {
  yield PAUSE;
  search.giveUp(type);
});
