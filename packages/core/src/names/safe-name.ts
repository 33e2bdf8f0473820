import { textEncoder } from '../io/native.js';
import { INVISIBLE } from './display.js';
import { baseName, extensionOf } from './extension.js';

const MAX_NAME_BYTES = 255;
/** The longest that leaves room for any plain name. */
const LONGEST_EXTENSION = 50;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
/** What Windows forbids, and the look-alikes that its code page conversion turns into those characters. */
const RESERVED = /[<>:"|?*＜＞：＂｜？＊／＼∕⁄．]/g;
/** Apache runs `a.php.jpg` as PHP, so a dot stays only before a digit, as in a date, or in `.tar`. */
const INNER_DOT = /\.(?!\d|tar$)/gi;
/** A name such as `IMG_0042.JPG`, which has nothing to remove. */
const PLAIN = /^(\w[\w-]{0,99})(?:\.([a-z][a-z\d]{0,9}))?$/i;

/**
 * Sanitizes a file name for Windows, macOS and Linux. Letters of every language are kept.
 * @param ext The extension that it should end in, in place of its own.
 * @example
 * safeName('../写真.php.jpg', 'png'); // '写真_php.png'
 */
export function safeName(name: string, ext?: string): string {
  const [, stem, own = ''] = PLAIN.exec(name) ?? [];
  const wanted = ext ?? own;
  if (!stem || WINDOWS_DEVICE.test(stem) || wanted.length > LONGEST_EXTENSION) return cleaned(name, ext);
  if (!wanted) return stem;
  return wanted.toLowerCase() === own.toLowerCase() ? name : `${stem}.${wanted}`;
}

function cleaned(name: string, ext: string | undefined): string {
  const clean = baseName(name).replace(INVISIBLE, '').replace(RESERVED, '_');
  const own = extensionOf(clean);
  const end = own ? trimEnds(clean, 'end').lastIndexOf('.') : clean.length;
  const wanted = ext ?? own;
  // Its own extension keeps its letter case.
  const suffix = wanted && (wanted.toLowerCase() === own ? trimEnds(clean.slice(end), 'end') : `.${wanted}`);

  const stem = trimEnds(clean.slice(0, Math.min(end, 1024)), 'both').normalize('NFC');
  const fitted = trimEnds(cutToBytes(stem, MAX_NAME_BYTES - 1 - 3 * suffix.length), 'end').replace(INNER_DOT, '_');
  return `${WINDOWS_DEVICE.test(fitted) ? '_' : ''}${fitted || 'file'}${suffix}`;
}

/** A leading dot hides a file, a leading dash reads as a flag, and Windows drops final dots and spaces. */
function trimEnds(text: string, ends: 'end' | 'both'): string {
  let end = text.length;
  while (end > 0 && /[.\s]/.test(text[end - 1])) end--;
  return ends === 'both' ? text.slice(0, end).replace(/^[-.~\s]+/, '') : text.slice(0, end);
}

function cutToBytes(text: string, bytes: number): string {
  if (text.length * 3 <= bytes) return text;
  return text.slice(0, textEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}
