import type {
  ArchiveFacts,
  Finding,
  ImageFacts,
  Integrity,
  MediaFacts,
  PdfFacts,
  TableFacts,
} from '../formats/facts.js';
import type { Charset, Evidence, FileType } from '../formats/file-type.js';
import type { Report } from '../inspect/gather.js';
import type { BufferedUpload } from '../io/sources/input.js';
import { isBlob } from '../io/sources/source.js';
import { extensionOf } from '../names/extension.js';
import { safeName } from '../names/safe-name.js';
import { type ExtensionPolicy, goesBy } from './modules/extension.js';

/** Node's `Buffer` where its types are loaded, so that the main entry needs none. */
type NodeBuffer = typeof globalThis extends { Buffer: { isBuffer(value: unknown): value is infer Real } }
  ? Real
  : Uint8Array;

/** An uploaded file. It has multer's fields, and what filevet found in the content. */
export interface VettedFile {
  /** The name of the form field, or `''` if the file did not come from a form. */
  fieldname: string;
  /** The name as the client sent it. Never use it as a path. */
  originalname: string;
  /** The part's transfer encoding. */
  encoding: string;
  /** The MIME type that was detected from the content. */
  mimetype: string;
  /** The MIME type that the client sent. It can be false. */
  declaredMimetype: string;
  /** The file's size in bytes. */
  size: number;
  /**
   * The file's content. It is set only if the file is stored in memory, although its type is not optional (as in
   * multer).
   */
  buffer: NodeBuffer;
  /**
   * The file's path. It is set only if the file is stored on disk, although its type is not optional (as in multer).
   */
  path: string;
  /** The folder of `path`. */
  destination: string;
  /** The last part of `path`. */
  filename: string;
  /** The file type that was detected from the content. */
  type: FileType;
  /** The detected extension, without a dot. */
  ext: string;
  /** A sanitized file name that is safe on any file system. Its extension matches the content. */
  safeName: string;
  /** How the type was detected. */
  evidence: Evidence;
  /** The encoding of a text file. */
  charset?: Charset;
  /** Whether the file is intact, damaged or unchecked. */
  integrity: Integrity;
  image?: ImageFacts;
  archive?: ArchiveFacts;
  media?: MediaFacts;
  pdf?: PdfFacts;
  /** The table's columns and row count. It is set only if there is a `table` rule. */
  table?: TableFacts;
  /** What was found that a rule may refuse, such as scripts, encryption or trailing data. */
  findings: readonly Finding[];
  /** The SHA-256 hash of the content in hex. It is set only if the upload has `sha256: true`. */
  sha256?: string;
}

/** What is known of a file before it is read. */
export interface Claims {
  readonly name: string;
  readonly field: string;
  readonly mimetype: string;
  /** An upload's own fields, which carry over. */
  readonly fields: object | undefined;
}

/** JSON and form fields cannot hold a symbol, so neither can pass for a file. */
const VETTED: unique symbol = /* @__PURE__ */ Symbol.for('filevet.file');

/** Checks that a value is a file made by filevet (in any build), and not just an object with the same fields. */
export function isVettedFile(value: unknown): value is VettedFile {
  return typeof value === 'object' && value !== null && VETTED in value;
}

/** Whether a value is a file in a way that no request body can imitate: it is vetted, or it holds real bytes. */
export function isFileLike(value: unknown): value is VettedFile | BufferedUpload | Blob {
  const { buffer, arrayBuffer } = (value ?? {}) as { buffer?: unknown; arrayBuffer?: unknown };
  return isVettedFile(value) || ArrayBuffer.isView(buffer) || typeof arrayBuffer === 'function' || isBlob(value);
}

export function vettedFile(claims: Claims, report: Report, extension: ExtensionPolicy): VettedFile {
  // Assigned and not spread: on a small upload, spreading costs more than checking the file does.
  const file = Object.assign(
    { fieldname: claims.field, originalname: claims.name, encoding: '7bit' },
    claims.fields,
  ) as VettedFile;
  file.declaredMimetype = claims.mimetype;
  file.safeName = extension === 'ignore' ? safeName(claims.name) : nameFor(report.type, claims.name);
  describe(file, report);
  return Object.defineProperty(file, VETTED, { value: true });
}

/** Makes a file describe the new content that a transform has given it. */
export function redescribe(file: VettedFile, report: Report): void {
  for (const fact of ['charset', 'image', 'archive', 'media', 'pdf', 'table'] as const) delete file[fact];
  if (report.type.id !== file.type.id) file.safeName = nameFor(report.type, file.originalname);
  describe(file, report);
}

function nameFor(type: FileType, name: string): string {
  return safeName(name, goesBy(type, extensionOf(name)) ? undefined : type.ext);
}

function describe(file: VettedFile, report: Report): void {
  const { type, charset, image, archive, media, pdf } = report;
  file.mimetype = type.mime;
  file.size = report.size;
  file.type = type;
  file.ext = type.ext;
  file.evidence = report.evidence;
  file.integrity = report.integrity;
  file.findings = report.findings;
  if (charset) file.charset = charset;
  if (image) file.image = image;
  if (archive) file.archive = archive;
  if (media) file.media = media;
  if (pdf) file.pdf = pdf;
  if (report.tableReading?.table) file.table = report.tableReading.table;
}
