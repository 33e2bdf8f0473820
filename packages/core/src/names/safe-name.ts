import { textEncoder } from '../io/native.js';
import { INVISIBLE } from './display.js';
import { baseName, extensionOf } from './extension.js';

const MAX_NAME_BYTES = 255;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
/** What Windows forbids, and the look-alikes that its code page conversion turns into those characters. */
const RESERVED = /[<>:"|?*＜＞：＂｜？＊／＼∕⁄．]/g;
/** Apache runs `a.php.jpg` as PHP, so a dot stays only before a digit, as in a date, or in `.tar`. */
const INNER_DOT = /\.(?!\d|tar$)/gi;

/**
 * Sanitizes a file name for Windows, macOS and Linux. Letters of every language are kept.
 * @param ext The extension that it should end in, in place of its own.
 * @example
 * safeName('../写真.php.jpg', 'png'); // '写真_php.png'
 */
export function safeName(name: string, ext?: string): string {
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
