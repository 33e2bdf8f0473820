import { refused, serverFault } from '../errors/errors.js';
import type { RawRoute } from '../options/route.js';
import { decodedHeader, parseDisposition, withoutPath } from '../parsing/disposition.js';
import { unsupportedEncoding } from '../parsing/encodings.js';
import { declaredType, type PartHead } from '../parsing/part-head.js';
import type { PartEvent, PartSource } from '../parsing/part-parser.js';
import { withTimeout } from '../util/timeout.js';
import type { UploadContext } from './upload-context.js';

/** A body that is the file, as a form of one part. A required file that has no bytes is no part at all. */
export async function rawParts(upload: UploadContext, raw: RawRoute, encoding = 'identity'): Promise<PartSource> {
  const { headers } = upload.adapter;
  const { mimetype = 'application/octet-stream' } = declaredType(headers['content-type']);
  // Either would be stored in its wrapping.
  if (mimetype === 'multipart/form-data') throw refused('UNSUPPORTED_ENCODING.form', { found: mimetype });
  if (!/^(?:identity|binary|utf-?8)?$/i.test(encoding)) throw unsupportedEncoding(encoding);
  const head: PartHead = {
    name: raw.fieldname,
    filename: await nameOf(upload, raw),
    mimetype,
    charset: undefined,
    encoding: 'binary',
    size: Number(headers['content-length']) || undefined,
  };
  const opening: PartEvent[] = [{ kind: 'part', head }];
  return {
    start: () => (head.size || !raw.isRequired ? opening.splice(0) : []),
    write: (bytes) => [...opening.splice(0), { kind: 'data', bytes }],
    end: () => [],
  };
}

async function nameOf(
  { adapter, settings, cancellation }: UploadContext,
  { name, fieldname }: RawRoute,
): Promise<string> {
  const { options, timeouts } = settings;
  const asking = (async () => (typeof name === 'function' ? name(adapter.context) : name))();
  const given = await withTimeout(asking, { milliseconds: timeouts.check, cancellation }).catch((error) => {
    throw serverFault('CHECK_ERROR', error, fieldname);
  });
  // Express gives a wildcard of the path as a list of its segments.
  const path = Array.isArray(given) ? given.join('/') : given;
  if (typeof path === 'string' && path !== '') return withoutPath(path, options);
  const disposition = adapter.headers['content-disposition'] ?? '';
  // The name of a download has a type before it, which some clients leave out.
  return parseDisposition(decodedHeader(`; ${disposition}`, options), options).filename ?? '';
}
