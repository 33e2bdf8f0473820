import { EXTENSION_SYNTAX, MIME_SYNTAX } from '../formats/define.js';

/** RFC 9110, section 5.6.6. */
const PARAMETERS = /^(?:[ \t]*;[ \t]*[\w!#$%&'*+.^`|~-]+=(?:[\w!#$%&'*+.^`|~-]+|"(?:[ !#-[\]-~]|\\[ -~])*"))*$/;
const LONGEST_TYPE = 1024;

/** Whether text is written as a MIME type, with or without parameters. It need not be a known one. */
export function isMimeType(text: string): boolean {
  if (typeof text !== 'string' || text.length > LONGEST_TYPE) return false;
  const [essence] = text.split(/[ \t;]/, 1);
  return MIME_SYNTAX.test(essence) && PARAMETERS.test(text.slice(essence.length));
}

/** Whether text is written as an extension, with or without its dot: `png`, `.tar.gz`. */
export function isExtension(text: string): boolean {
  return typeof text === 'string' && EXTENSION_SYNTAX.test(text.replace(/^\./, ''));
}

/** Lower case, without parameters. */
export const essenceOf = (mime: string): string => mime.split(';', 1)[0].trim().toLowerCase();
