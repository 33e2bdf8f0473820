import { COST, spend } from '../../io/budget.js';
import { hasText, latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { asking, type Subject } from '../../io/subject.js';
import type { Charset } from '../file-type.js';
import { decoderFor, isBinaryCode, isSeparator, isUtf8, wideCharsetOf } from './charset.js';
import { isMail } from './mail.js';

const SAMPLE_SIZE = 32 * 1024;

/** Fixed-width exports fill their fields with NULs, and mailers let them through. */
const PADDED_EXPORTS = ['csv', 'tsv', 'txt', 'log', 'eml'];
/** However short such a file is, it may have this many. */
const FEW_BLANKS = 4;
const NOT_A_CHARACTER = 0xffff;
const NOT_ASCII = /[\x80-\xff]/;
const UNUSUAL = /[^\t\n\r -\ufffe]/;

/** With these names, or none, mail may have a part that is sent as it is, such as a picture or UTF-16. */
const MAIL_NAMES = ['eml', 'mht', 'mhtml', 'mbox', 'mbx', ''];
const PART_TYPE = /^content-type ?:/im;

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
  // Most binary files show it at once, and are spared the longer read.
  if (!readsAsText(decoderFor(wide ?? 'unknown-8bit')(head.subarray(0, 1024)), 1024, extension)) return null;

  const read = yield { offset: 0, length: SAMPLE_SIZE + 1 };
  const isCut = read.length > SAMPLE_SIZE;
  const bytes = read.subarray(0, SAMPLE_SIZE);
  // This pays for the probes too, which share the sample. An archive can have it done for each of its entries.
  spend(COST.scannedByte * bytes.length);
  const raw = wide ? '' : latin1(bytes);
  // ASCII is UTF-8 as it stands, and making a decoder costs more than the rest of a detection.
  const isAscii = !wide && !NOT_ASCII.test(raw);
  const charset =
    wide ?? (isAscii || hasText(bytes, 0, '\xef\xbb\xbf') || isUtf8(bytes, isCut) ? 'utf-8' : 'unknown-8bit');
  const text = isAscii || charset === 'unknown-8bit' ? raw : decoderFor(charset)(bytes);
  return readsAsText(text, text.length, extension) ? { text, charset, isCut } : null;
}

/** Exports from old systems carry the odd control character: one in 100 passes, and one NUL in 500, or more as padding. */
function readsAsText(text: string, length: number, extension: string): boolean {
  if (!UNUSUAL.test(text)) return true;
  const mayBePadded = PADDED_EXPORTS.includes(extension);
  let controls = 0;
  let separators = 0;
  let blanks = 0;
  let firstOdd = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isBinaryCode(code) && code !== NOT_A_CHARACTER) continue;
    if (firstOdd === -1) firstOdd = at;
    if (isSeparator(code)) separators++;
    else if (code === 0 || (code === NOT_A_CHARACTER && mayBePadded)) blanks++;
    else controls++;
  }
  const mostBlanks = mayBePadded ? Math.max(length / 10, Math.min(FEW_BLANKS, length / 4)) : length / 500;
  if (controls * 100 <= length && blanks <= mostBlanks && separators * 2 <= length) return true;
  return RUNS_ANYWAY.test(text) || (MAIL_NAMES.includes(extension) && opensMimePart(text.slice(0, firstOdd)));
}

const opensMimePart = (text: string): boolean => PART_TYPE.test(text) && isMail(text);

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
