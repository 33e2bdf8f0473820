import type { UploadError } from '@filevet/core';
import { displayName } from '@filevet/core/internal';
import { refused } from '../errors/errors.js';
import { unescapeBytes } from './charsets.js';

/** Undoes a part's `Content-Transfer-Encoding`. What it gives does not depend on how the bytes were split. */
export interface TransferDecoder {
  write(bytes: Buffer): Buffer;
  end(): Buffer;
}

/** Clients also put charsets and the like in these headers, with bytes that are as they should be. */
const PACKED = /gzip|deflate|compress|zstd|\bbr\b|uue|binhex|aws-chunked/i;
/** White space, the two alphabets of RFC 4648, and padding. */
const NOT_BASE64 = /[^\t\n\r \w+/=-]/;
const BASE64_GROUP = 4;
/** RFC 2045, section 6.7: an escaped byte, or a soft line break with the padding that a line may have. */
const QUOTED_ESCAPES = /=([\dA-F]{2})|=[ \t]{0,76}\r?\n/gi;
const UNFINISHED_ESCAPE = /=(?:[\dA-F]|[ \t]{0,76}\r?)$/i;

export function unsupportedEncoding(encoding: string, field?: string): UploadError {
  return refused('UNSUPPORTED_ENCODING', { found: displayName(encoding), ...(field !== undefined && { field }) });
}

export function assertUnpacked(encoding: string | undefined, field?: string): void {
  if (encoding !== undefined && PACKED.test(encoding)) throw unsupportedEncoding(encoding, field);
}

/** Undefined where the bytes are the content. */
export function transferDecoder(encoding: string, field: string): TransferDecoder | undefined {
  if (encoding === 'base64') return new Base64Decoder(field);
  if (encoding === 'quoted-printable') return new QuotedPrintableDecoder();
  assertUnpacked(encoding, field);
  return undefined;
}

class Base64Decoder implements TransferDecoder {
  private rest = '';
  private isPadded = false;

  constructor(private readonly field: string) {}

  write(bytes: Buffer): Buffer {
    const written = bytes.toString('latin1');
    const text = written.replace(/\s+/g, '');
    const padding = this.isPadded ? 0 : text.indexOf('=');
    this.isPadded = padding >= 0;
    // Node would pass over a wrong character, and drop whatever follows the padding.
    if (NOT_BASE64.test(written) || (this.isPadded && /[^=]/.test(text.slice(padding)))) this.refuse();
    const digits = this.rest + (this.isPadded ? text.slice(0, padding) : text);
    const whole = digits.length - (digits.length % BASE64_GROUP);
    this.rest = digits.slice(whole);
    return Buffer.from(digits.slice(0, whole), 'base64');
  }

  end(): Buffer {
    if (this.rest.length === 1) this.refuse();
    return Buffer.from(this.rest, 'base64');
  }

  private refuse(): never {
    throw unsupportedEncoding('base64', this.field);
  }
}

class QuotedPrintableDecoder implements TransferDecoder {
  private rest = '';

  write(bytes: Buffer): Buffer {
    const text = this.rest + bytes.toString('latin1');
    const last = text.slice(Math.max(0, text.lastIndexOf('=')));
    this.rest = UNFINISHED_ESCAPE.test(last) ? last : '';
    return unescapeBytes(text.slice(0, text.length - this.rest.length), QUOTED_ESCAPES);
  }

  /** The line break before the boundary is not the part's, but may be a soft one. */
  end(): Buffer {
    return Buffer.from(this.rest.trim() === '=' ? '' : this.rest, 'latin1');
  }
}
