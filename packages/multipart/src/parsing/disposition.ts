import { isUtf8 } from 'node:buffer';
import { baseName } from '@filevet/core/internal';
import { type Decode, decoderOf, knownDecoder, unescapeBytes } from './charsets.js';
import { type Parameterised, parseParameters, unquoted } from './parameters.js';

export interface NameOptions {
  readonly preservePath?: boolean;
  readonly defParamCharset?: string;
}

export interface Disposition {
  readonly name: string | undefined;
  /** Undefined when there is no such parameter. */
  readonly filename: string | undefined;
}

const PLAIN_ASCII = /^[\t -~]*$/;
/** What nearly every client writes, with names that hold no escape, no path and no encoded word. */
const USUAL_DISPOSITION = /^form-data; name="([^"\\%=]*)"(?:; filename="([^"\\%=/]*)")?$/;
/** The HTML standard has browsers write these three characters of a name so. */
const BROWSER_ESCAPES = /%(?:0A|0D|22)/gi;
const BROWSER_ESCAPED: Record<string, string> = { '%0A': '\n', '%0D': '\r', '%22': '"' };
const PERCENT_ESCAPES = /%([\dA-F]{2})/gi;
const EQUALS_ESCAPES = /=([\dA-F]{2})/gi;
/** RFC 8187, section 3.2.1: a charset, a language, and the escaped text. */
const EXTENDED_VALUE = /^([^']*)'[^']*'(.*)$/s;
const WELL_ESCAPED = /^(?:[\w!#$&+.^`|~-]|%[\dA-F]{2})+$/i;
/** RFC 2047, section 2, with the space that parts it from the next word. */
const ENCODED_WORD = /=\?([\w-]+)(?:\*[\w-]+)?\?([BQ])\?([^?]*)\?=(?:\s+(?==\?))?/gi;
/** A name of 255 characters takes about 40 words of the standard length. */
const MAX_ENCODED_WORDS = 64;
/** In one name. `TextDecoder` throws for each that it does not know, which is slow. */
const MAX_CHARSETS = 3;

/** A header that came as Latin-1, in the charset of names. It is decoded whole: Shift JIS has `\` within characters. */
export function decodedHeader(header: string, { defParamCharset }: NameOptions): string {
  const decode = defParamCharset ? knownDecoder(defParamCharset) : undefined;
  if (PLAIN_ASCII.test(header)) return header;
  const bytes = Buffer.from(header, 'latin1');
  // What is not UTF-8 stays Latin-1, as under multer, so that no character is lost.
  return decode?.(bytes) ?? (isUtf8(bytes) ? bytes.toString() : header);
}

/** The names in a decoded `Content-Disposition`. */
export function parseDisposition(header: string, options: NameOptions): Disposition {
  const usual = USUAL_DISPOSITION.exec(header);
  if (usual) return { name: usual[1], filename: usual[2] && withoutPath(usual[2], options) };
  const { parameters } = parseParameters(header);
  const filename = nameIn(parameters, 'filename');
  return { name: nameIn(parameters, 'name'), filename: filename && withoutPath(filename, options) };
}

export function withoutPath(filename: string, { preservePath }: NameOptions): string {
  if (preservePath) return filename;
  const last = baseName(filename);
  return last === '.' || last === '..' ? '' : last;
}

/** The starred form wins where it is well made, and is read as well as can be where there is no other. */
function nameIn(parameters: Parameterised['parameters'], key: string): string | undefined {
  const written = parameters.get(key);
  const plain = written === undefined ? undefined : plainName(written);
  const starred = parameters.get(`${key}*`) ?? continued(parameters, key);
  if (starred === undefined) return plain;
  const [, charset = '', escaped = unquoted(starred)] = EXTENDED_VALUE.exec(unquoted(starred)) ?? [];
  const decode = decoderOf(charset);
  const bytes = unescapeBytes(escaped, PERCENT_ESCAPES, 'utf8');
  const name = decode ? decode(bytes) : bytes.toString();
  const isWellMade = decode && WELL_ESCAPED.test(escaped) && !name.includes('\uFFFD');
  return isWellMade ? name : plain || name;
}

function plainName(written: string): string {
  const isWrapped = /^(?:'.*'|"".+"")$/s.test(written);
  const name = unquoted(isWrapped ? written.slice(1, -1) : written);
  const unescaped = name.replace(BROWSER_ESCAPES, (escaped) => BROWSER_ESCAPED[escaped.toUpperCase()]);
  return decodeWords(unescaped);
}

/** A word that is past the limits, or in a charset that is not known, stays as it was written. */
function decodeWords(name: string): string {
  if (name.split('=?', MAX_ENCODED_WORDS + 2).length > MAX_ENCODED_WORDS + 1) return name;
  const decoders = new Map<string, Decode | undefined>();
  return name.replace(ENCODED_WORD, (word, charset: string, method: string, text: string) => {
    if (!decoders.has(charset) && decoders.size < MAX_CHARSETS) decoders.set(charset, decoderOf(charset));
    return decoders.get(charset)?.(bytesOfWord(method, text)) ?? word;
  });
}

const bytesOfWord = (method: string, text: string): Buffer =>
  method.toUpperCase() === 'B' ? Buffer.from(text, 'base64') : unescapeBytes(text.replaceAll('_', ' '), EQUALS_ESCAPES);

/** RFC 2231, section 3: mail libraries cut a long name into `filename*0*`, `filename*1*` and so on. */
function continued(parameters: Parameterised['parameters'], key: string): string | undefined {
  let whole: string | undefined;
  for (let index = 0; ; index++) {
    const escaped = parameters.get(`${key}*${index}*`);
    const plain = parameters.get(`${key}*${index}`);
    if (escaped !== undefined) whole = (whole ?? '') + unquoted(escaped);
    else if (plain !== undefined) whole = (whole ?? "utf-8''") + unquoted(plain).replaceAll('%', '%25');
    else return whole;
  }
}
