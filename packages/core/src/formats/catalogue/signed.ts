import { type FileType, format } from '../file-type.js';
import { pdfHeaderAt } from '../pdf/header.js';
import { opensEncodedEnvelope, opensEnvelope } from '../pkcs7/header.js';
import { inText } from '../text/sample.js';
import { Text } from './text.js';

const EXTENSIONS = ['p7m', 'p7s', 'p7b', 'p7c'];

/** RFC 5652: a signed or encrypted envelope, a signature, or certificates. What it holds is not looked at. */
export const Pkcs7: FileType = format({
  name: 'PKCS #7 file',
  mime: 'application/pkcs7-mime',
  aliases: ['application/pkcs7-signature', 'application/x-pkcs7-certificates', 'application/cms'],
  extensions: EXTENSIONS,
  magic: '30',
  // Under the name of a PDF, a reader opens the PDF inside, so that is what has to be checked.
  test: (head, { extension }) => opensEnvelope(head) && !(extension === 'pdf' && pdfHeaderAt(head, extension) !== -1),
});

/** PKCS #7 in base64, under one of its names. */
export const Pkcs7Text: FileType = format({
  name: 'PKCS #7 file in base64',
  mime: 'application/x-pkcs7-mime',
  aliases: ['application/pkcs7-mime'],
  extensions: EXTENSIONS,
  variantOf: Text,
  olderFormOf: Pkcs7,
  rank: -1,
  byName: inText(({ text }) => opensEncodedEnvelope(text)),
});
