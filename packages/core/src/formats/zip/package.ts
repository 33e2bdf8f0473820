import { noteTooComplex } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { inflateStart } from '../../io/inflate-start.js';
import { textEncoder } from '../../io/native.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { findData, type Reach, walkLocalHeaders } from './local-headers.js';
import { readZipDirectory, STORED, walkDirectory, type ZipEntry } from './reader.js';

/** Names are gathered this many characters at a time, and up to 32 million in all. */
const BATCH_SIZE = 64 * 1024;
const MAX_BATCHES = 512;
/** A file with no directory is cut or still arriving, and is named by how it begins. */
const OPENING: Reach = { entries: 2000, searched: 4 * 1024 * 1024 };
const LONGEST_PART = 1024 * 1024;
export const LONGEST_MANIFEST: number = 256 * 1024;

/** What a ZIP's entries say about its kind. */
export interface ZipPackage {
  /** Every name, lower case, with a line feed before and after each. */
  readonly listing: string;
  /** Whether it was read from the central directory, and so is complete. */
  readonly isWhole: boolean;
  /** The content of the `mimetype` entry (OpenDocument, EPUB), or else what a manifest says of the whole, or `''`. */
  readonly mimetype: string;
  /** The content type of the main part (Open Packaging Conventions), lower case, or `''`. */
  readonly mainType: string;
  /** The few entries whose content is read, by lower-case name. */
  readonly parts: ReadonlyMap<string, ZipEntry>;
}

export const CONTENT_TYPES = '[content_types].xml';
export const IWORK_DOCUMENT = 'index/document.iwa';
export const MANIFEST = 'meta-inf/manifest.xml';
export const JAR_MANIFEST = 'meta-inf/manifest.mf';
export const IWORK_INDEX = 'index.xml';
const WANTED_PARTS = ['mimetype', CONTENT_TYPES, IWORK_DOCUMENT, IWORK_INDEX, MANIFEST, JAR_MANIFEST];

/** Most names differ in length or in their first letter, and are spared a conversion. */
const isCalled = (name: string, part: string): boolean =>
  name.length === part.length && (name.charCodeAt(0) ^ part.charCodeAt(0)) % 32 === 0 && name.toLowerCase() === part;

export function* readZipPackage(subject: Subject): Parser<ZipPackage> {
  // Read first, so that an answer about a prefix is never final: the directory is still to come.
  const directory = subject.size > 0 && !subject.isPrefix ? yield* subject.shared(readZipDirectory) : null;
  const parts = new Map<string, ZipEntry>();
  const batches = ['\n'];
  let names: string[] = [];
  let length = 0;
  const endBatch = (): void => {
    names.push('');
    batches.push(names.join('\n').toLowerCase().replaceAll('\\', '/'));
    names = [];
    length = 0;
  };
  const visit = (entry: ZipEntry): boolean => {
    const { name } = entry;
    for (const part of WANTED_PARTS) if (isCalled(name, part)) parts.set(part, entry);
    if (name.includes('\n')) return true;
    names.push(name);
    length += name.length + 1;
    if (length > BATCH_SIZE) endBatch();
    return batches.length <= MAX_BATCHES;
  };
  yield* directory ? walkDirectory(directory, visit) : walkLocalHeaders(visit, OPENING);
  if (batches.length > MAX_BATCHES) noteTooComplex('the names of its entries are too long');

  endBatch();
  const listing = batches.join('');
  let mimetype = parts.has('mimetype') ? (yield* readPart(parts.get('mimetype'), 256)).trim() : '';
  if (!mimetype && parts.has(MANIFEST) && subject.extension !== 'zip' && listing.includes('\ncontent.xml\n')) {
    mimetype = yield* readManifestType(parts.get(MANIFEST));
  }
  let mainType = yield* readMainType(parts.get(CONTENT_TYPES), directory ? listing : undefined);
  if (!mainType && !directory && !subject.isPrefix) mainType = guessMainType(listing, subject.extension);
  return { listing, isWhole: directory !== null, mimetype, mainType, parts };
}

/** Up to about `maxLength` of an entry, one character a byte. `enough` can stop it sooner. */
export function* readPart(
  entry: ZipEntry | undefined,
  maxLength: number = LONGEST_PART,
  enough: (piece: string) => boolean = () => false,
): Parser<string> {
  const offset = entry && (yield* findData(entry));
  if (!entry || offset === undefined) return '';
  const packed = yield { offset, length: Math.min(entry.packedSize, maxLength + 512) };
  let text = '';
  const take = (bytes: Uint8Array): boolean => {
    const piece = latin1(bytes);
    text += piece;
    return enough(piece);
  };
  if (entry.method === STORED) take(packed);
  else inflateStart(packed, maxLength, take);
  return text;
}

/** Whether `readPart` stopped at its bound. In a damaged file a size may be false, so what was read has a say. */
const wasCutOff = (entry: ZipEntry | undefined, text: string, maxLength: number): boolean =>
  text.length >= maxLength ||
  (entry !== undefined && entry.packedSize > maxLength && !/<\/[\w:]*(?:types|manifest)>/i.test(text));

const ROOT_ENTRY = /full-path\s*=\s*["']\/["']/;
const MEDIA_TYPE = /media-type\s*=\s*["']([^"']*)/;

/** OpenDocument part 2, section 3.2: the entry for `/` has the type of the document. */
function* readManifestType(manifest: ZipEntry | undefined): Parser<string> {
  const text = yield* readPart(manifest, LONGEST_MANIFEST);
  const root = text.split('<').find((tag) => ROOT_ENTRY.test(tag));
  if (root === undefined && wasCutOff(manifest, text, LONGEST_MANIFEST)) noteTooComplex('its manifest is too long');
  return MEDIA_TYPE.exec(root ?? '')?.[1] ?? '';
}

const MAIN_TYPE_END = /(?:\.main(?:\+xml)?|fixeddocumentsequence\+xml|3dmodel\+xml)["']/gi;
const LONGEST_TAG = 512;
/** Each costs a search of the listing. */
const MAX_MAIN_TYPES = 8;

/** An `Override` for a part that exists wins. Some writers give every workbook a `Default` for the binary kind. */
function* readMainType(entry: ZipEntry | undefined, listing: string | undefined): Parser<string> {
  let override = '';
  let fallback = '';
  let unread = '';
  let tries = 0;
  const read = yield* readPart(entry, LONGEST_PART, (piece) => {
    // Without its zero bytes, UTF-16 reads as ASCII.
    const text = unread + (piece.includes('\0') ? piece.replaceAll('\0', '') : piece);
    const end = text.lastIndexOf('>') + 1;
    unread = text.slice(Math.max(end, text.length - LONGEST_TAG));
    MAIN_TYPE_END.lastIndex = 0;
    for (; !override && tries < MAX_MAIN_TYPES && MAIN_TYPE_END.test(text) && MAIN_TYPE_END.lastIndex < end; tries++) {
      const at = MAIN_TYPE_END.lastIndex;
      const tag = text.slice(text.lastIndexOf('<', at) + 1, text.indexOf('>', at)).toLowerCase();
      const type = /contenttype\s*=\s*["']([^"']*)/.exec(tag)?.[1] ?? '';
      const part = /partname\s*=\s*["']\/?([^"']*)/.exec(tag)?.[1];
      if (part !== undefined) override = listing?.includes(`\n${part}\n`) === false ? '' : type;
      else if (!fallback || type.endsWith('+xml')) fallback = type;
    }
    return override !== '' || tries === MAX_MAIN_TYPES;
  });
  if (!override && listing !== undefined && (tries === MAX_MAIN_TYPES || wasCutOff(entry, read, LONGEST_PART))) {
    noteTooComplex('it has too many content types');
  }
  return override || fallback;
}

export const OFFICE_TYPE = 'application/vnd.openxmlformats-officedocument.';

const MAIN_KINDS = [
  { folder: 'word', extension: 'docx', kind: 'wordprocessingml.document' },
  { folder: 'xl', extension: 'xlsx', kind: 'spreadsheetml.sheet' },
  { folder: 'ppt', extension: 'pptx', kind: 'presentationml.presentation' },
];
const OFFICE_PART = /\n(word|xl|ppt)\/(?:\w+\/)*(?:[\w.]+\.(?:xml|rels)|media\/image\w*\.\w+)\n/;
const COMMON_PART = /\n(?:_rels\/\.rels|docprops\/\w+\.xml|\[content_types\]\.xml)\n/;

/** For a file that was cut before its content types, so that half a docx is a truncated docx. */
function guessMainType(listing: string, named: string): string {
  const start = listing.slice(0, BATCH_SIZE);
  const seen = OFFICE_PART.exec(start)?.[1];
  const main = MAIN_KINDS.find(({ folder, extension }) =>
    seen ? folder === seen : extension === named && COMMON_PART.test(start),
  );
  return main ? `${OFFICE_TYPE}${main.kind}.main+xml` : '';
}

/** A probe on what a ZIP's entries say. */
export function inZip(question: (zip: ZipPackage, subject: Subject) => boolean): (subject: Subject) => Parser<boolean> {
  // Each question may search the whole listing, so with a long one the event loop gets a turn in between.
  function* probe(subject: Subject): Parser<boolean> {
    const zip = yield* subject.shared(readZipPackage);
    if (zip.listing.length > BATCH_SIZE) yield PAUSE;
    return question(zip, subject);
  }
  probe.answerNow = (subject: Subject): boolean | undefined => {
    const zip = subject.known(readZipPackage);
    return zip && zip.listing.length <= BATCH_SIZE ? question(zip, subject) : undefined;
  };
  return probe;
}

/** Whether a ZIP has an entry of this lower-case name, or any under a name that ends in a slash. */
export function holds({ listing }: ZipPackage, name: string): boolean {
  return listing.includes(name.endsWith('/') ? `\n${name}` : `\n${name}\n`);
}

/**
 * A probe for a ZIP that has this entry, in any letter case. A name that ends in a slash stands for a folder.
 * @example
 * defineType({ name: 'theme', mime: 'application/x-theme', extensions: ['theme'], parent: Zip, probe: hasZipEntry('theme.json') });
 */
export function hasZipEntry(name: string): (subject: Subject) => Parser<boolean> {
  const wanted = latin1(textEncoder().encode(name)).toLowerCase();
  return inZip((zip) => holds(zip, wanted));
}
