import { UploadError } from '@filevet/core';
import { attributed, plansIn, readDataUrl } from '@filevet/core/internal';
import { refused } from '../errors/errors.js';
import type { DataUrl } from '../options/route.js';
import { withoutPath } from '../parsing/disposition.js';
import { declaredType } from '../parsing/part-head.js';
import type { FileBatch } from './file-batch.js';
import type { UploadContext } from './upload-context.js';

/** Takes each data URL of a body as one more file of its field. */
export async function takeDataUrls(urls: readonly DataUrl[], batch: FileBatch, upload: UploadContext): Promise<void> {
  let size = 0;
  for (const url of urls) {
    upload.cancellation.throwIfAborted();
    const decoded = decode(url, batch, upload);
    if (!decoded) continue;
    const { bytes, name, type } = decoded;
    size += bytes.length;
    if (size > batch.totalLimit) throw refused('LIMIT_TOTAL_SIZE', { limit: batch.totalLimit });
    const filename = withoutPath(name, upload.settings.options);
    const { mimetype = 'application/octet-stream' } = declaredType(type);
    const sink = await batch.begin(url.field, { filename, mimetype, encoding: 'binary' });
    await sink.add(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    await sink.end();
  }
}

/** Undefined for one that is refused in a field that goes on to the next. */
function decode(
  { field: name, text }: DataUrl,
  batch: FileBatch,
  upload: UploadContext,
): ReturnType<typeof readDataUrl> | undefined {
  const { field, fieldname } = batch.targetFor(name);
  // Rules that depend on the request are known only later, and then hold all the same.
  const limits = field.isFixed ? plansIn(field.fixed).map((plan) => upload.limits.fileSize(plan)) : [batch.totalLimit];
  try {
    return readDataUrl(text, { maxSize: Math.max(...limits) });
  } catch (error) {
    if (!(error instanceof UploadError)) throw error;
    batch.countFile();
    const issues = error.issues.map((issue) => attributed(issue, { name: '', field: fieldname }, field.fixed));
    batch.refusals.note(field, { fieldname, originalname: '' }, issues);
    return undefined;
  }
}
