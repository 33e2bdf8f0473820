// RFC 2397 and RFC 4648
import { assertKnownKeys } from '../errors/options.js';
import { UploadError } from '../errors/upload-error.js';
import { textDecoder, textEncoder } from '../io/native.js';
import { refusal } from '../messages/refusal.js';
import { displayName } from '../names/display.js';
import { parseSize, type Size } from './size.js';

/** Options of `fromDataUrl`. */
export interface DataUrlOptions {
  /** The file's name. Default: the URL's `name` parameter, or none. */
  readonly name?: string;
  /** The maximum file size. It is checked before anything is decoded. Default 100 MB. */
  readonly maxSize?: Size;
}

const DEFAULT_MAX_SIZE = 104_857_600;
const LONGEST_HEADER = 4096;
const SCHEME = /^\s*data:/i;
const NOT_BASE64 = /[^A-Za-z\d+/_=\t\n\r-]/;
const [PERCENT, EQUALS, SPACE] = [0x25, 0x3d, 0x20];
/** Of base64, and so a multiple of four. */
const CHARACTERS_AT_ONCE = 65_536;

/**
 * Makes a `File` from a data URL or plain base64, such as a string in a JSON body. The type in the URL is not checked.
 * Throws an `UploadError`: 413 if the file is too large, and 400 if the text is not base64.
 * @example
 * const { ok } = await validate(fromDataUrl(req.body.photo, { maxSize: '5MB' }), { allow: [Images] });
 */
export function fromDataUrl(text: string, options: DataUrlOptions = {}): File {
  const { bytes, name, type } = readDataUrl(text, options);
  return new File([bytes], name, { type });
}

export function readDataUrl(
  text: unknown,
  options: DataUrlOptions,
): { bytes: Uint8Array<ArrayBuffer>; name: string; type: string } {
  assertKnownKeys(options, ['name', 'maxSize'], 'option');
  const limit = parseSize(options.maxSize, DEFAULT_MAX_SIZE, 'maxSize');
  if (typeof text !== 'string') throw new UploadError(refusal('NOT_A_FILE'));
  const { type, parameters, data } = split(text);
  const name = options.name ?? nameIn(parameters);
  const isBase64 = parameters.some((parameter) => parameter.toLowerCase() === 'base64');

  const size = isBase64 ? Math.floor((digitsIn(data) * 3) / 4) : unescapedLength(data);
  const refuse = (key: 'LIMIT_FILE_SIZE' | 'INVALID_BASE64', details?: { limit: number }): never => {
    throw new UploadError(refusal(key, { name: displayName(name), ...details }));
  };
  if (size > limit) refuse('LIMIT_FILE_SIZE', { limit });
  const bytes = (isBase64 ? decodeBase64(data, size) : decodeEscapes(data)) ?? refuse('INVALID_BASE64');
  // Letters outside ASCII take more bytes than were counted.
  if (bytes.length > limit) refuse('LIMIT_FILE_SIZE', { limit });
  return { bytes, name, type };
}

function split(text: string): { type: string; parameters: string[]; data: string } {
  const start = text.slice(0, LONGEST_HEADER);
  // A recorder's type holds commas of its own: "video/webm;codecs=vp8,opus;base64,".
  const marked = /;\s?base64,/i.exec(start);
  const comma = marked ? marked.index + marked[0].length - 1 : start.indexOf(',');
  if (!SCHEME.test(start) || comma === -1) return { type: '', parameters: ['base64'], data: text };
  const header = start.slice(0, comma).replace(SCHEME, '');
  const [type, ...parameters] = header.split(';').map((part) => part.trim());
  return { type, parameters, data: text.slice(comma + 1) };
}

function nameIn(parameters: readonly string[]): string {
  const given = parameters.map((parameter) => /^(?:file)?name="?([^"]*)/i.exec(parameter)?.[1]).find(Boolean);
  return textDecoder().decode(decodeEscapes(given ?? ''));
}

/** Line breaks and padding stand for no bytes. */
function digitsIn(data: string): number {
  let digits = 0;
  for (let at = 0; at < data.length; at++) {
    const code = data.charCodeAt(at);
    if (code > SPACE && code !== EQUALS) digits++;
  }
  return digits;
}

/** Takes either alphabet, lines, and no padding. A space is refused, since it is a plus that a form has spoilt. */
function decodeBase64(data: string, size: number): Uint8Array<ArrayBuffer> | undefined {
  const text = data.trim();
  const padding = text.indexOf('=');
  if (NOT_BASE64.test(text) || (padding !== -1 && !/^=\s{0,2}=?$/.test(text.slice(padding)))) return undefined;
  const end = padding === -1 ? text.length : padding;
  const bytes = new Uint8Array(size);
  let filled = 0;
  let left = '';
  for (let at = 0; at < end; at += CHARACTERS_AT_ONCE) {
    const digits = left + text.slice(at, Math.min(at + CHARACTERS_AT_ONCE, end)).replace(/\s+/g, '');
    const whole = at + CHARACTERS_AT_ONCE >= end ? digits.length : digits.length - (digits.length % 4);
    if (whole % 4 === 1) return undefined;
    const binary = atob(digits.slice(0, whole).replaceAll('-', '+').replaceAll('_', '/'));
    for (let index = 0; index < binary.length; index++) bytes[filled++] = binary.charCodeAt(index);
    left = digits.slice(whole);
  }
  return bytes;
}

function unescapedLength(data: string): number {
  let escapes = 0;
  for (let at = data.indexOf('%'); at !== -1; at = data.indexOf('%', at + 3)) escapes++;
  return data.length - 2 * escapes;
}

/** As browsers do, it leaves alone a percent sign that begins no escape. */
function decodeEscapes(data: string): Uint8Array<ArrayBuffer> {
  const bytes = textEncoder().encode(data) as Uint8Array<ArrayBuffer>;
  const hexAt = (at: number): number => Number.parseInt(String.fromCharCode(bytes[at]), 16);
  let filled = 0;
  for (let at = 0; at < bytes.length; at++) {
    const escaped = bytes[at] === PERCENT ? hexAt(at + 1) * 16 + hexAt(at + 2) : Number.NaN;
    if (Number.isNaN(escaped)) bytes[filled++] = bytes[at];
    else {
      bytes[filled++] = escaped;
      at += 2;
    }
  }
  return bytes.subarray(0, filled);
}
