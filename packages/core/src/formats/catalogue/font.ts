import { latin1, u16be, u32le } from '../../io/bytes.js';
import { type FileType, format } from '../file-type.js';
import { notText } from '../text/charset.js';

/** OpenType with TrueType outlines. */
export const Ttf: FileType = format({
  name: 'TrueType font',
  mime: 'font/ttf',
  aliases: ['application/x-font-ttf', 'font/sfnt'],
  extensions: ['ttf'],
  category: 'font',
  magic: ['00 01 00 00 00', '"true" 00'],
  test: hasFontTable,
});

/** OpenType with CFF outlines. */
export const Otf: FileType = format({
  name: 'OpenType font',
  mime: 'font/otf',
  aliases: ['application/vnd.ms-opentype'],
  extensions: ['otf'],
  category: 'font',
  magic: '"OTTO" 00',
});

/** An OpenType collection. */
export const Ttc: FileType = format({
  name: 'font collection',
  mime: 'font/collection',
  extensions: ['ttc', 'otc'],
  category: 'font',
  magic: '"ttcf" 00',
});

/** https://www.w3.org/TR/WOFF/ */
export const Woff: FileType = format({
  name: 'WOFF font',
  mime: 'font/woff',
  aliases: ['application/font-woff'],
  extensions: ['woff'],
  category: 'font',
  magic: '"wOFF"',
  test: notText,
});

/** https://www.w3.org/TR/WOFF2/ */
export const Woff2: FileType = format({
  name: 'WOFF2 font',
  mime: 'font/woff2',
  extensions: ['woff2'],
  category: 'font',
  magic: '"wOF2"',
  test: notText,
});

/** https://www.w3.org/submissions/EOT/ */
export const Eot: FileType = format({
  name: 'Embedded OpenType font',
  mime: 'application/vnd.ms-fontobject',
  extensions: ['eot'],
  category: 'font',
  magic: { offset: 34, bytes: '"LP"' },
  test: (head) => [0x10000, 0x20001, 0x20002].includes(u32le(head, 8)),
});

/** At least one table, with a tag that can be read. */
function hasFontTable(head: Uint8Array): boolean {
  return u16be(head, 4) > 0 && /^[ -~]*$/.test(latin1(head, 12, 16));
}
