import { textDecoder } from '../../io/native.js';
import { decoderFor } from '../text/charset.js';
import type { TextSample } from '../text/sample.js';

/** Makes a function that turns successive pieces of a file into text. */
export type DecoderFactory = () => (bytes: Uint8Array) => string;

const DECLARED_ENCODING = /^<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/;
const ENDLESS_DECLARATION = /^<\?xml\s[^>]*$/;
/** In these, a byte that looks like ASCII may be part of another character. */
const NOT_ASCII_SAFE = /^(?:shift_jis|gbk|gb18030|big5|euc-kr|iso-2022-jp)$/;
/** Parsers on servers know these, which write markup with other bytes, and `TextDecoder` does not. */
const HIDES_MARKUP = /utf-?7|2022|^hz|ebcdic|^(?:ibm|cp)-?0*(?:37|273|28[045]|297|500|1047|114\d)$/i;

/** Whether the encoding may be declared past the sample. */
export const hasEndlessDeclaration = ({ text, isCut }: TextSample): boolean => isCut && ENDLESS_DECLARATION.test(text);

/**
 * The ways in which a parser may read a file; undefined when one of them is unknown to us. As in a browser, a
 * declared encoding counts unless the bytes themselves show UTF-16 or UTF-32.
 */
export function decodersOf({ text, charset }: Pick<TextSample, 'text' | 'charset'>): DecoderFactory[] | undefined {
  const byBytes: DecoderFactory = () => decoderFor(charset);
  const label = DECLARED_ENCODING.exec(text)?.[1];
  if (!label || /^utf-(?:16|32)/.test(charset)) return [byBytes];
  const encoding = encodingCalled(label);
  if (!encoding) return HIDES_MARKUP.test(label) ? undefined : [byBytes];
  if (encoding.startsWith('utf-')) return [byBytes];
  const asDeclared: DecoderFactory = () => {
    const decoder = textDecoder(encoding);
    return (bytes) => decoder.decode(bytes, { stream: true });
  };
  if (charset !== 'utf-8' || encoding === 'iso-2022-jp') return [asDeclared];
  // An editor that saves as UTF-8 leaves the declaration as it was.
  return NOT_ASCII_SAFE.test(encoding) ? [byBytes, asDeclared] : [byBytes];
}

function encodingCalled(label: string): string | undefined {
  try {
    return textDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
