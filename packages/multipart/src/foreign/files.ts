// Files that another parser has received, in the shapes that those parsers give them.
import { isUtf8 } from 'node:buffer';
import { lstat, rm } from 'node:fs/promises';
import { isVettedFile } from '@filevet/core';
import { warn } from '../diagnostics.js';

const DAY = 24 * 60 * 60 * 1000;
const DEEPEST = 20;

/** The fields of multer, formidable, express-fileupload and @fastify/multipart, in that order. */
interface ForeignFields {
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
  filename?: string;
  toBuffer?(): Promise<Buffer>;
}

export interface ForeignFile {
  readonly field: string;
  readonly upload: ForeignFields;
}

/** The files in one file, a list, or an object of either by field. Whatever is not such a container counts as one. */
export function foreignFiles(value: unknown, field = '', depth = 0): ForeignFile[] {
  if (value === undefined || value === null) return [];
  const upload = value as ForeignFields;
  const isContainer =
    typeof value === 'object' &&
    depth < DEEPEST &&
    !ArrayBuffer.isView(value) &&
    typeof upload.size !== 'number' &&
    Object.values(value).every((part) => typeof part !== 'string');
  if (!isContainer) return [{ field: typeof upload.fieldname === 'string' ? upload.fieldname : field, upload }];
  return Object.entries(value).flatMap(([key, part]) =>
    foreignFiles(part, Array.isArray(value) ? field : key, depth + 1),
  );
}

/** Browsers send names in UTF-8, and multer reads them as Latin-1. */
export function nameOf({ upload }: ForeignFile): string {
  const name = upload.originalname ?? upload.originalFilename ?? upload.name ?? upload.filename;
  if (typeof name !== 'string') return '';
  const bytes = Buffer.from(name, 'latin1');
  return !isVettedFile(upload) && bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}

/** formidable passes on a file input that was left empty. */
export const isLeftEmpty = (file: ForeignFile): boolean => file.upload.size === 0 && nameOf(file) === '';

/** Callers keep request bodies away from here. As a second line, the path must hold a fresh file of the stated size. */
export async function pathOf({ upload }: ForeignFile): Promise<string | undefined> {
  const path = [upload.path, upload.filepath, upload.tempFilePath].find((given) => typeof given === 'string' && given);
  if (path === undefined || isVettedFile(upload)) return path;
  const stats = await lstat(path).catch(() => undefined);
  return stats?.isFile() && stats.size === upload.size && Date.now() - stats.mtimeMs < DAY ? path : undefined;
}

export async function bytesOf({ upload }: ForeignFile): Promise<ArrayBufferView | undefined> {
  return typeof upload.toBuffer === 'function'
    ? upload.toBuffer()
    : [upload.buffer, upload.data].find(ArrayBuffer.isView);
}

/** Removes the temporary files of a refused request. Never fails. */
export async function removeForeign(files: readonly ForeignFile[]): Promise<void> {
  const remove = async (file: ForeignFile): Promise<void> => {
    const path = await pathOf(file);
    if (path) await rm(path, { force: true }).catch(warn('remove'));
  };
  await Promise.all(files.map(remove));
}
