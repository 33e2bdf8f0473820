import { type FileType, format } from '../file-type.js';
import { pdfHeaderAt } from '../pdf/header.js';
import { opensEncodedEnvelope, opensEnvelope } from '../pkcs7/header.js';
import { notText } from '../text/charset.js';
import { inText } from '../text/sample.js';
import { Pgp, Text } from './text.js';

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

/** RFC 9580, section 4: OpenPGP without armour. It has no signature of its own, so it needs one of its names. */
export const BinaryPgp: FileType = format({
  name: 'binary PGP file',
  label: 'PGP',
  mime: 'application/pgp-encrypted',
  extensions: ['gpg', 'pgp', 'sig'],
  olderFormOf: Pgp,
  rank: 7,
  magic: { bytes: '80', mask: '80' },
  test: (head, { extension }) => BinaryPgp.extensions.includes(extension) && opensPgpPacket(head) && notText(head),
});

/** A session key, a signature, a key, compressed data, a marker or literal data, in either form of header. */
function opensPgpPacket([first]: Uint8Array): boolean {
  return [1, 2, 3, 4, 5, 6, 8, 10, 11].includes(first & 0x40 ? first & 0x3f : (first >> 2) & 0x0f);
}
