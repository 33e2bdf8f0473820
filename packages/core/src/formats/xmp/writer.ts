// ISO 16684-1, section 7, and https://developer.android.com/media/platform/hdr-image-format
import { textEncoder } from '../../io/native.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import type { Keep } from '../rewriter.js';
import { RDF, type XmpProperties, type XmpProperty } from './properties.js';
import { readXmp } from './reader.js';

const CONTAINER = 'http://ns.google.com/photos/1.0/container/';
/** Markup, and what XML does not allow. */
const SPECIAL = /[&<>"]|[^\t\n -\ufffd]/g;
const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string): string => text.replace(SPECIAL, (character) => ESCAPES[character] ?? '');

/** A new packet with only the properties that stay. Undefined when there are none. */
export function* cleanXmp(extents: readonly ByteRange[], keep: Keep): Parser<Uint8Array | undefined> {
  return keep.copyright || keep.hdr ? xmpPacket(yield* readXmp(extents), keep) : undefined;
}

/** With a `gainMapLength`, the packet says that an Ultra HDR gain map of so many bytes follows its JPEG. */
export function xmpPacket(properties: XmpProperties, keep: Keep, gainMapLength?: number): Uint8Array | undefined {
  const attributes = new Set<string>();
  let elements = '';
  for (const [name, property] of properties) {
    const { schema, list, values } = property;
    if (!keep[schema.keptFor]) continue;
    attributes.add(`xmlns:${schema.prefix}="${schema.uri}"`);
    // Android looks for these among the attributes alone.
    if (schema.prefix === 'hdrgm' && !list) attributes.add(`${name}="${escaped(values[0].text)}"`);
    else elements += elementOf(name, property);
  }
  if (attributes.size === 0) return undefined;
  if (gainMapLength !== undefined) {
    attributes.add(`xmlns:Container="${CONTAINER}" xmlns:Item="${CONTAINER}item/"`);
    const items = containerItem('Primary', '') + containerItem('GainMap', ` Item:Length="${gainMapLength}"`);
    elements += `<Container:Directory><rdf:Seq>${items}</rdf:Seq></Container:Directory>`;
  }
  const description = `<rdf:Description rdf:about="" ${[...attributes].join(' ')}>${elements}</rdf:Description>`;
  const content = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${RDF}">${description}</rdf:RDF></x:xmpmeta>`;
  return textEncoder().encode(`<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>${content}<?xpacket end="w"?>`);
}

function elementOf(name: string, { list, values }: XmpProperty): string {
  if (!list) return `<${name}>${escaped(values[0].text)}</${name}>`;
  const items = values.map(
    ({ text, language }) => `<rdf:li${language ? ` xml:lang="${language}"` : ''}>${escaped(text)}</rdf:li>`,
  );
  return `<${name}><rdf:${list}>${items.join('')}</rdf:${list}></${name}>`;
}

const containerItem = (semantic: string, more: string): string =>
  `<rdf:li rdf:parseType="Resource"><Container:Item Item:Semantic="${semantic}" Item:Mime="image/jpeg"${more}/></rdf:li>`;
