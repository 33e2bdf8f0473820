// ISO 16684-1, section 7

import { SaxesParser, type SaxesTagNS } from 'saxes';
import { COST, ITEM_SIZE, release, reserve, spend, tooComplex } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import { inExtents, lengthOf } from '../../io/extents.js';
import { textDecoder } from '../../io/native.js';
import type { ByteRange, Parser } from '../../io/parser.js';
import { eachPiece } from '../../io/pieces.js';
import { isGainMapValue, RDF, SCHEMAS, type XmpProperties, type XmpProperty, type XmpValue } from './properties.js';

/** The parser looks for a prefix in each open element. */
const MAX_DEPTH = 100;
const PIECE_SIZE = 4096;
/** At each of these, the parser may add a part to a string, or an attribute to a tag. */
const BREAKS = /[\t\n\r&=?\]\x85\u2028-]/g;
const BREAK_MEMORY = 192;
const [PARSER_COST, ERROR_COST] = [20_000, 20_000];
const LISTS = /^(?:Seq|Bag|Alt)$/;
const LANGUAGE = /^[a-z]{1,8}(?:-[a-z\d]{1,8}){0,3}$/i;
/** How far below `rdf:RDF` each of these stands. */
const [DESCRIPTION, PROPERTY, LIST, ITEM] = [1, 2, 3, 4];

/** Adds the properties of a packet that can be kept to `found`. The first of each name counts. */
export function* readXmp(extents: readonly ByteRange[], found: XmpProperties = new Map()): Parser<XmpProperties> {
  const reader = new XmpReader(found);
  const decoder = textDecoder();
  const whole = { offset: 0, length: lengthOf(extents) };
  spend(PARSER_COST + 3 * COST.scannedByte * whole.length);
  yield* inExtents(
    extents,
    eachPiece(whole, (piece) => reader.write(decoder.decode(piece, { stream: true })), PIECE_SIZE),
  );
  reader.releaseToken();
  return found;
}

class XmpReader {
  private readonly parser = new SaxesParser({ xmlns: true, position: false });
  private depth = 0;
  /** The depth of the open `rdf:RDF` element. */
  private root: number | undefined = undefined;
  private open: { name: string; property: XmpProperty } | undefined = undefined;
  /** Of the innermost element, until it turns out to hold others. */
  private text: string | undefined = undefined;
  /** What the parser may hold of the token that it is in. */
  private tokenMemory = 0;

  constructor(private readonly found: XmpProperties) {
    const addText = (text: string): void => {
      if (this.text === undefined) return;
      reserve(ITEM_SIZE + 2 * text.length);
      this.text += text;
    };
    this.parser.on('opentag', (tag) => this.enter(tag));
    this.parser.on('closetag', (tag) => this.leave(tag));
    this.parser.on('text', addText);
    this.parser.on('cdata', addText);
    // Packets are often padded or slightly malformed, and other readers go on too.
    this.parser.on('error', () => spend(ERROR_COST));
  }

  write(text: string): void {
    const memory = 4 * text.length + BREAK_MEMORY * (text.match(BREAKS)?.length ?? 0);
    reserve(memory);
    this.tokenMemory += memory;
    this.parser.write(text);
  }

  releaseToken(): void {
    release(this.tokenMemory);
    this.tokenMemory = 0;
  }

  private get level(): number {
    return this.root === undefined ? -1 : this.depth - this.root;
  }

  private enter(tag: SaxesTagNS): void {
    if (++this.depth > MAX_DEPTH) tooComplex('its XMP is nested too deeply');
    spend(5 * COST.record);
    const { level, open } = this;
    const rdfName = tag.uri === RDF ? tag.local : '';
    this.text = undefined;
    if (level < 0 && rdfName === 'RDF') this.root = this.depth;
    else if (level === DESCRIPTION) this.addAttributes(tag);
    else if (level === PROPERTY) {
      this.releaseToken();
      this.open = this.begin(tag);
      if (this.open) this.text = attributeOf(tag, 'resource') ?? '';
    } else if (open && level === LIST && LISTS.test(rdfName)) open.property.list = rdfName;
    else if (open?.property.list && level === ITEM && rdfName === 'li') this.text = '';
    else if (level === ITEM && !open) this.releaseToken();
  }

  private leave(tag: SaxesTagNS): void {
    const { level, open, text } = this;
    const language = attributeOf(tag, 'lang');
    if (open && text !== undefined)
      addValue(open.property, language && LANGUAGE.test(language) ? { text, language } : { text });
    if (open && level === PROPERTY) {
      if (open.property.values.length > 0) this.found.set(open.name, open.property);
      this.open = undefined;
    }
    if (level === 0) this.root = undefined;
    this.text = undefined;
    this.depth--;
  }

  private addAttributes({ attributes }: SaxesTagNS): void {
    for (const attribute of Object.values(attributes)) {
      const begun = this.begin(attribute);
      if (begun) addValue(begun.property, { text: attribute.value });
      if (begun?.property.values.length) this.found.set(begun.name, begun.property);
    }
  }

  private begin({ uri, local }: { uri: string; local: string }): XmpReader['open'] {
    const schema = SCHEMAS.find((one) => one.uri === uri && one.names.test(local));
    const name = `${schema?.prefix}:${local}`;
    return schema && !this.found.has(name) ? { name, property: { schema, list: undefined, values: [] } } : undefined;
  }
}

function attributeOf({ attributes }: SaxesTagNS, name: string): string | undefined {
  return Object.values(attributes).find(({ local }) => local === name)?.value;
}

function addValue({ schema, values }: XmpProperty, given: XmpValue): void {
  const value = { ...given, text: given.text.trim() };
  if (!value.text || (schema.keptFor === 'hdr' && !isGainMapValue(value))) return;
  // The size allows for the packet that it is written to.
  append(values, value, 3 * ITEM_SIZE + 16 * value.text.length);
}
