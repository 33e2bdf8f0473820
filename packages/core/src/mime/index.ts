import type { TransferEncoding } from './entry.js';
import { type LookupOptions, MimeRegistry } from './registry.js';

export { MimeType } from './constants.js';
export type { MimeEntry, TransferEncoding } from './entry.js';
export { MimeFileError } from './files.js';
export { type LookupOptions, MimeRegistry, type RegistryOptions } from './registry.js';
export { isExtension, isMimeType } from './syntax.js';

let builtIn: MimeRegistry | undefined;

function registry(): MimeRegistry {
  builtIn ??= new MimeRegistry();
  return builtIn;
}

/**
 * Looks up the MIME type for a name, a path or an extension. It does not check the file's content.
 * @example
 * mimeTypeOf('photos/Zoë.JPG'); // 'image/jpeg'
 */
export const mimeTypeOf = (name: string, options?: LookupOptions): string => registry().mimeTypeOf(name, options);

/** The preferred extension of a MIME type, without a dot. */
export const extensionOf = (mime: string, options?: LookupOptions): string => registry().extensionOf(mime, options);

/** All the extensions of a MIME type; none for an unknown one. */
export const extensionsOf = (mime: string): string[] => registry().extensionsOf(mime);

/** The usual charset of a MIME type, in lower case; undefined for a binary one. */
export const charsetOf = (mime: string): string | undefined => registry().charsetOf(mime);

/** The encoding for a MIME type in e-mail: `quoted-printable` for text, `8bit` for messages, else `base64`. */
export const transferEncodingOf = (mime: string): TransferEncoding => registry().transferEncodingOf(mime);
