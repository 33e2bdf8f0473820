// RFC 5652, section 3, in the encodings of X.690 and RFC 7468.
import { hasText } from '../../io/bytes.js';

const SEQUENCE = 0x30;
/** The object identifier 1.2.840.113549.1.7, with room for one more number: the kind of content. */
const CONTENT_TYPE = '\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07';
const ARMOUR = /^\s*-----BEGIN (?:PKCS ?#?7|CMS)[A-Z ]*-----/;
const BASE64_START = /^\s*(M[A-Za-z\d+/]{27})/;

/** Whether bytes open a `ContentInfo`, with a length in any form of DER or BER. */
export function opensEnvelope(head: Uint8Array): boolean {
  return head[0] === SEQUENCE && hasText(head, 2 + (head[1] > 0x80 ? head[1] - 0x80 : 0), CONTENT_TYPE);
}

/** Whether text is the same in base64, with or without armour. */
export function opensEncodedEnvelope(text: string): boolean {
  const start = BASE64_START.exec(text)?.[1];
  return start ? opensEnvelope(Uint8Array.from(atob(start), (byte) => byte.charCodeAt(0))) : ARMOUR.test(text);
}
