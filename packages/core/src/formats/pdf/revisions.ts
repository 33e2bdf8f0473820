// ISO 32000-1, sections 7.5.5 and 7.5.6, and annex F
import type { Parser } from '../../io/parser.js';
import type { PdfFile } from './reader/file.js';
import { type Part, readPart } from './reader/parts.js';
import { Dictionary, Reference } from './reader/values.js';
import type { Section } from './reader/xref-sections.js';
import { readLinearization } from './reader/xref-table.js';

/** The first bytes of an update that was cut before its first word ended. */
const CUT_OPENING = /^(?:[1-9][\d\s]*(?:ob?)?|x|xr|xre)$/;
/** Such as an `endobj` or a `>>` too many. */
const STRAY_TOKENS = /^[\w\s>]*$/;
const LONGEST_MATCH = 256;

export function namesEncryption({ trailer }: Section): boolean {
  const stated = trailer.get('Encrypt');
  return stated instanceof Reference || stated instanceof Dictionary;
}

/** What a walk over the parts of a file finds about where it ends. */
export class Revisions {
  /** After the last revision that follows on from those before it, with nothing else between. */
  end: number | undefined = undefined;
  /** Whether a revision has begun and not ended. */
  isOpen = false;
  /** Whether bytes that are no part of a PDF stand after `end`. */
  isInterrupted = false;
  isEncrypted = false;
  lastSection: Section | undefined = undefined;
  /** The object before `lastSection`. */
  lastObject: Part | undefined = undefined;
  /** The furthest offset at which the file says that it has a section. */
  furthestStated = 0;
  private last: Part | undefined = undefined;
  private hasTable = false;

  constructor(
    private readonly file: PdfFile,
    /** Where a `startxref` is that leads to a section. No end mark need follow that one. */
    private readonly soundMark: number | undefined,
  ) {}

  /** Walks from `start`, where a part begins, until the PDF ends. */
  *walk(start: number): Parser<this> {
    const { file } = this;
    // The end mark after the first page of a linearized file ends nothing.
    let firstPageSection = start === file.header ? yield* this.findFirstPageSection() : undefined;
    let isInFirstPage = false;
    let lastObject: Part | undefined;
    for (let part = yield* readPart(file, start); part; part = yield* readPart(file, part.end)) {
      const { kind, section, offset } = part;
      if (kind === 'stray' && this.end !== undefined && !this.isOpen) {
        this.isOpen = part.end === file.size && (yield* this.reads(part, CUT_OPENING));
        this.isInterrupted = true;
        break;
      }
      if (section) {
        this.lastSection = section;
        this.lastObject = lastObject;
        this.isEncrypted ||= namesEncryption(section);
        this.noteStated(section.trailer.get('Prev'));
        isInFirstPage = offset === firstPageSection && section.trailer.get('Prev') !== null;
        firstPageSection = undefined;
      } else if (kind === 'object') lastObject = part;
      this.noteStated(part.stated);
      if (isInFirstPage) this.isOpen = true;
      else yield* this.take(part);
    }
    // Written by hand, with no table, it has no offset to state after its trailer.
    if (this.last?.kind === 'trailer' && this.last.section?.isAmbiguous === false && !this.hasTable)
      this.isOpen = false;
    return this;
  }

  private *findFirstPageSection(): Parser<number | undefined> {
    const linearization = yield* readLinearization(this.file);
    return linearization && (yield* this.file.skipBlank(linearization.end));
  }

  private noteStated(stated: unknown): void {
    if (typeof stated === 'number') this.furthestStated = Math.max(this.furthestStated, stated);
  }

  private *take(part: Part): Parser<void> {
    const { kind, section, offset, end } = part;
    if (this.end !== undefined) this.isInterrupted ||= yield* this.interrupts(part);
    const closes = kind === 'end-mark' || offset === this.soundMark;
    if (kind !== 'startxref' || closes) this.isOpen = !closes;
    if ((closes || section) && !this.isInterrupted) this.end = end;
    this.hasTable ||= kind === 'table';
    this.last = part;
  }

  private *interrupts(part: Part): Parser<boolean> {
    if (part.kind === 'stray') return !(yield* this.reads(part, STRAY_TOKENS));
    if (part.object?.isDamaged) return true;
    // Between revisions, a comment belongs to the PDF only as plain words that open an update with objects.
    return !this.isOpen && (yield* this.file.find(part.object ? '<?' : '%', this.last?.end ?? 0, part.offset)) !== -1;
  }

  private *reads({ offset, end }: Part, pattern: RegExp): Parser<boolean> {
    const length = end - offset;
    return length <= LONGEST_MATCH && pattern.test(yield* this.file.text(offset, length));
  }
}
