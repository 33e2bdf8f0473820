// A sheet of a million rows has tens of millions of tags. This finds them in bytes and makes no string unasked, which
// is several times as fast as the tokenizer that checks XML's syntax. It checks only what a count rests on.
import { COST, spend, tooComplex } from '../../io/budget.js';
import { hasText, latin1 } from '../../io/bytes.js';
import { replaceMatches } from '../../io/replace.js';
import { concat, NO_BYTES } from '../../io/views.js';
import { decodeName } from '../table/encoding.js';
import { unreadable } from './unreadable.js';

const [SPACE, BANG, QUOTE, APOSTROPHE, SLASH, COLON] = [0x20, 0x21, 0x22, 0x27, 0x2f, 0x3a];
const [LESS, EQUALS, GREATER, QUESTION] = [0x3c, 0x3d, 0x3e, 0x3f];
const CDATA = '<![CDATA[';
/** A tag or a comment is held whole. Text that is longer is shown in pieces. */
const LONGEST_TOKEN = 1024 * 1024;
const LONGEST_TEXT = 128 * 1024;
const INCOMPLETE = -1;
/** Less than a tokenizer charges. Honest sheets pack a hundred to one, and the budget goes by the packed size. */
const [BYTE_COST, TAG_COST] = [2, 16];

/** Each method may ask the scanner about the token that it is called for. */
export interface XmlVisitor {
  open(tag: XmlScanner): void;
  /** It is called for an empty element too. */
  close?(tag: XmlScanner): void;
  text?(text: XmlScanner): void;
}

export class XmlScanner {
  /** Of the element that opens or closes, or that holds the text. The root's is 1. */
  depth = 0;
  /** Whether the root element has been closed. */
  hasEnded = false;
  /** Set by a visitor to make `scan` return after this token. */
  isPaused = false;
  private bytes: Uint8Array = NO_BYTES;
  private at = 0;
  /** Of an element's name without its prefix, or of text. */
  private start = 0;
  private end = 0;
  private isCdata = false;
  /** For each attribute, where its name and its value begin and end. */
  private readonly spans: number[] = [];
  private spanCount = 0;

  constructor(private readonly visitor: XmlVisitor) {}

  /** The piece has to stay as it is until `scan` has returned without a pause. */
  feed(piece: Uint8Array): void {
    this.bytes = this.bytes.length > 0 ? concat([this.bytes, piece]) : piece;
    spend(BYTE_COST * this.bytes.length);
  }

  /** Visits the tokens that have been fed, or those up to a pause. */
  scan(): void {
    const { bytes } = this;
    this.isPaused = false;
    while (this.at < bytes.length && !this.hasEnded) {
      const next = bytes[this.at] === LESS ? this.readMarkup(bytes, this.at) : this.readText(bytes, this.at);
      if (next === INCOMPLETE) break;
      this.at = next;
      if (this.isPaused) return;
    }
    if (bytes.length - this.at > LONGEST_TOKEN) tooComplex('it has a tag that is too long');
    this.bytes = bytes.slice(this.at);
    this.at = 0;
  }

  /** Whether the element has this name, under any prefix. */
  is(name: string): boolean {
    return this.end - this.start === name.length && hasText(this.bytes, this.start, name);
  }

  /** The value of the attribute with this name and no prefix, as it is written. */
  plain(name: string): string | undefined {
    const { bytes, spans } = this;
    for (let at = 0; at < this.spanCount; at += 4) {
      if (spans[at + 1] - spans[at] !== name.length || !hasText(bytes, spans[at], name)) continue;
      return latin1(bytes, spans[at + 2], spans[at + 3]);
    }
    return undefined;
  }

  /** The decoded values of the attributes with this name, under any prefix or none. */
  attributes(name: string): string[] {
    const { bytes, spans } = this;
    const values: string[] = [];
    for (let at = 0; at < this.spanCount; at += 4) {
      const start = spans[at + 1] - name.length;
      const fits = start === spans[at] || (start > spans[at] && bytes[start - 1] === COLON);
      if (!fits || !hasText(bytes, start, name)) continue;
      spend(TAG_COST);
      values.push(decodeXml(latin1(bytes, spans[at + 2], spans[at + 3])));
    }
    return values;
  }

  attribute(name: string): string | undefined {
    return this.attributes(name)[0];
  }

  /** Whether the text is all white space. */
  get isBlank(): boolean {
    const { bytes, end } = this;
    let at = this.start;
    while (at < end && bytes[at] <= SPACE) at++;
    return at === end || (bytes[at] === 0x26 && this.text().trim() === '');
  }

  text(): string {
    const raw = latin1(this.bytes, this.start, this.end);
    return this.isCdata ? decodeName(raw) : decodeXml(raw);
  }

  /** Each of these reads one token, and gives the place after it. */
  private readText(bytes: Uint8Array, from: number): number {
    let at = from;
    while (at < bytes.length && bytes[at] !== LESS) at++;
    if (at === bytes.length && at - from < LONGEST_TEXT) return INCOMPLETE;
    this.showText(from, at, false);
    return at;
  }

  private readMarkup(bytes: Uint8Array, from: number): number {
    if (from + 1 === bytes.length) return INCOMPLETE;
    const second = bytes[from + 1];
    if (second === BANG || second === QUESTION) return this.readAside(bytes, from);
    const nameEnd = this.readName(bytes, second === SLASH ? from + 2 : from + 1);
    const end = this.readAttributes(bytes, nameEnd);
    if (end === INCOMPLETE) return end;
    if (second !== SLASH) {
      spend(TAG_COST);
      this.depth++;
      this.visitor.open(this);
    }
    if (second === SLASH || bytes[end - 1] === SLASH) {
      this.visitor.close?.(this);
      this.hasEnded = --this.depth <= 0;
    }
    return end + 1;
  }

  private readName(bytes: Uint8Array, from: number): number {
    let at = from;
    this.start = from;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > GREATER) continue;
      if (byte <= SPACE || byte === GREATER || byte === SLASH) break;
      if (byte === COLON) this.start = at + 1;
    }
    this.end = at;
    return at;
  }

  /** Gives the place of the bracket that ends the tag. */
  private readAttributes(bytes: Uint8Array, from: number): number {
    const { spans } = this;
    let count = 0;
    let nameStart = from;
    let nameEnd = from;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte === GREATER) {
        this.spanCount = count;
        return at;
      }
      if (byte === QUOTE || byte === APOSTROPHE) {
        if (count > 4000) tooComplex('it has a tag with too many attributes');
        spans[count++] = nameStart;
        spans[count++] = nameEnd;
        spans[count++] = ++at;
        while (at < bytes.length && bytes[at] !== byte) at++;
        spans[count++] = at;
      } else if (byte > SPACE && byte !== EQUALS) {
        if (at !== nameEnd) nameStart = at;
        nameEnd = at + 1;
      }
    }
    return INCOMPLETE;
  }

  /** A comment, an instruction or a CDATA section. */
  private readAside(bytes: Uint8Array, from: number): number {
    const isCdata = hasText(bytes, from, CDATA);
    const isComment = hasText(bytes, from, '<!--');
    if (!isCdata && !isComment && bytes[from + 1] === BANG) {
      // Its entities could stand for any number of rows.
      return bytes.length - from < CDATA.length ? INCOMPLETE : unreadable('a part of it has a DOCTYPE');
    }
    const closing = isCdata ? ']]>' : isComment ? '-->' : '?>';
    let end = from + (isComment ? 4 : 2);
    const last = closing.length - 1;
    while (end + last < bytes.length && !(bytes[end + last] === GREATER && hasText(bytes, end, closing))) end++;
    spend(BYTE_COST * (end - from));
    if (end + last >= bytes.length) return INCOMPLETE;
    if (isCdata) this.showText(from + CDATA.length, end, true);
    return end + closing.length;
  }

  private showText(start: number, end: number, isCdata: boolean): void {
    this.start = start;
    this.end = end;
    this.isCdata = isCdata;
    this.visitor.text?.(this);
  }
}

const REFERENCE = /&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|(lt|gt|amp|quot|apos));/g;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

function decodeXml(raw: string): string {
  const text = decodeName(raw);
  if (!text.includes('&')) return text;
  return replaceMatches(text, REFERENCE, (whole, decimal?: string, hex?: string, name?: string) => {
    spend(COST.record);
    const point = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return name ? ENTITIES[name] : point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}
