import { hasText } from '../../bytes/read.js';
import type { Parser } from '../../source/parser.js';
import { asking, type Subject } from '../../source/subject.js';
import type { Charset } from '../file-type.js';
import { decoderFor, isBinaryCode, isUtf8, wideCharsetOf } from './charset.js';

const SAMPLE_SIZE = 32 * 1024;

/** Fixed-width exports fill their fields with NULs. */
const PADDED_EXPORTS = ['csv', 'tsv', 'txt', 'log'];

/** A shell, PHP or a browser runs these whatever bytes come later. */
const RUNS_ANYWAY = /^(?:#! ?\/|\s*<(?:\?php|\?xml|!doctype html|html|script|svg))/i;

/** The start of a text file, decoded. */
export interface TextSample {
  readonly text: string;
  readonly charset: Charset;
  /** Whether the file goes on past `text`. */
  readonly isCut: boolean;
}

/** Null when the file is not text. */
export function* readTextSample({ head, extension }: Subject): Parser<TextSample | null> {
  const wide = wideCharsetOf(head);
  const mayBePadded = PADDED_EXPORTS.includes(extension);
  // Most binary files show it at once, and are spared the longer read.
  if (!readsAsText(decoderFor(wide ?? 'unknown-8bit')(head.subarray(0, 1024)), 1024, mayBePadded)) return null;

  const read = yield { offset: 0, length: SAMPLE_SIZE + 1 };
  const isCut = read.length > SAMPLE_SIZE;
  const bytes = read.subarray(0, SAMPLE_SIZE);
  const charset = wide ?? (hasText(bytes, 0, '\xef\xbb\xbf') || isUtf8(bytes, isCut) ? 'utf-8' : 'unknown-8bit');
  const text = decoderFor(charset)(bytes);
  return readsAsText(text, text.length, mayBePadded) ? { text, charset, isCut } : null;
}

/** Exports from old systems carry the odd control character: one in 100 passes, and one NUL in 500, or in 10 as padding. */
function readsAsText(text: string, length: number, mayBePadded: boolean): boolean {
  let controls = 0;
  let nuls = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0) nuls++;
    else if (isBinaryCode(code) || code === 0xffff) controls++;
  }
  return (controls * 100 <= length && nuls * (mayBePadded ? 10 : 500) <= length) || RUNS_ANYWAY.test(text);
}

/** A probe on the decoded start of a text file. */
export function inText(
  question: (sample: TextSample, subject: Subject) => boolean,
): (subject: Subject) => Parser<boolean> {
  return asking(readTextSample, (sample, subject) => sample !== null && question(sample, subject));
}

/** A probe for text that matches a pattern. */
export const textLike = (pattern: RegExp): ((subject: Subject) => Parser<boolean>) =>
  inText(({ text }) => pattern.test(text));

/** For guesses that a row of a table could meet by chance. */
export const isNamedAsTable = ({ extension }: Subject): boolean => extension === 'csv' || extension === 'tsv';
