// ISO 32000-1, section 7.5.2
import { findText, hasText, latin1 } from '../../io/bytes.js';

/** Readers look for the header this far into a file. */
const HEADER_REACH = 1024;
const BINARY_COMMENT = /^%PDF-\d\.\d\s+% ?[\x80-\xff]{4}/;
/** Writers put all sorts of things on the first lines, and not always in comments. */
const FIRST_OBJECT = /^%PDF-\d\.\d(?:[^\r\n]*[\r\n]){0,12}?[ \t]*\d+ \d+ obj/;
/** Acrobat takes this form too. Only comments may come before the first object, where a PostScript interpreter stops. */
const POSTSCRIPT_FORM = /^%!PS-Adobe-\d\.\d PDF-\d\.\d[ \t]*(?:[\r\n]\s*%[^\r\n\f]*)*[\r\n]\s*\d+ \d+ obj/;
/** What a browser or a server would act on before it came to the PDF. */
const ACTIVE_START = /^(?:<|#!)|<(?:\?php|!doctype|html|body|script|svg|iframe|img)\b/i;
/** The header lines of a response, or a program's warnings. */
const FEW_LINES = /^(?:.*(?:\r?\n|\r(?!\n))){1,16}$/;
/** Markup, a message with a PDF as one of its parts, or text that quotes one. */
const HOLDS_A_PDF = /<[a-z!?/]|boundary=|^(?:from|to|subject):|^```/im;

/** Where the header is, or -1. Text with a name of its own may quote a PDF, so it takes more to call that one. */
export function pdfHeaderAt(head: Uint8Array, extension = ''): number {
  if (hasText(head, 0, '%PDF-')) return 0;
  if (hasText(head, 0, '%!PS') && POSTSCRIPT_FORM.test(latin1(head, 0, HEADER_REACH))) return 0;
  const at = findText(head.subarray(0, HEADER_REACH + 5), '%PDF-');
  if (at === -1) return -1;
  const before = latin1(head, 0, at)
    .replace(/^\xef\xbb\xbf/, '')
    .replaceAll('\0', '')
    .trimStart();
  if (before === '') return at;
  if (ACTIVE_START.test(before)) return -1;
  const opening = latin1(head, at, at + 256);
  // After other bytes, such as a printer's commands, a binary comment tells a PDF from text about one.
  if (BINARY_COMMENT.test(opening)) return at;
  const mayBePdf = extension === '' || extension === 'pdf';
  return mayBePdf && FIRST_OBJECT.test(opening) && FEW_LINES.test(before) && !HOLDS_A_PDF.test(before) ? at : -1;
}
