import { u16be, u16le, u32le } from '../../io/bytes.js';
import { type FileType, format } from '../file-type.js';
import { isAnimated, mayBeAnimated } from '../png/reader.js';
import { notText } from '../text/charset.js';

/** ITU-T T.81, annex B */
export const Jpeg: FileType = format({
  name: 'JPEG image',
  label: 'JPEG',
  mime: 'image/jpeg',
  aliases: ['image/jpg', 'image/pjpeg'],
  extensions: ['jpg', 'jpeg', 'jpe', 'jfif', 'mpo'],
  category: 'image',
  magic: 'FF D8 FF',
});

/** ITU-T T.87: JPEG markers around a coding that browsers do not show. */
export const Jls: FileType = format({
  name: 'JPEG-LS image',
  label: 'JPEG-LS',
  mime: 'image/jls',
  extensions: ['jls'],
  parent: Jpeg,
  test: hasLosslessFrame,
});

/** https://www.w3.org/TR/png-3/#5PNG-file-signature */
export const Png: FileType = format({
  name: 'PNG image',
  mime: 'image/png',
  aliases: ['image/x-png'],
  extensions: ['png'],
  category: 'image',
  magic: '89 "PNG" 0D 0A 1A 0A',
});

/** https://www.w3.org/TR/png-3/#acTL-chunk */
export const Apng: FileType = format({
  name: 'animated PNG',
  mime: 'image/apng',
  aliases: ['image/vnd.mozilla.apng'],
  extensions: ['apng', 'png'],
  variantOf: Png,
  test: mayBeAnimated,
  probe: isAnimated,
});

/** https://www.w3.org/Graphics/GIF/spec-gif89a.txt */
export const Gif: FileType = format({
  name: 'GIF image',
  mime: 'image/gif',
  extensions: ['gif'],
  category: 'image',
  magic: ['"GIF87a"', '"GIF89a"'],
  test: notText,
});

/** RFC 9649 */
export const Webp: FileType = format({
  name: 'WebP image',
  label: 'WebP',
  mime: 'image/webp',
  extensions: ['webp'],
  category: 'image',
  magic: '"RIFF" ?? ?? ?? ?? "WEBP"',
});

/** Windows and OS/2 bitmaps, told from text by the size of the second header. */
export const Bmp: FileType = format({
  name: 'BMP image',
  mime: 'image/bmp',
  aliases: ['image/x-bmp', 'image/x-ms-bmp'],
  extensions: ['bmp', 'dib'],
  category: 'image',
  magic: '"BM"',
  test: (head) => [12, 16, 40, 52, 56, 64, 108, 124].includes(u32le(head, 14)),
});

/** A Windows icon. */
export const Ico: FileType = format({
  name: 'icon',
  mime: 'image/vnd.microsoft.icon',
  aliases: ['image/x-icon', 'image/ico'],
  extensions: ['ico'],
  category: 'image',
  magic: '00 00 01 00',
  test: hasIconDirectory,
});

/** A Windows cursor. */
export const Cur: FileType = format({
  name: 'cursor',
  mime: 'image/x-win-bitmap',
  extensions: ['cur'],
  category: 'image',
  magic: '00 00 02 00',
  test: hasIconDirectory,
});

function hasLosslessFrame(head: Uint8Array): boolean {
  let at = 2;
  // Application segments and comments may come first.
  while (head[at] === 0xff && ((head[at + 1] & 0xf0) === 0xe0 || head[at + 1] === 0xfe)) at += 2 + u16be(head, at + 2);
  return head[at] === 0xff && head[at + 1] === 0xf7;
}

/** The first image has a size and lies after the directory. */
function hasIconDirectory(head: Uint8Array): boolean {
  const count = u16le(head, 4);
  return (
    count > 0 && count < 256 && u32le(head, 14) > 0 && u32le(head, 18) >= 6 + 16 * count && u32le(head, 18) < 2 ** 24
  );
}
