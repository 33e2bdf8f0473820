// Office Open XML and OpenDocument. Every part is known by its content, since a part may have any name.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures have them.
import { release } from '../../../io/budget.js';
import { hasText, latin1 } from '../../../io/bytes.js';
import { BudgetedMap, BudgetedSet } from '../../../io/collections.js';
import type { Parser } from '../../../io/parser.js';
import type { Subject } from '../../../io/subject.js';
import { concat, NO_BYTES } from '../../../io/views.js';
import { COMPOUND_SIGNATURE } from '../../cfb/reader.js';
import type { Search } from '../../search.js';
import { unpack } from '../../zip/entry-data.js';
import { findData } from '../../zip/local-headers.js';
import { CONTENT_TYPES, MANIFEST, readZipPackage } from '../../zip/package.js';
import { readZipDirectory, type ZipEntry } from '../../zip/reader.js';
import { findMacros } from '../package.js';
import { listParts, type Parts, readWholePart } from '../parts.js';
import { scanBinaryPart } from './binary-workbook.js';
import { type MarkupHandler, MarkupReader, opensAsMarkup } from './markup.js';
import { asFile, vetObjectFile } from './objects.js';
import { OpenDocumentContent } from './open-document.js';
import { OpenXmlContent, type Relationship, Relationships } from './open-xml.js';
import { WordFields } from './word-markup.js';

/** How a compound file, an archive, a program or an RTF document begins. */
const FILE_SIGNATURE = /^(?:\xd0\xcf\x11\xe0|PK\x03\x04|MZ|\x7fELF|Rar!|7z\xbc\xaf|MSCF|\{\\rt|L\0\0\0\x01\x14\x02)/;
const EMBEDDING_FOLDER = /(?:^|\/)(?:embeddings|activex)\/(?!_rels\/)./s;
const WORKBOOK_TYPE = /spreadsheetml\.sheet\.main|ms-excel\.sheet\./;
const OWN_OBJECT_TYPE = /opendocument\.(?:chart|formula)$/;
const RECORD_PARTS = ['officedocument', 'externallink', 'connections'];
const OPENING_SIZE = 64;
/** Of a picture, no more than this is unpacked. */
const PIECE_SIZE = 16 * 1024;
const ROOT_SIZE = 128;

/** Looks for active content in a document that is built on ZIP. */
export function* scanPackage(subject: Subject, search: Search): Parser<void> {
  const parts = (yield* subject.shared(readZipDirectory)) && (yield* listParts(subject));
  if (!parts) return search.note('unreadable', 'a damaged list of parts');
  yield* new PackageScan(parts, search).run();
}

/** Vets a package inside a document, which may stay if its type matches. */
function* vetPackage(subject: Subject, search: Search, mayStay: RegExp): Parser<void> {
  const { mainType, mimetype, isWhole } = yield* readZipPackage(subject);
  const parts = isWhole && mayStay.test(mainType || mimetype) ? yield* listParts(subject) : undefined;
  if (!parts) return search.note('embedded-file', 'an embedded document');
  yield* search.vet(function* (inner) {
    const macros = yield* findMacros(parts, mimetype !== '');
    if (macros) inner.note(macros.kind, macros.detail);
    else yield* new PackageScan(parts, inner).run();
  });
}

/** LibreOffice keeps its charts and equations in the old formats as OpenDocument packages. */
export const vetOwnObject = (subject: Subject, search: Search): Parser<void> =>
  vetPackage(subject, search, OWN_OBJECT_TYPE);

class PackageScan {
  /** Of each part that is XML. */
  private readonly roots = new BudgetedMap<string, string>(ROOT_SIZE);
  /** The parts that are files in their own right, and have not been accounted for. */
  private readonly files = new BudgetedSet<string>();
  private readonly vetted = new BudgetedSet<string>();
  private readonly relationships: Relationship[] = [];
  private readonly objects: string[] = [];
  private readonly isOpenDocument: boolean;
  private readonly isOpenXml: boolean;

  /** Programs choose by different parts what to open a package as, so one that could be either is read as both. */
  constructor(
    private readonly parts: Parts,
    private readonly search: Search,
  ) {
    this.isOpenDocument = ['mimetype', MANIFEST, 'content.xml'].some((name) => parts.has(name));
    this.isOpenXml = !this.isOpenDocument || parts.has(CONTENT_TYPES) || parts.has('_rels/.rels');
  }

  *run(): Parser<void> {
    const { parts, search } = this;
    if (parts.has('encrypted-package')) return search.note('unreadable', 'encrypted parts');
    for (const [name, entries] of parts) {
      for (const entry of entries) if (!search.isDone) yield* this.readPart(name, entry);
    }
    for (const relationship of this.relationships) if (!search.isDone) yield* this.follow(relationship);
    for (const name of this.objects) if (!search.isDone) yield* this.vetPart(name, false);
    if (this.files.size > 0) search.note('embedded-file', 'an embedded file');
  }

  private *readPart(name: string, entry: ZipEntry): Parser<void> {
    if (entry.packedSize === 0 && entry.size === 0) return;
    const { search } = this;
    const data = yield* findData(entry);
    // The entries of a part in pieces could split a tag between them.
    if (data === undefined || /\.piece$/i.test(entry.name))
      return search.note('unreadable', 'a part that cannot be unpacked');
    let opening = NO_BYTES;
    let reader: MarkupReader | undefined;
    let isOther = false;
    const begin = (): boolean => {
      reader = opensAsMarkup(opening) ? new MarkupReader(this.handlersFor(name)) : undefined;
      reader?.write(opening);
      isOther = !reader;
      return !isOther;
    };
    const take = (piece: Uint8Array): boolean => {
      if (reader) {
        reader.write(piece);
        return !search.isDone;
      }
      opening = opening.length === 0 && piece.length >= OPENING_SIZE ? piece : concat([opening, piece]);
      if (opening.length < OPENING_SIZE) return true;
      this.noteFile(name, opening);
      return begin();
    };
    const { isWhole } = yield* unpack({ entry, data }, take, PIECE_SIZE);
    if (!reader && !isOther && opening.length > 0) {
      this.noteFile(name, opening);
      begin();
    }
    reader?.end();
    if (reader) this.roots.set(name, reader.root.slice(0, 32));
    // Damage in bytes that are no XML would also stop a program from reading them as such.
    if (reader?.isOpaque ? reader.root !== 'svg' || !isPicture(name) : !isWhole && !isOther) {
      search.note('unreadable', 'a part that cannot be read');
    }
  }

  private noteFile(name: string, opening: Uint8Array): void {
    if (FILE_SIGNATURE.test(latin1(opening, 0, 8)) || EMBEDDING_FOLDER.test(name)) this.files.add(name);
  }

  private handlersFor(name: string): MarkupHandler[] {
    const { search } = this;
    const handlers: MarkupHandler[] = [];
    if (this.isOpenXml && name.endsWith('.rels')) handlers.push(new Relationships(name, search, this.relationships));
    if (this.isOpenXml) handlers.push(new OpenXmlContent(search), new WordFields(search));
    if (this.isOpenDocument)
      handlers.push(new OpenDocumentContent(name, name.endsWith('/content.xml'), search, this.objects));
    return handlers;
  }

  private *follow({ type, source, target }: Relationship): Parser<void> {
    const { search, parts } = this;
    const isOfChart = this.roots.get(source) === 'chartSpace' && parts.get(source)?.length === 1;
    const isObject = type === 'oleobject' || type === 'package';
    if (target === undefined) {
      if (isObject && !isOfChart) search.note('embedded-file', 'a linked object');
    } else if (isObject) {
      // A name with other characters may stand for a part that is spelt otherwise.
      if (!parts.has(target) && !/^[\w ./-]+$/.test(target)) search.note('embedded-file', 'an embedded object');
      yield* this.vetPart(target, isOfChart);
    } else if (type === 'vbaproject') this.files.delete(target);
    else if (RECORD_PARTS.includes(type)) yield* this.readRecords(target);
  }

  private *readRecords(name: string): Parser<void> {
    const entries = this.parts.get(name) ?? [];
    if ((this.roots.get(name) && entries.length === 1) || !this.isFirstTime(`records ${name}`)) return;
    for (const entry of entries) {
      const bytes = yield* readWholePart(entry, entry.size);
      if (bytes) yield* scanBinaryPart(bytes, this.search);
      else this.search.note('unreadable', 'a part that cannot be read');
      release(bytes?.length ?? 0);
    }
  }

  private *vetPart(name: string, isOfChart: boolean): Parser<void> {
    const { search } = this;
    if (!this.isFirstTime(`${isOfChart} ${name}`)) return;
    this.files.delete(name);
    for (const entry of this.parts.get(name) ?? []) {
      // What cannot stay is not unpacked for nothing.
      const start = yield* readStart(entry);
      const isCompound = hasText(start, 0, COMPOUND_SIGNATURE);
      const bytes =
        isCompound || (isOfChart && hasText(start, 0, 'PK')) ? yield* readWholePart(entry, entry.size) : undefined;
      if (!bytes) search.note('embedded-file', 'an embedded object');
      else if (isCompound) yield* asFile(bytes, (file) => vetObjectFile(file, search, { isOfChart }));
      else yield* asFile(bytes, (file) => vetPackage(file, search, WORKBOOK_TYPE));
      release(bytes?.length ?? 0);
    }
  }

  private isFirstTime(key: string): boolean {
    return !this.vetted.has(key) && this.vetted.add(key).has(key);
  }
}

/** Illustrator writes entities in the DOCTYPE of an SVG. */
const isPicture = (name: string): boolean => name.endsWith('.svg');

function* readStart(entry: ZipEntry): Parser<Uint8Array> {
  const data = yield* findData(entry);
  let start = NO_BYTES;
  const take = (piece: Uint8Array): boolean => {
    start = concat([start, piece.subarray(0, OPENING_SIZE)]);
    return start.length < OPENING_SIZE;
  };
  if (data !== undefined) yield* unpack({ entry, data }, take, OPENING_SIZE);
  return start;
}
