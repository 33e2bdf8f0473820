// Reads the XML of a document's parts. It forgives what is not well formed, as Office does in VML.
import { COST, release, reserve, spend, tooComplex } from '../../../io/budget.js';
import { latin1 } from '../../../io/bytes.js';
import { textDecoder } from '../../../io/native.js';
import { replaceMatches } from '../../../io/replace.js';

/** Elements are known by their local names, since a file may bind any prefix. */
export interface MarkupHandler {
  open(name: string, tag: Tag): void;
  close(name: string): void;
  /** Text is decoded only while this is set. */
  readonly wantsText: boolean;
  text(text: string): void;
  finish(): void;
}

const REFERENCE = /&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos));/gi;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MAX_ATTRIBUTES = 10_000;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function decoded(text: string): string {
  if (!text.includes('&')) return text;
  spend(2 * COST.scannedByte * text.length);
  return replaceMatches(text, REFERENCE, (all, hex?: string, decimal?: string, name?: string) =>
    name ? (NAMED[name] ?? all) : String.fromCharCode(Math.min(Number(hex ? `0x${hex}` : decimal), 0xffff)),
  );
}

/** A start tag, whose attributes are read only when they are asked for. */
export class Tag {
  constructor(
    readonly prefix: string,
    /** All that follows its name. */
    readonly source: string,
  ) {}

  /** The values of the attributes with this local name, under any prefix. */
  values(name: string): string[] {
    const values: string[] = [];
    if (!this.source.includes(name)) return values;
    spend(COST.scannedByte * this.source.length);
    let count = 0;
    for (const [, written, double, single] of this.source.matchAll(ATTRIBUTE)) {
      if (++count > MAX_ATTRIBUTES) tooComplex('an element has too many attributes');
      const isNamed = written === name || (written.endsWith(`:${name}`) && !written.startsWith('xmlns:'));
      if (isNamed) values.push(decoded(double ?? single));
    }
    return values;
  }

  has(name: string, test: (value: string) => boolean): boolean {
    return this.values(name).some(test);
  }
}

const [QUOTE, APOSTROPHE, SLASH, COLON, GREATER, BANG, QUESTION] = [...'"\'/:>!?'].map((one) => one.charCodeAt(0));
/** A byte is looked at once or twice, and most text is passed over natively. */
const BYTE_COST = 6;
/** What a tag that spans pieces takes of the heap for each character, with the values of its attributes. */
const HELD_SIZE = 8;
const DECLARED_ENCODING = /\sencoding\s*=\s*["']([^"']*)/;
/** In each of these, markup is ASCII. */
const PLAIN_ENCODING = /^(?:utf-?(?:8|16(?:[lb]e)?)|(?:us-)?ascii|iso-8859-\d+|windows-125\d)$/i;
const SECTIONS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
] as const;

const NARROW_OPENING = /^(?:\xef\xbb\xbf)?[ \t\r\n]*(?:<(?:[?!a-z_:\x80-\xff][\t\r\n -\xff]*)?)?$/i;
const WIDE_OPENING = /^(?:\xff\xfe|(?:\xfe\xff)?\0)?(?:[ \t\r\n]\0)*(?:<\0|[ \t\r\n<]?$)/;
/** UTF-32 and EBCDIC. */
const OTHER_OPENING = /^(?:\xff\xfe\0\0|\0\0\xfe\xff|(?:\0\0\0)?<\0\0\0.\0\0|\x4c\x6f\xa7\x94)/;

/** Whether bytes begin as XML does, in any encoding. An obfuscated font may begin with any byte, so one is not enough. */
export function opensAsMarkup(bytes: Uint8Array): boolean {
  const text = latin1(bytes, 0, 64);
  if (NARROW_OPENING.test(text) || OTHER_OPENING.test(text)) return true;
  // With no mark of its byte order, a part in UTF-16 goes on in ASCII.
  return WIDE_OPENING.test(text) && (text.charCodeAt(0) >= 0xfe || /^\0?(?:[^\0]\0){3}/.test(text));
}

export class MarkupReader {
  /** The local name of the root element. */
  root = '';
  /** Set when something in it could spell what this reader does not see. */
  isOpaque = false;
  private decode: ((bytes: Uint8Array) => string) | undefined = undefined;
  private rest = '';
  /** What is left over is read again only once it has doubled, so that a long tag is not quadratic. */
  private retryAt = 0;

  constructor(private readonly handlers: readonly MarkupHandler[]) {}

  /** The first piece must have four bytes, if the part has. */
  write(bytes: Uint8Array): void {
    spend(BYTE_COST * bytes.length);
    this.decode ??= this.decoderFor(bytes);
    const text = this.decode(bytes);
    reserve(HELD_SIZE * text.length);
    this.rest += text;
    if (this.rest.length >= this.retryAt) this.read(false);
  }

  end(): void {
    this.read(true);
    release(HELD_SIZE * this.rest.length);
    for (const handler of this.handlers) handler.finish();
  }

  private decoderFor([first, second, third, fourth]: Uint8Array): (bytes: Uint8Array) => string {
    const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
    const isBig = (first === 0xfe && second === 0xff) || first === 0;
    // UTF-32 and EBCDIC.
    this.isOpaque ||= (third === 0 && fourth === 0) || (first === 0 && second === 0) || first === 0x4c;
    if (!isLittle && !isBig) return latin1;
    const decoder = textDecoder(isBig ? 'utf-16be' : 'utf-16le');
    return (bytes) => decoder.decode(bytes, { stream: true });
  }

  private read(isLast: boolean): void {
    const text = this.rest;
    let at = 0;
    while (at < text.length) {
      const start = text.indexOf('<', at);
      const textEnd = start !== -1 ? start : isLast ? text.length : endOfWholeText(text, at);
      if (textEnd > at) this.giveText(text, at, textEnd, true);
      at = textEnd;
      const end = start === -1 ? -1 : this.readMarkup(text, start);
      if (end === -1) break;
      at = end;
    }
    // What never ends, ends somewhere else for a program that forgives it.
    this.isOpaque ||= isLast && at < text.length && text.includes('<', at + 1);
    release(HELD_SIZE * at);
    this.rest = text.slice(at);
    this.retryAt = 2 * this.rest.length;
  }

  private giveText(text: string, start: number, end: number, hasReferences: boolean): void {
    for (const handler of this.handlers) {
      if (handler.wantsText) handler.text(hasReferences ? decoded(text.slice(start, end)) : text.slice(start, end));
    }
  }

  /** Gives where it ends, or -1 if that is still to come. */
  private readMarkup(text: string, start: number): number {
    const first = text.charCodeAt(start + 1);
    if (first === QUESTION) return this.readInstruction(text, start);
    const section = first === BANG && SECTIONS.find(([opening]) => text.startsWith(opening, start));
    if (section) {
      const end = text.indexOf(section[1], start + section[0].length);
      if (end !== -1 && section === SECTIONS[1]) this.giveText(text, start + section[0].length, end, false);
      return end === -1 ? -1 : end + section[1].length;
    }
    const end = endOfTag(text, start);
    if (end === -1) return -1;
    // A DOCTYPE's own declarations could give entities and default attributes.
    if (first === BANG) this.isOpaque ||= /^<!doctype.*\[/is.test(text.slice(start, end));
    else this.readTag(text, start, end, first === SLASH);
    return end + 1;
  }

  private readInstruction(text: string, start: number): number {
    const end = text.indexOf('?>', start + 2);
    if (end === -1) return -1;
    const encoding = text.startsWith('<?xml', start) && DECLARED_ENCODING.exec(text.slice(start, end))?.[1];
    // A parser that changes to UTF-16 after the declaration reads other tags than this reader does.
    const isWidened = this.decode === latin1 && text.slice(end, end + 6).includes('\0');
    this.isOpaque ||= !!encoding && (!PLAIN_ENCODING.test(encoding) || isWidened);
    this.isOpaque ||= !!encoding && this.decode !== latin1 && !/^utf/i.test(encoding);
    return end + 2;
  }

  private readTag(text: string, start: number, end: number, isEnd: boolean): void {
    const nameAt = start + (isEnd ? 2 : 1);
    let localAt = nameAt;
    let nameEnd = nameAt;
    for (let code = text.charCodeAt(nameEnd); nameEnd < end && code > 0x20 && code !== SLASH; ) {
      if (code === COLON) localAt = nameEnd + 1;
      code = text.charCodeAt(++nameEnd);
    }
    const name = text.slice(localAt, nameEnd);
    if (!isEnd) {
      this.root ||= name;
      const tag = new Tag(text.slice(nameAt, localAt), text.slice(nameEnd, end));
      for (const handler of this.handlers) handler.open(name, tag);
    }
    if (isEnd || text.charCodeAt(end - 1) === SLASH) for (const handler of this.handlers) handler.close(name);
  }
}

/** Short of a reference that the next piece completes. */
function endOfWholeText(text: string, from: number): number {
  const last = text.lastIndexOf('&');
  return last >= from && !text.includes(';', last) ? last : text.length;
}

function endOfTag(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === GREATER) return at;
    if (code === QUOTE || code === APOSTROPHE) at = text.indexOf(text[at], at + 1);
    if (at === -1) break;
  }
  return -1;
}
