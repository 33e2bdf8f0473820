import { assertKnownKeys, shown } from '../errors/options.js';
import { essenceOf, isExtension, isMimeType } from './syntax.js';

/** How a type travels in e-mail (RFC 2045, section 6). */
export type TransferEncoding = 'base64' | 'quoted-printable' | '8bit' | '7bit';

/** What a registry knows of a MIME type. JSON files hold these by type, as mime-db does. */
export interface MimeEntry {
  /** Without dots, the preferred one first. */
  readonly extensions?: readonly string[];
  readonly charset?: string;
  readonly encoding?: TransferEncoding;
}

const ENCODINGS: readonly unknown[] = ['base64', 'quoted-printable', '8bit', '7bit', undefined];

/** An entry in lower case, or a `TypeError` that says what is wrong with it. */
export function checkedEntry(mime: string, entry: MimeEntry): [string, MimeEntry] {
  if (!isMimeType(mime)) throw new TypeError(`${shown(mime)} is not a MIME type.`);
  // mime-db's own two fields are passed over, so that its file loads.
  assertKnownKeys(entry, ['extensions', 'charset', 'encoding', 'source', 'compressible'], 'field');
  const { extensions = [], charset, encoding } = entry;
  if (!Array.isArray(extensions)) throw new TypeError(`The extensions of ${mime} are not a list.`);
  for (const extension of extensions)
    if (!isExtension(extension)) throw new TypeError(`${shown(extension)} is not an extension.`);
  if (charset !== undefined && !/^[\w.:-]+$/.test(charset)) throw new TypeError(`${shown(charset)} is not a charset.`);
  if (!ENCODINGS.includes(encoding)) throw new TypeError(`${shown(encoding)} is not a transfer encoding.`);
  return [
    essenceOf(mime),
    {
      extensions: extensions.map((extension) => extension.replace(/^\./, '').toLowerCase()),
      ...(charset && { charset: charset.toLowerCase() }),
      ...(encoding && { encoding }),
    },
  ];
}
