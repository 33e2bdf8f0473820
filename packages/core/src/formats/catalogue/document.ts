import { findText, hasText, latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type FileType, format } from '../file-type.js';
import { pdfHeaderAt } from '../pdf/header.js';
import { notText } from '../text/charset.js';

/** ISO 32000. Its header may follow a few other bytes. */
export const Pdf: FileType = format({
  name: 'PDF document',
  mime: 'application/pdf',
  aliases: ['application/x-pdf'],
  extensions: ['pdf'],
  category: 'document',
  magic: ['"%PDF-"', '??'],
  test: (head, { extension }) => pdfHeaderAt(head, extension) !== -1,
});

/** Adobe Illustrator artwork: a PDF that opens with its metadata and holds data for editing. */
export const Ai: FileType = format({
  name: 'Illustrator file',
  mime: 'application/pdf',
  aliases: ['application/illustrator'],
  extensions: ['ai'],
  variantOf: Pdf,
  test: (head, { extension }) => extension !== 'pdf' && hasText(head, 16, '1 0 obj\r<</Metadata'),
  probe: hasIllustratorData,
  byName: true,
});

/** A PostScript program, which may begin with a printer reset. */
export const PostScript: FileType = format({
  name: 'PostScript document',
  label: 'PostScript',
  mime: 'application/postscript',
  extensions: ['ps'],
  category: 'document',
  magic: ['"%!PS"', '04 "%!PS"', '"%!" 0A', '"%!" 0D', 'C5 D0 D3 C6'],
});

/** Encapsulated PostScript, plain or with a binary preview. */
export const Eps: FileType = format({
  name: 'EPS file',
  mime: 'application/eps',
  aliases: ['image/x-eps'],
  extensions: ['eps', 'epsf'],
  variantOf: PostScript,
  test: (head) => head[0] === 0xc5 || /^.?%!PS-Adobe-[\d.]+ +EPSF/.test(latin1(head, 0, 32)),
  byName: hasBoundingBox,
});

/** Other programs that write the format name Illustrator's procedures, or use its comments. */
const ILLUSTRATOR_COMMENT = /[\r\n]%(?:%Creator:.{0,80}Illustrator|%?AI\d+_)|Adobe_Illustrator/;

/** Illustrator 8 and earlier saved PostScript, and did not always call it encapsulated. */
const illustratorIn = (parent: FileType): FileType =>
  format({
    name: 'PostScript Illustrator file',
    mime: parent.mime,
    extensions: ['ai'],
    variantOf: parent,
    olderFormOf: Ai,
    rank: 1,
    test: (head, { extension }) => extension === 'ai' && ILLUSTRATOR_COMMENT.test(latin1(head)),
  });

/** Illustrator artwork in PostScript, under that name. */
export const PostScriptAi: FileType = illustratorIn(PostScript);

/** Illustrator artwork in Encapsulated PostScript, under that name. */
export const EpsAi: FileType = illustratorIn(Eps);

/** Rich Text Format. */
export const Rtf: FileType = format({
  name: 'RTF document',
  mime: 'application/rtf',
  aliases: ['text/rtf'],
  extensions: ['rtf'],
  category: 'document',
  magic: ['"{" 5C "rtf"', 'EF BB BF "{" 5C "rtf"'],
});

/** A DjVu scan, of one page or many. */
export const Djvu: FileType = format({
  name: 'DjVu document',
  label: 'DjVu',
  mime: 'image/vnd.djvu',
  aliases: ['image/x-djvu'],
  extensions: ['djvu', 'djv'],
  category: 'document',
  magic: '"AT&TFORM" ?? ?? ?? ?? "DJV"',
});

/** A Mobipocket or Kindle book. */
export const Mobi: FileType = format({
  name: 'Mobipocket e-book',
  mime: 'application/x-mobipocket-ebook',
  extensions: ['mobi', 'azw', 'azw3', 'prc'],
  category: 'document',
  magic: { offset: 60, bytes: '"BOOKMOBI"' },
  test: notText,
});

/** Adobe InDesign. */
export const Indd: FileType = format({
  name: 'InDesign document',
  mime: 'application/x-indesign',
  extensions: ['indd', 'indt'],
  category: 'document',
  magic: '06 06 ED F5 D8 1D 46 E5 BD 31 EF E7 FE 74 B7 1D',
});

/** [MS-ONESTORE]: a section or a table of contents. */
export const One: FileType = format({
  name: 'OneNote notebook',
  label: 'OneNote',
  mime: 'application/onenote',
  aliases: ['application/msonenote'],
  extensions: ['one', 'onetoc2'],
  category: 'document',
  magic: ['E4 52 5C 7B 8C D8 A7 4D AE B1', 'A1 2F FF 43 D9 EF 76 4C 9E E2'],
});

/** A WordPerfect document. */
export const WordPerfect: FileType = format({
  name: 'WordPerfect document',
  label: 'WordPerfect',
  mime: 'application/vnd.wordperfect',
  extensions: ['wpd'],
  category: 'document',
  magic: 'FF "WPC"',
});

/** Compiled HTML Help, which runs scripts when it is opened. */
export const Chm: FileType = format({
  name: 'compiled help file',
  mime: 'application/vnd.ms-htmlhelp',
  extensions: ['chm'],
  category: 'document',
  active: true,
  magic: '"ITSF"',
  test: notText,
});

/** Both marks follow the thumbnail in the metadata, which takes some tens of kilobytes. */
function* hasIllustratorData({ head }: Subject): Parser<boolean> {
  if (findText(head, 'xmlns:illustrator=') === -1) return false;
  const start = yield { offset: 0, length: 128 * 1024 };
  return findText(start, '<illustrator:Type>Document') !== -1 || findText(start, '/PieceInfo<</Illustrator') !== -1;
}

/** Many programs leave `EPSF` out of the first line. The box is what a program that places the picture needs. */
function* hasBoundingBox(): Parser<boolean> {
  return findText(yield { offset: 0, length: 32 * 1024 }, '%%BoundingBox:') !== -1;
}
