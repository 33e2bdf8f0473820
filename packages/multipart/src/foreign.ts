// Files that another parser has already received.
import { isUtf8 } from 'node:buffer';
import { lstat, rm } from 'node:fs/promises';
import { type Issue, isVettedFile, UploadError, type VettedFile } from '@filevet/core';
import { issue, oversize, type Plan, reworded, validateAs } from '@filevet/core/internal';
import { fromFile } from '@filevet/core/node';
import { warn } from './diagnostics.js';
import { serverFault } from './errors.js';
import { FieldPlan } from './field-plan.js';
import type { FieldOptions } from './options.js';

const DAY = 24 * 60 * 60 * 1000;

/** The fields of multer, formidable, express-fileupload and @fastify/multipart, in that order. */
interface ForeignFields {
  fieldname?: string;
  originalname?: string;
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

const pathOf = ({ path, filepath, tempFilePath }: ForeignFields): string | undefined =>
  [path, filepath, tempFilePath].find((given) => typeof given === 'string' && given !== '');

const nameOf = (upload: ForeignFields): unknown =>
  upload.originalname ?? upload.originalFilename ?? upload.name ?? upload.filename;

/** The files in one file, a list, or an object of either by field. Empty file inputs are left out. */
export function foreignFiles(value: unknown, field = '', depth = 0): ForeignFile[] {
  if (value === undefined || value === null) return [];
  const upload = value as ForeignFields;
  const isFile =
    typeof value !== 'object' ||
    depth > 20 ||
    typeof upload.size === 'number' ||
    Object.values(value).some((part) => typeof part === 'string');
  if (isFile)
    return upload.size === 0 && !nameOf(upload)
      ? []
      : [{ field: typeof upload.fieldname === 'string' ? upload.fieldname : field, upload }];
  return Object.entries(value).flatMap(([key, part]) =>
    foreignFiles(part, Array.isArray(value) ? field : key, depth + 1),
  );
}

/** Judges a file, and gives it the fields of a vetted one if it passes. */
async function vetForeign({ field, upload }: ForeignFile, plan: Plan): Promise<readonly Issue[]> {
  const given = nameOf(upload);
  const name = typeof given === 'string' ? (isVettedFile(upload) ? given : asUtf8(given)) : '';
  const path = await uploadedPath(upload);
  const bytes = path
    ? undefined
    : typeof upload.toBuffer === 'function'
      ? await upload.toBuffer()
      : [upload.buffer, upload.data].find(ArrayBuffer.isView);
  const content = path ? fromFile(path) : bytes;
  if (!content && isVettedFile(upload))
    throw new TypeError('A storage engine has taken this file. Give its rules to upload().');
  if (!content)
    return [reworded(issue('NOT_A_FILE', 'Expected an uploaded file.', field ? { field } : undefined), plan.messages)];
  // express-fileupload cuts a file at its limit and passes it on.
  if (upload.truncated === true) return [oversize(upload.size ?? 0, { name, field }, plan)];

  const mimetype = upload.declaredMimetype ?? upload.mimetype ?? '';
  const claims = { name, field, mimetype, fields: path ? { path } : { buffer: bytes } };
  const { ok, file, issues } = await validateAs(content, claims, plan).catch((error) => {
    throw serverFault('CHECK_ERROR', error, field);
  });
  if (ok) Object.defineProperties(upload, Object.getOwnPropertyDescriptors(withoutEncoding(file, upload)));
  return issues;
}

function withoutEncoding(file: VettedFile, upload: object): VettedFile {
  if ('encoding' in upload) Reflect.deleteProperty(file, 'encoding');
  return file;
}

/** Removes the temporary files of a refused request. Never fails. */
export async function removeForeign(files: readonly ForeignFile[]): Promise<void> {
  const remove = async ({ upload }: ForeignFile): Promise<void> => {
    const path = await uploadedPath(upload);
    if (path) await rm(path, { force: true }).catch(warn('remove'));
  };
  await Promise.all(files.map(remove));
}

/** Callers keep request bodies away from here. As a second line, the path must hold a fresh file of the stated size. */
async function uploadedPath(upload: ForeignFields): Promise<string | undefined> {
  const path = pathOf(upload);
  if (path === undefined || isVettedFile(upload)) return path;
  const stats = typeof nameOf(upload) === 'string' ? await lstat(path).catch(() => undefined) : undefined;
  return stats?.isFile() && stats.size === upload.size && Date.now() - stats.mtimeMs < DAY ? path : undefined;
}

/** Browsers send names in UTF-8, and multer reads them as Latin-1. */
function asUtf8(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}

/** Vets every file in a value, all or nothing: if one is refused or cannot be checked, all are removed. */
export function foreignVetter<Context>(
  options: FieldOptions<Context>,
): (value: unknown, context: Context) => Promise<void> {
  const field = new FieldPlan({}, options as FieldOptions);
  return async (value, context) => {
    const files = foreignFiles(value);
    try {
      if (files.length === 0 && field.isRequired)
        throw new UploadError(reworded(issue('FILE_REQUIRED', 'Choose a file.'), field.fixed.messages));
      for (const file of files) {
        const issues = await vetForeign(file, await field.planFor(context, file.field));
        if (issues.length > 0) throw new UploadError(issues);
      }
    } catch (error) {
      await removeForeign(files);
      throw error;
    }
  };
}
