// ISO 32000-1, section 7.5.2
import { findText, hasText, latin1 } from '../../bytes/read.js';

/** Readers look for the header this far into a file. */
const HEADER_REACH = 1024;

/** Where the header is, or -1. */
export function pdfHeaderAt(head: Uint8Array): number {
  if (hasText(head, 0, '%PDF-')) return 0;
  const at = findText(head.subarray(0, HEADER_REACH + 5), '%PDF-');
  if (at === -1) return -1;
  const before = latin1(head, 0, at)
    .replace(/^\xef\xbb\xbf/, '')
    .replaceAll('\0', '')
    .trim();
  if (before === '') return at;
  // After other bytes, such as a printer's commands, it takes a binary comment to tell a PDF from text about one.
  const isBinary = /^%PDF-\d\.\d\s+% ?[\x80-\xff]{4}/.test(latin1(head, at, at + 24));
  return isBinary && !/^(?:<|#!)/.test(before) ? at : -1;
}
