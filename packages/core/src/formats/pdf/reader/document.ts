// ISO 32000-1, sections 7.3.10, 7.5 and 7.7.2
import { COST, ITEM_SIZE, isPauseDue, release, spend, tooComplex } from '../../../io/budget.js';
import { append } from '../../../io/collections.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { bytesOf } from './characters.js';
import { type Encryption, openEncryption } from './encryption.js';
import { LARGE_VALUE, type PdfFile } from './file.js';
import type { Parsed } from './lexer.js';
import { ObjectCache } from './object-cache.js';
import { ObjectStream } from './object-stream.js';
import type { StreamContext } from './streams.js';
import { attempt, Dictionary, isCount, PdfFault, type PdfString, Reference, Stream, type Value } from './values.js';
import { matchesObjects } from './xref-check.js';
import { type ObjectLocation, RebuiltXref } from './xref-rebuild.js';
import { containerOf, indexOf, type Row } from './xref-rows.js';
import type { StartXref } from './xref-sections.js';
import { readLinearization, XrefTable } from './xref-table.js';

/** How many references may lead to one another, and how many object streams may wait on one another. */
const MAX_CHAIN = 16;
/** Object streams are kept unpacked until they take this much. */
const OBJECT_STREAMS_KEPT = 16 * 1024 * 1024;
/** Finding an object takes several parsers in turn. */
const LOOKUP_COST = 3 * COST.record;

export const ambiguousObject = (): PdfFault => new PdfFault('one of its objects can be read in more than one way');

function extend(chain: number[], link: number): void {
  if (chain.includes(link)) throw new PdfFault('its objects refer to one another in a circle');
  if (chain.push(link) > MAX_CHAIN) tooComplex('too many of its objects refer to one another in a row');
}

/** The objects of a PDF, each read when it is asked for. Any method may throw a `PdfFault`. */
export class PdfDocument implements StreamContext {
  encryption: Encryption | undefined = undefined;
  trailer = new Dictionary();
  /** Absent only when the file needs a password. */
  catalog: Dictionary | undefined = undefined;
  /** Present when the table is missing, or is not the whole truth. */
  rebuilt: RebuiltXref | undefined = undefined;
  /** Present while viewers go by it. */
  linearization: Dictionary | undefined = undefined;
  /** Whether the definitions that the table says were replaced are among the readings of a repaired file. */
  readsOldRevisions = true;
  private readonly kept = new ObjectCache();
  private readonly objectStreams = new Map<number, ObjectStream>();
  private objectStreamsSize = 0;
  /** The offsets of the object streams that are being opened. */
  private readonly waiting: number[] = [];

  private constructor(
    readonly file: PdfFile,
    private readonly table: XrefTable | undefined,
  ) {}

  static *open(file: PdfFile, startXref: StartXref | undefined): Parser<PdfDocument> {
    const table = startXref && (yield* XrefTable.read(file, startXref));
    const trusting = new PdfDocument(file, table);
    const isTrusted = table && !table.isDoubtful && (yield* matchesObjects(table, trusting));
    if (isTrusted && (yield* trusting.enter(table.trailer))) return trusting;
    return yield* PdfDocument.repair(file, table);
  }

  private static *repair(file: PdfFile, table: XrefTable | undefined): Parser<PdfDocument> {
    const rebuilt = yield* RebuiltXref.read(file);
    for (const guide of table ? [table, undefined] : [undefined]) {
      const document = new PdfDocument(file, guide);
      document.rebuilt = rebuilt;
      if (yield* document.enter(guide?.trailer ?? rebuilt.trailer ?? new Dictionary())) return document;
    }
    throw rebuilt.doubt ?? new PdfFault('its catalog of pages is missing');
  }

  /** The same file as viewers see it that do not trust its table. */
  repaired(): Parser<PdfDocument> {
    this.kept.clear();
    this.dropObjectStreams();
    return PdfDocument.repair(this.file, this.table);
  }

  /** Whether its cross-references are as the standard spells them. */
  get isRegular(): boolean {
    return !this.rebuilt && this.table?.isIrregular === false;
  }

  /** What viewers show as the first page without a look at the page tree. */
  get firstPages(): Reference[] {
    return (this.linearization?.getAll('O') ?? []).filter(isCount).map((number) => new Reference(number));
  }

  /** All that some viewer could take for the catalog. */
  get roots(): Value[] {
    const roots = this.trailer.getAll('Root');
    for (const number of this.rebuilt?.catalogs ?? []) append(roots, new Reference(number));
    return roots;
  }

  /** The numbers of the objects that the file says it has. */
  *numbersInUse(): Iterable<number> {
    for (const [number, row] of this.table?.rows ?? this.rebuilt?.places ?? []) if (row !== 0) yield number;
  }

  /** What a reference stands for; null if that is missing. Any other value stands for itself. */
  readonly resolve = (value: Value): Parser<Value> => this.follow(value);

  /** The definition that counts. */
  *object(number: number): Parser<Parsed | undefined> {
    yield* this.step();
    let parsed = this.kept.get(number);
    if (parsed) return parsed;
    const row = this.table?.rows.get(number) ?? 0;
    if (row !== 0) parsed = yield* this.objectIn(row > 0 ? row : -(yield* this.offsetOf(containerOf(row))), number);
    if (this.rebuilt) parsed ??= yield* this.objectIn(this.rebuilt.places.get(number) ?? 0, number);
    else if (!parsed && row !== 0) throw new PdfFault(`object ${number} is not where it says`);
    if (parsed) this.kept.set(number, parsed);
    return parsed;
  }

  /** Whether the table says that the file has this object. */
  lists(number: number): boolean {
    return (this.table?.rows.get(number) ?? 0) !== 0;
  }

  /** The number of the object stream that the table puts an object in. */
  containerOf(number: number): number | undefined {
    const row = this.table?.rows.get(number) ?? 0;
    return row < 0 ? containerOf(row) : undefined;
  }

  /** Whether a reference states the generation that the table does. If not, pdf.js repairs the file. */
  fitsTable({ number, generation }: Reference): boolean {
    const row = this.table?.rows.get(number) ?? 0;
    if (row < 0 && this.table?.generations.has(containerOf(row))) return false;
    return row === 0 || generation === (this.table?.generations.get(number) ?? 0);
  }

  /** Charges one step of a walk over objects. */
  *step(): Parser<void> {
    spend(LOOKUP_COST);
    if (isPauseDue()) yield PAUSE;
  }

  /** Shows `see` each definition of an object that some viewer could take, in each way that it can be read. */
  *eachReading(number: number, see: (reading: Parsed) => void): Parser<void> {
    const { rebuilt } = this;
    const row = this.table?.rows.get(number) ?? 0;
    const current = yield* this.object(number);
    if (current) see(current);
    if (row < 0) yield* this.seeByIndex(number, row, see);
    if (!rebuilt && !current?.hasSecondReading) return;
    const stated = row < 0 ? -(yield* this.offsetOf(containerOf(row))) : row;
    const last = rebuilt?.places.get(number) ?? 0;
    const others = this.duplicatesOf(number);
    const isOnlyOne = others.length === 0 && (stated === 0 || last === 0 || stated === last);
    if (isOnlyOne && !current?.hasSecondReading) return;
    for (const place of new Set([stated, last, ...others])) {
      const parsed = yield* this.objectIn(place, number);
      if (parsed && !isOnlyOne) see(parsed);
      const literal = parsed?.hasSecondReading && (yield* this.objectIn(place, number, true));
      if (literal) see(literal);
    }
  }

  /**
   * All that some viewer could take any of these values for, with references followed. It throws where a reading
   * that `matters` cannot be known.
   */
  *readings(values: readonly Value[], matters?: (value: Value) => boolean): Parser<Value[]> {
    const found: Value[] = [];
    const pending = [...values];
    const seen = new Set<number>();
    let held = 0;
    const see = ({ value, size, isAmbiguous, hasSecondReading }: Parsed): void => {
      if (isAmbiguous && !hasSecondReading && (matters?.(value) ?? true)) throw ambiguousObject();
      // A large value is charged already.
      const charge = ITEM_SIZE + (size < LARGE_VALUE ? size : 0);
      append(pending, value, charge);
      held += charge;
    };
    for (let at = 0; at < pending.length; at++) {
      const value = pending[at];
      if (!(value instanceof Reference)) found.push(value);
      else if (!seen.has(value.number)) {
        seen.add(value.number);
        const before = pending.length;
        yield* this.eachReading(value.number, see);
        if (pending.length === before) found.push(null);
      }
    }
    spend(COST.record * (pending.length + 1));
    if (isPauseDue()) yield PAUSE;
    release(held);
    return found;
  }

  private duplicatesOf(number: number): ObjectLocation[] {
    const places = this.rebuilt?.duplicates.get(number) ?? [];
    spend(COST.record * places.length);
    return this.readsOldRevisions ? places : places.filter((place) => place > 0 && !this.table?.superseded.has(place));
  }

  /** pdf.js goes by the index in the row, and other viewers by the number in the stream. */
  private *seeByIndex(number: number, row: Row, see: (reading: Parsed) => void): Parser<void> {
    const members = yield* this.objectStreamAt(yield* this.offsetOf(containerOf(row)));
    if (!members || members.indexes.get(number) === indexOf(row)) return;
    const parsed = yield* members.memberAt(indexOf(row));
    if (this.table) this.table.isIrregular = true;
    if (parsed) see(parsed);
    const literal = parsed?.hasSecondReading && (yield* members.memberAt(indexOf(row), true));
    if (literal) see(literal);
  }

  /** The start of a string, decrypted. */
  bytesOf(string: PdfString): Uint8Array {
    const bytes = bytesOf(string);
    return (string.owner && this.encryption?.forString(string.owner)?.(bytes, true)) ?? bytes;
  }

  private *follow(start: Value): Parser<Value> {
    let value = start;
    for (const chain: number[] = []; value instanceof Reference; ) {
      extend(chain, value.number);
      value = (yield* this.object(value.number))?.value ?? null;
    }
    return value;
  }

  /** False when no catalog can be found from this trailer. */
  private *enter(trailer: Dictionary): Parser<boolean> {
    this.trailer = trailer;
    const linearization = yield* readLinearization(this.file);
    if (linearization?.isInForce) this.linearization = linearization.dictionary;
    this.encryption = yield* openEncryption(trailer, this.resolve);
    if (this.encryption?.isLocked) return true;
    if (this.rebuilt) yield* this.defineMembers(this.rebuilt);
    if (yield* this.tryCatalog(trailer.get('Root'))) return true;
    if (!this.rebuilt || this.table) return false;
    for (const number of [...this.rebuilt.catalogs].reverse()) {
      if (yield* this.tryCatalog(new Reference(number))) return true;
    }
    for (const [number, place] of this.rebuilt.places) {
      if (place < 0 && (yield* this.tryCatalog(new Reference(number)))) return true;
    }
    return false;
  }

  private *tryCatalog(root: Value): Parser<boolean> {
    const catalog = yield* this.follow(root);
    if (!(catalog instanceof Dictionary && (yield* this.follow(catalog.get('Pages'))) instanceof Dictionary))
      return false;
    if (root instanceof Reference) this.rebuilt?.catalogs.add(root.number);
    this.catalog = catalog;
    return true;
  }

  /** Object streams can be listed only once the key is known. */
  private *defineMembers(rebuilt: RebuiltXref): Parser<void> {
    for (const offset of rebuilt.objectStreams.splice(0)) {
      const members = yield* attempt(this.objectStreamAt(offset));
      if (members instanceof PdfFault) rebuilt.doubt ??= members;
      else for (const number of members?.indexes.keys() ?? []) rebuilt.define(number, -offset);
    }
    for (const offset of rebuilt.hiddenStreams) {
      const members = yield* attempt(this.objectStreamAt(offset));
      if (members instanceof PdfFault) rebuilt.doubt ??= members;
      else for (const number of members?.indexes.keys() ?? []) rebuilt.addDuplicate(number, -offset);
    }
    rebuilt.hiddenStreams.clear();
    this.kept.clear();
  }

  private dropObjectStreams(): void {
    release(this.objectStreamsSize);
    this.objectStreams.clear();
    this.objectStreamsSize = 0;
  }

  /** Where an object stream is, or 0. */
  private *offsetOf(number: number): Parser<number> {
    const row = Math.max(0, this.table?.rows.get(number) ?? 0);
    if (!this.rebuilt || this.objectStreams.has(row) || (yield* this.objectIn(row, number))) return row;
    return Math.max(0, this.rebuilt.places.get(number) ?? 0);
  }

  private *objectIn(place: ObjectLocation, number: number, isLiteral = false): Parser<Parsed | undefined> {
    yield* this.step();
    if (place === 0 || place >= this.file.size) return undefined;
    if (place > 0) {
      const object = yield* isLiteral ? this.file.literalObjectAt(place) : this.file.objectAt(place);
      return object?.id.number === number ? object : undefined;
    }
    const members = yield* this.objectStreamAt(-place);
    return members && (yield* members.memberAt(members.indexes.get(number), isLiteral));
  }

  private *objectStreamAt(offset: number): Parser<ObjectStream | undefined> {
    const known = this.objectStreams.get(offset);
    if (known) return known;
    const stream = offset > 0 && offset < this.file.size ? yield* this.file.objectAt(offset) : undefined;
    if (!(stream?.value instanceof Stream)) return undefined;
    if (stream.hasSecondReading) throw new PdfFault('an object stream can be read in more than one way');
    extend(this.waiting, offset);
    try {
      const members = yield* ObjectStream.read(this, stream.value);
      if (this.objectStreamsSize > OBJECT_STREAMS_KEPT) this.dropObjectStreams();
      this.objectStreamsSize += members.size;
      this.objectStreams.set(offset, members);
      return members;
    } finally {
      this.waiting.pop();
    }
  }
}

/** Opens a document once, when it is first needed. */
export class LazyDocument {
  private opened: PdfDocument | PdfFault | undefined = undefined;

  constructor(
    private readonly file: PdfFile,
    private readonly startXref: StartXref | undefined,
  ) {}

  *open(): Parser<PdfDocument | PdfFault> {
    this.opened ??= yield* attempt(PdfDocument.open(this.file, this.startXref));
    return this.opened;
  }
}
