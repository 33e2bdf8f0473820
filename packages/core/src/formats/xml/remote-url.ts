// https://url.spec.whatwg.org/#concept-basic-url-parser and https://www.w3.org/TR/css-syntax-3/#consume-escaped-code-point
import { replaceMatches } from '../../io/replace.js';

/** A scheme other than `data:` or a drive letter, or two slashes of either kind. */
const REMOTE = '(?:(?!data:)[a-z][a-z\\d+.-]{1,200}:|[/\\\\]{2})';
const REMOTE_URL = new RegExp(`^${REMOTE}`, 'i');
const REMOTE_FUNCTION = new RegExp(`(?:url|src)\\(["']?${REMOTE}`, 'i');
const REMOTE_STRING = new RegExp(`["']${REMOTE}`, 'i');
/** An embedded style sheet can import another. */
const EMBEDDED_IMPORT = /@import(?:url\()?["']?data:/i;
const TAKES_A_STRING = /@import|image-set\(/i;
const ESCAPE = /\\(?:([\da-f]{1,6})|([\s\S]))/gi;
const NAMESPACE_RULE = /@namespace[\w-]{0,99}url\(/gi;
/** What is quoted inside an embedded picture is not fetched. */
const EMBEDDED_PICTURE = /url\("data:image\/[^"\\()]*"\)/gi;
const SPACES_AND_CONTROLS = /[^!-\uffff]+/g;

const without = (pattern: RegExp, text: string): string => replaceMatches(text, pattern, () => '');

export const isRemoteUrl = (url: string): boolean => REMOTE_URL.test(without(SPACES_AND_CONTROLS, url));

/** Comments are searched too, since only a whole parser could tell where one begins. */
export function loadsRemoteCss(css: string): boolean {
  const unescaped = replaceMatches(css, ESCAPE, (_whole, hex, other = '') =>
    hex ? String.fromCharCode(Math.min(Number.parseInt(hex, 16), 0xffff)) : other,
  );
  const plain = without(NAMESPACE_RULE, without(SPACES_AND_CONTROLS, unescaped));
  if (REMOTE_FUNCTION.test(plain) || EMBEDDED_IMPORT.test(plain)) return true;
  return TAKES_A_STRING.test(plain) && REMOTE_STRING.test(without(EMBEDDED_PICTURE, plain));
}

/** Cuts the middle out of each long run without punctuation, such as Base64. No reference begins or ends in one. */
export function shortenRuns(text: string): string {
  const spaced = replaceMatches(text, /\s+/g, () => ' ');
  return replaceMatches(spaced, /[\w+/= ]+/g, (run) => (run.length > 128 ? run.slice(0, 64) + run.slice(-64) : run));
}
