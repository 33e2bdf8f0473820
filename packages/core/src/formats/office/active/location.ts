// Tells a place on another machine from one on the author's own disk.
import { COST, spend, tooComplex } from '../../../io/budget.js';
import { latin1 } from '../../../io/bytes.js';

const LONGEST_ADDRESS = 256 * 1024;
const ESCAPE = /%([\da-f]{2})|_x([\da-f]{4})_/gi;
/** Programs drop these from an address before they read it. */
const IGNORED = /[\0- "']/g;
const LOCAL_FILE_URL = /^file:(?:\/\/(?:localhost)?(?=\/|[a-z][:|]))?/;
/** Two slashes begin a share, unless they begin the long form of a path on a drive. */
const SHARE = /^\/{2,}(?![?.]\/[a-z]:|\/*[a-z][:|]\/)|^\/\?\?\/unc\//;
/** A path on an old Mac has colons too, so a scheme counts by its slashes or by its name. */
const SCHEME =
  /^[a-z][\w+.-]+:\/|[a-z]{2}:\/\/|^(?:https?|ftps?|smb|mhtml|script|javascript|vbscript|macro|its|mk|jar|search(?:-ms)?|ms-[\w-]+|[js]dbc|vnd\.sun\.star\.(?:script|webdavs?)):/;

/** Whether a link's target is a URL or on a network share. */
export function isRemote(target: string): boolean {
  if (target.startsWith('data:')) return false;
  if (target.length > LONGEST_ADDRESS) tooComplex('a link is too long');
  spend(COST.record + COST.scannedByte * target.length);
  const place = target
    .replace(ESCAPE, (_escape, byte, unit) => String.fromCharCode(Number.parseInt(byte ?? unit, 16)))
    .replace(IGNORED, '')
    .replaceAll('\\', '/')
    .toLowerCase()
    .replace(LOCAL_FILE_URL, '');
  return SHARE.test(place) || SCHEME.test(place);
}

const MENTION =
  /(?:https?|ftps?|smb|script|mhtml):|file:[/\\]{2}(?!localhost|[/\\]?[a-z]:|[/\\]\w)|(?<![\w:])\\\\[\w.@?[-]{2}/i;

/** Whether a URL or a share stands anywhere in a text, such as a connection string. */
export function mentionsRemote(text: string): boolean {
  spend(COST.scannedByte * text.length);
  return MENTION.test(text);
}

/** The ASCII in a record, whether it is of one byte a character or two. A length of two bytes parts its strings. */
export function looseText(bytes: Uint8Array): string {
  spend(COST.scannedByte * bytes.length);
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0, zeros = 0; at < bytes.length; at++) {
    zeros = bytes[at] === 0 ? zeros + 1 : 0;
    if (zeros === 0 || zeros === 2) kept[length++] = bytes[at] || 0x20;
  }
  return latin1(kept, 0, length);
}
