import { malformed } from '../errors/errors.js';
import { type Disposition, decodedHeader, type NameOptions, parseDisposition } from './disposition.js';
import { parseParameters, unquoted } from './parameters.js';

/** What a part's headers say. */
export interface PartHead extends Disposition {
  readonly mimetype: string;
  readonly charset: string | undefined;
  readonly encoding: string;
  /** The size of a body that is the file, where the client has stated it. */
  readonly size?: number;
}

/** The values of each header, by its name in lower case. */
export type PartHeaders = Record<string, string[] | undefined>;

/** Node's limit for the headers of a request. */
export const MAX_HEADER_SIZE = 16 * 1024;

const MIME_TYPE = /^[\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what a header may not hold.
const CONTROL = /[\0-\x08\n-\x1f\x7f]/;

export const malformedHeader = (): Error => malformed('malformed part header');

export function partHead(headers: PartHeaders, options: NameOptions): PartHead {
  let size = 0;
  for (const name of Object.keys(headers))
    for (const value of headers[name] ?? []) size += name.length + value.length + ': \r\n'.length;
  const disposition = decodedHeader(headers['content-disposition']?.[0] ?? '', options);
  if (size === 0 || size > MAX_HEADER_SIZE || CONTROL.test(disposition)) throw malformedHeader();
  const { name, filename } = parseDisposition(disposition, options);
  const { mimetype = 'text/plain', charset } = declaredType(headers['content-type']?.[0]);
  const encoding = headers['content-transfer-encoding']?.[0].trim().toLowerCase() || '7bit';
  if (CONTROL.test(encoding)) throw malformedHeader();
  return { name, filename, mimetype, charset, encoding };
}

export function declaredType(header = ''): { mimetype: string | undefined; charset: string | undefined } {
  if (MIME_TYPE.test(header)) return { mimetype: header.toLowerCase(), charset: undefined };
  const { value, parameters } = parseParameters(header);
  return {
    mimetype: MIME_TYPE.test(value) ? value : undefined,
    charset: unquoted(parameters.get('charset') ?? '') || undefined,
  };
}
