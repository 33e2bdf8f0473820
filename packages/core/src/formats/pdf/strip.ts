// Writes a new file from the objects that can be reached from the catalog. An update would leave the old values in
// the bytes, and this leaves out every earlier revision, object stream and comment.
import { COST, isPauseDue, release, reserve, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { append, BudgetedMap } from '../../io/collections.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { joined } from '../../io/write.js';
import { INTACT, type Integrity, isDamaged } from '../facts.js';
import { cannotClean, Uncleanable } from '../office/strip-embedded.js';
import { Authors } from '../office/strip-neutral.js';
import { type Copy, type Keep, UNSUPPORTED } from '../rewriter.js';
import { LazyDocument, type PdfDocument } from './reader/document.js';
import { PdfFile } from './reader/file.js';
import { attempt, Dictionary, PdfFault, PdfString, Reference, Stream, type Value } from './reader/values.js';
import { findStartXref } from './reader/xref-sections.js';
import { conformancePacket } from './strip-conformance.js';
import { cleanEntries, isDroppedStream, type Place, placeUnder } from './strip-entries.js';
import { cleanStream } from './strip-streams.js';
import { checkStructure } from './structure.js';
import { PdfWriter } from './writer/file.js';
import { spellName, spellNumber, spellString } from './writer/values.js';

/** PDF/A and PDF 2.0 require an identifier. This one is the same in every file, and so identifies none. */
const NEUTRAL_ID = `/ID[<${'0'.repeat(32)}><${'0'.repeat(32)}>]`;
/** What an entry of a dictionary takes of the heap while it is written. */
const ENTRY_SIZE = 128;

export function* rewritePdf(subject: Subject, copy: Copy, keep: Keep): Parser<Integrity> {
  try {
    const file = new PdfFile(subject);
    const found = yield* attempt(findStartXref(file));
    const startXref = found instanceof PdfFault ? undefined : found;
    const lazy = new LazyDocument(file, startXref);
    const { integrity, isEncrypted } = yield* checkStructure(file, startXref, lazy, false);
    if (isDamaged(integrity)) return integrity;
    const document = yield* lazy.open();
    if (isEncrypted || document instanceof PdfFault || document.encryption || !document.catalog) return UNSUPPORTED;
    if (document.rebuilt?.doubt) return UNSUPPORTED;
    yield* new ObjectCopier(document, copy, keep).run(document.catalog);
    return INTACT;
  } catch (error) {
    if (error instanceof Uncleanable || error instanceof PdfFault) return UNSUPPORTED;
    throw error;
  }
}

class ObjectCopier {
  private readonly version: string;
  private readonly writer: PdfWriter;
  private readonly authors = new Authors();
  /** The new number of each object, by its old one. */
  private readonly numbers = new BudgetedMap<number, number>();
  /** The objects that have a new number and follow the catalog and its XMP, in order. */
  private readonly queue: { readonly number: number; readonly place: Place }[] = [];
  private lastNumber = 1;
  private streamBytes = 0;

  constructor(
    private readonly document: PdfDocument,
    copy: Copy,
    private readonly keep: Keep,
  ) {
    const { head, header } = document.file;
    this.version = /^%PDF-([12]\.\d)/.exec(latin1(head, header, header + 8))?.[1] ?? '1.4';
    this.writer = new PdfWriter(copy, this.version);
  }

  *run(catalog: Dictionary): Parser<void> {
    const { document, writer } = this;
    const root = document.trailer.get('Root');
    if (root instanceof Reference) this.numbers.set(root.number, 1);
    const packet = yield* conformancePacket(document, catalog.get('Metadata'));
    if (packet) this.lastNumber++;
    writer.beginObject();
    const entries = yield* cleanEntries(document, catalog, 'other', this.authors);
    yield* this.writeEntries(entries, 'other', packet ? '/Metadata 2 0 R' : '');
    writer.endObject();
    if (packet) {
      writer.beginObject();
      writer.write(`<</Type/Metadata/Subtype/XML/Length ${packet.length}>>`);
      writer.endObject([joined([packet])]);
    }
    for (const { number, place } of this.queue) yield* this.writeObject(number, place);
    yield* writer.finish(packet || this.version.startsWith('2') ? NEUTRAL_ID : '');
  }

  private *writeObject(number: number, place: Place): Parser<void> {
    const { document, writer } = this;
    const object = yield* document.object(number);
    if (object?.isDamaged || object?.isAmbiguous) cannotClean('an object can be read in more than one way');
    const value = object?.value ?? null;
    writer.beginObject();
    if (value instanceof Stream && !(yield* isDroppedStream(document, value))) {
      const entries = yield* cleanEntries(document, value, 'other', this.authors);
      const { pieces, taken } = yield* cleanStream(document, value, entries, this.keep);
      this.streamBytes += taken;
      // Streams that shared their data would each get a copy of it.
      if (this.streamBytes > document.file.size) cannotClean('its streams overlap');
      yield* this.writeEntries(entries, 'other');
      writer.endObject(pieces);
    } else {
      yield* this.writeValue(value instanceof Stream || this.isInfo(number, value) ? null : value, place);
      writer.endObject();
    }
  }

  /** Some trailers name an object for it that is something else. */
  private isInfo(number: number, value: Value): boolean {
    const info = this.document.trailer.get('Info');
    if (!(info instanceof Reference && info.number === number && value instanceof Dictionary)) return false;
    return (
      ['Author', 'Creator', 'Producer', 'CreationDate'].some((key) => value.get(key) !== null) &&
      value.get('Kids') === null
    );
  }

  private *writeValue(value: Value, place: Place): Parser<void> {
    const { writer } = this;
    if (value instanceof Dictionary) {
      spend(COST.record * (value.keys.length + 8));
      reserve(ENTRY_SIZE * value.keys.length);
      yield* this.writeEntries(yield* cleanEntries(this.document, value, place, this.authors), place);
      release(ENTRY_SIZE * value.keys.length);
    } else if (Array.isArray(value)) {
      writer.write('[');
      for (const [at, item] of value.entries()) {
        if (at > 0) writer.write(' ');
        yield* this.writeValue(item, place === 'names' ? 'other' : place);
      }
      writer.write(']');
    } else writer.write(this.spell(value, place));
    if (isPauseDue()) yield PAUSE;
  }

  private *writeEntries(entries: ReadonlyMap<string, Value>, place: Place, added = ''): Parser<void> {
    const { writer } = this;
    writer.write('<<');
    for (const [key, value] of entries) {
      if (value === null) continue;
      writer.write(`${this.spell(key, place)} `);
      yield* this.writeValue(value, placeUnder(key, place));
    }
    writer.write(`${added}>>`);
  }

  private spell(value: Exclude<Value, Dictionary | Value[]>, place: Place): string {
    if (value instanceof Reference) return `${this.numberFor(value.number, place)} 0 R`;
    if (value instanceof PdfString) return spellString(value);
    if (typeof value === 'string') return spellName(value);
    return typeof value === 'number' ? spellNumber(value) : String(value);
  }

  private numberFor(number: number, place: Place): number {
    const known = this.numbers.get(number);
    if (known) return known;
    this.numbers.set(number, ++this.lastNumber);
    append(this.queue, { number, place }, 64);
    return this.lastNumber;
  }
}
