// ISO 32000-1, sections 7.3.10, 7.5 and 7.7.2
import { COST, isPauseDue, release, spend, tooComplex } from '../../../io/budget.js';
import { append } from '../../../io/collections.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { bytesOf } from './characters.js';
import { type Encryption, openEncryption } from './encryption.js';
import type { Parsed, PdfFile } from './file.js';
import { ObjectCache } from './object-cache.js';
import { ObjectStream } from './object-stream.js';
import type { StreamContext } from './streams.js';
import { attempt, Dictionary, PdfFault, type PdfString, Reference, Stream, type Value } from './values.js';
import { matchesObjects } from './xref-check.js';
import { type ObjectLocation, RebuiltXref } from './xref-rebuild.js';
import { containerOf, indexOf } from './xref-rows.js';
import type { StartXref } from './xref-sections.js';
import { XrefTable } from './xref-table.js';

/** How many references may lead to one another, and how many object streams may wait on one another. */
const MAX_CHAIN = 16;
/** Object streams are kept unpacked until they take this much. */
const OBJECT_STREAMS_KEPT = 16 * 1024 * 1024;
/** Finding an object takes several parsers in turn. */
const LOOKUP_COST = 3 * COST.record;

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

    const rebuilt = yield* RebuiltXref.read(file);
    for (const guide of table ? [table, undefined] : [undefined]) {
      const document = new PdfDocument(file, guide);
      document.rebuilt = rebuilt;
      if (yield* document.enter(guide?.trailer ?? rebuilt.trailer ?? new Dictionary())) return document;
    }
    throw rebuilt.doubt ?? new PdfFault('its catalog of pages is missing');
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
    spend(LOOKUP_COST);
    if (isPauseDue()) yield PAUSE;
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

  mayHaveDuplicates(number: number): boolean {
    return this.rebuilt !== undefined || (this.table?.rows.get(number) ?? 0) < 0;
  }

  /** Shows `see` the other definitions of an object that some viewer could take. */
  *seeDuplicates(number: number, see: (duplicate: Parsed | undefined) => void): Parser<void> {
    const row = this.table?.rows.get(number) ?? 0;
    if (row < 0) {
      // pdf.js goes by the index in the row, and other viewers by the number in the stream.
      const members = yield* this.objectStreamAt(yield* this.offsetOf(containerOf(row)));
      if (members && members.indexes.get(number) !== indexOf(row)) see(yield* members.memberAt(indexOf(row)));
    }
    if (!this.rebuilt) return;
    const last = this.rebuilt.places.get(number) ?? 0;
    if (this.table && last !== row) see(yield* this.objectIn(last, number));
    for (const place of this.rebuilt.duplicates.get(number) ?? []) see(yield* this.objectIn(place, number));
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
    this.kept.clear();
  }

  /** Where an object stream is, or 0. */
  private *offsetOf(number: number): Parser<number> {
    const row = Math.max(0, this.table?.rows.get(number) ?? 0);
    if (!this.rebuilt || this.objectStreams.has(row) || (yield* this.objectIn(row, number))) return row;
    return Math.max(0, this.rebuilt.places.get(number) ?? 0);
  }

  private *objectIn(place: ObjectLocation, number: number): Parser<Parsed | undefined> {
    spend(LOOKUP_COST);
    if (isPauseDue()) yield PAUSE;
    if (place === 0 || place >= this.file.size) return undefined;
    if (place > 0) {
      const object = yield* this.file.objectAt(place);
      return object?.id.number === number ? object : undefined;
    }
    const members = yield* this.objectStreamAt(-place);
    return members && (yield* members.memberAt(members.indexes.get(number)));
  }

  private *objectStreamAt(offset: number): Parser<ObjectStream | undefined> {
    const known = this.objectStreams.get(offset);
    if (known) return known;
    const stream = offset > 0 && offset < this.file.size ? yield* this.file.objectAt(offset) : undefined;
    if (!(stream?.value instanceof Stream)) return undefined;
    if (stream.isAmbiguous) throw new PdfFault('an object stream can be read in more than one way');
    extend(this.waiting, offset);
    try {
      const members = yield* ObjectStream.read(this, stream.value);
      if (this.objectStreamsSize > OBJECT_STREAMS_KEPT) {
        release(this.objectStreamsSize);
        this.objectStreams.clear();
        this.objectStreamsSize = 0;
      }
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
