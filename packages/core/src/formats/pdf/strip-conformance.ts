// ISO 19005-3, section 6.6; Factur-X 1.0, section 6.3
// PDF/A and electronic invoices are recognised by their XMP. A new packet is written from the few values that say so.
import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { PdfDocument } from './reader/document.js';
import { discard } from './reader/filters.js';
import { readStream } from './reader/streams.js';
import { attempt, PdfFault, Stream, type Value } from './reader/values.js';

/** Longer packets are thumbnails and editing history, in files that claim nothing. */
const SEARCHED_SIZE = 1024 * 1024;
const PDFA = 'http://www.aiim.org/pdfa/ns/';
const PDFA_NAMESPACE = /xmlns:([\w-]{1,32})\s{0,8}=\s{0,8}["'](http:\/\/www\.aiim\.org\/pdfa\/ns\/id\/)["']/;
const INVOICE_NAMESPACE =
  /xmlns:([\w-]{1,32})\s{0,8}=\s{0,8}["'](urn:(?:factur-x|zugferd|ferd):pdfa:[\w:.]{1,80}#)["']/;
const PDFA_FIELDS = { part: '\\d', conformance: '[A-Za-z]', rev: '\\d{4}' };
const WORDS = '[\\w .-]{1,40}';
const INVOICE_FIELDS = { DocumentType: WORDS, DocumentFileName: WORDS, Version: WORDS, ConformanceLevel: WORDS };

/** The XMP that keeps what a document claims to conform to, or undefined if it claims nothing. */
export function* conformancePacket(document: PdfDocument, metadata: Value): Parser<string | undefined> {
  const stream = yield* document.resolve(metadata);
  const bytes = stream instanceof Stream ? yield* attempt(readStream(document, stream)) : undefined;
  if (!bytes || bytes instanceof PdfFault) return undefined;
  const xmp = latin1(bytes, 0, SEARCHED_SIZE).replaceAll('\0', '');
  discard(bytes);
  spend(COST.scannedByte * xmp.length);
  const archival = describe(xmp, PDFA_NAMESPACE, 'pdfaid', PDFA_FIELDS);
  const invoice = describe(xmp, INVOICE_NAMESPACE, 'fx', INVOICE_FIELDS);
  if (archival + invoice === '') return undefined;
  return (
    '<?xpacket begin="\xef\xbb\xbf" id="W5M0MpCehiHzreSzNTczkc9d"?>\n<x:xmpmeta xmlns:x="adobe:ns:meta/">' +
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n' +
    `${archival}${invoice}${invoice && invoiceSchema(INVOICE_NAMESPACE.exec(xmp)?.[2] ?? '')}` +
    '</rdf:RDF></x:xmpmeta>\n<?xpacket end="w"?>'
  );
}

const element = (name: string, content: string): string => `<${name}>${content}</${name}>`;
const item = (content: string): string => `<rdf:li rdf:parseType="Resource">${content}</rdf:li>`;
const description = (namespaces: string, content: string): string =>
  `<rdf:Description rdf:about="" ${namespaces}>${content}</rdf:Description>\n`;

/** A field may be written as an attribute or as an element. */
function describe(xmp: string, namespace: RegExp, prefix: string, fields: Record<string, string>): string {
  const [, stated, uri] = namespace.exec(xmp) ?? [];
  if (!uri) return '';
  const found = Object.entries(fields).map(([name, form]) => {
    const pattern = `[<\\s]${stated}:${name}(?:\\s{0,8}=\\s{0,8}["']|(?: xmlns[^<>]{1,200})?>\\s{0,64})(${form})\\s{0,64}["'<]`;
    const value = new RegExp(pattern).exec(xmp)?.[1];
    return value ? element(`${prefix}:${name}`, value.trim()) : '';
  });
  return found.some(Boolean) ? description(`xmlns:${prefix}="${uri}"`, found.join('')) : '';
}

/** PDF/A allows only the fields that a packet itself describes. */
function invoiceSchema(uri: string): string {
  const fields = (prefix: string, values: Record<string, string>): string =>
    item(
      Object.entries(values)
        .map(([name, value]) => element(`${prefix}:${name}`, value))
        .join(''),
    );
  const properties = Object.keys(INVOICE_FIELDS).map((name) =>
    fields('pdfaProperty', { name, valueType: 'Text', category: 'external', description: name }),
  );
  const property = element('rdf:Seq', properties.join(''));
  const schema = fields('pdfaSchema', { schema: 'Electronic invoice', namespaceURI: uri, prefix: 'fx', property });
  return description(
    `xmlns:pdfaExtension="${PDFA}extension/" xmlns:pdfaSchema="${PDFA}schema#" xmlns:pdfaProperty="${PDFA}property#"`,
    element('pdfaExtension:schemas', element('rdf:Bag', schema)),
  );
}
