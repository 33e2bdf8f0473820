import { refused, serverFault } from '../errors/errors.js';
import type { RawRoute } from '../options/route.js';
import { decodedHeader, parseDisposition, withoutPath } from '../parsing/disposition.js';
import { unsupportedEncoding } from '../parsing/encodings.js';
import { declaredType, type PartHead } from '../parsing/part-head.js';
import type { PartEvent, PartSource } from '../parsing/part-parser.js';
import { within } from '../util/timeout.js';
import type { Visit } from './upload-context.js';

/** A body that is the file, as a form of one part. A required file that has no bytes is no part at all. */
export async function rawParts(visit: Visit, raw: RawRoute, encoding = 'identity'): Promise<PartSource> {
  const { headers } = visit.carrier;
  const { mimetype = 'application/octet-stream' } = declaredType(headers['content-type']);
  // Either would be stored in its wrapping.
  if (mimetype === 'multipart/form-data') throw refused('UNSUPPORTED_ENCODING.form', { found: mimetype });
  if (!/^(?:identity|binary|utf-?8)?$/i.test(encoding)) throw unsupportedEncoding(encoding);
  const head: PartHead = {
    name: raw.fieldname,
    filename: await nameOf(visit, raw),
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

async function nameOf({ carrier, settings, watch }: Visit, { name, fieldname }: RawRoute): Promise<string> {
  const { options, timeouts } = settings;
  const asking = (async () => (typeof name === 'function' ? name(carrier.context) : name))();
  const given = await within(asking, { milliseconds: timeouts.check, watch }).catch((error) => {
    throw serverFault('CHECK_ERROR', error, fieldname);
  });
  // Express gives a wildcard of the path as a list of its segments.
  const path = Array.isArray(given) ? given.join('/') : given;
  if (typeof path === 'string' && path !== '') return withoutPath(path, options);
  const disposition = carrier.headers['content-disposition'] ?? '';
  // The name of a download has a type before it, which some clients leave out.
  return parseDisposition(decodedHeader(`; ${disposition}`, options), options).filename ?? '';
}
