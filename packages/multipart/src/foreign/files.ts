// Files that another parser has received, in the shapes that those parsers give them.
import { isUtf8 } from 'node:buffer';
import { isVettedFile } from '@filevet/core';

const DEEPEST = 20;

/** The fields of multer, formidable, express-fileupload and @fastify/multipart, in that order. */
export interface ForeignFields {
  fieldname?: string;
  originalname?: string;
  encoding?: string;
  mimetype?: string;
  declaredMimetype?: string;
  size?: number;
  buffer?: unknown;
  path?: string;
  originalFilename?: string | null;
  filepath?: string;
  name?: string;
  data?: unknown;
  tempFilePath?: string;
  truncated?: boolean;
  mv?: unknown;
  filename?: string;
  toBuffer?(): Promise<Buffer>;
}

export interface ForeignFile {
  readonly field: string;
  readonly upload: ForeignFields;
}

/** The files in one file, a list, or an object of either by field. Whatever is not such a container counts as one. */
export function foreignFiles(value: unknown): ForeignFile[] {
  return filesIn(value, '', 0, new Set());
}

function filesIn(value: unknown, field: string, depth: number, opened: Set<unknown>): ForeignFile[] {
  if (value === undefined || value === null || opened.has(value)) return [];
  const upload = value as ForeignFields;
  if (!isContainer(value, depth))
    return [{ field: typeof upload.fieldname === 'string' ? upload.fieldname : field, upload }];
  opened.add(value);
  return Object.entries(value).flatMap(([key, part]) =>
    filesIn(part, Array.isArray(value) ? field : key, depth + 1, opened),
  );
}

function isContainer(value: unknown, depth: number): value is object {
  return (
    typeof value === 'object' &&
    value !== null &&
    depth < DEEPEST &&
    !ArrayBuffer.isView(value) &&
    typeof (value as ForeignFields).size !== 'number' &&
    Object.values(value).every((part) => typeof part !== 'string')
  );
}

/** Takes files out of the lists and objects that hold them, in place. Undefined when the value is itself one of them. */
export function without(value: unknown, dropped: ReadonlySet<unknown>, depth = 0): unknown {
  if (dropped.has(value)) return undefined;
  if (!isContainer(value, depth)) return value;
  for (const [key, part] of Object.entries(value).reverse()) {
    const hadFiles = foreignFiles(part).length > 0;
    if (!hadFiles || foreignFiles(without(part, dropped, depth + 1)).length > 0) continue;
    if (Array.isArray(value)) value.splice(Number(key), 1);
    else Reflect.deleteProperty(value, key);
  }
  return value;
}

/** Browsers send names in UTF-8, and multer reads them as Latin-1. */
export function nameOf({ upload }: ForeignFile): string {
  const name = upload.originalname ?? upload.originalFilename ?? upload.name ?? upload.filename;
  if (typeof name !== 'string') return '';
  const bytes = Buffer.from(name, 'latin1');
  return !isVettedFile(upload) && bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}

/** Where a file says that it is. Only `pathOf` tells whether to believe it. */
export function statedPath({ path, filepath, tempFilePath }: ForeignFields): string | undefined {
  return [path, filepath, tempFilePath].find((given) => typeof given === 'string' && given);
}

export function heldBytes({ buffer, data }: ForeignFields): ArrayBufferView | undefined {
  return [buffer, data].find(ArrayBuffer.isView);
}
