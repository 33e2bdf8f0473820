// Rich Text Format 1.9.1: "Fields", "Objects", "Drawing Object Properties", \template and the mail merge words
import { COST, ITEM_SIZE, isPauseDue, release, reserve, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import type { Scanner } from '../inspector.js';
import { FieldReader } from '../office/active/fields.js';
import { isRemote, mentionsRemote } from '../office/active/location.js';
import { documentScanner, type Search } from '../search.js';
import { vetObjectData } from './object.js';

/** A control word with its number, an escaped byte, a control symbol, a brace, or a run of text. */
const TOKEN = /\\([a-zA-Z]{1,255})(-?\d{0,255}) ?|\\'(..)|\\(.)|[{}]|[^\\{}]+/sy;
const LONGEST_TOKEN = 520;
const BYTE_COST = 4;
const LINK_TO_FILE = 0x8;

/** The destinations that name something to load. */
const ADDRESSES = new Map([
  ['template', 'a link to a template'],
  ['framesource', 'a frame'],
  ['file', 'a linked document'],
  ['nextfile', 'a linked document'],
  ['mmdatasource', 'a data connection'],
  ['mmheadersource', 'a data connection'],
  ['mmodsosrc', 'a data connection'],
  ['mmconnectstr', 'a data connection'],
  ['mmquery', 'a data connection'],
]);
const COLLECTED = new Set([...ADDRESSES.keys(), 'objdata', 'sn', 'sv']);
const OBJECT_KINDS = new Map([
  ['objocx', 'an ActiveX control'],
  ['objhtml', 'an ActiveX control'],
]);
const PICTURE_PROPERTY = /^(pib|pibprint|fillblip|linefillblip)(name|flags)$/;
/** Words that are known to leave the text around them as it is. */
const FORMATTING =
  /^(?:rtlch|ltrch|fcs|a?fs?|a?lang(?:fe)?(?:np)?|loch|hich|dbch|a?[bi]|a?ul\w*|a?cf|cs|plain|\w*rsid|noproof|kerning|uc?|caps|scaps|highlight|expnd\w*|cgrid|field|fld\w+|webhidden)$/;

/** The text of a destination. */
interface Collected {
  readonly word: string;
  readonly depth: number;
  text: string;
  /** The same without the groups in it, which Word may pass over. */
  outerText: string;
  /** Whether anything but text is in it. */
  isMixed: boolean;
  held: number;
}

interface Group {
  /** Whether its text belongs to a field. */
  isInField: boolean;
  /** Whether it is marked as one to pass over. */
  isSkipped: boolean;
  /** How many characters follow a Unicode escape, for readers that know none. */
  fallback: number;
  /** How many fields end with it. */
  fieldCount: number;
  endsCode: boolean;
}

export const scanRtf: Scanner = /* @__PURE__ */ documentScanner((subject, search) => new RtfScan(search).run(subject));

class RtfScan {
  private readonly fields: FieldReader;
  private readonly groups: Group[] = [];
  private group: Group = { isInField: false, isSkipped: false, fallback: 1, fieldCount: 0, endsCode: false };
  private collected: Collected | undefined = undefined;
  private toSkip = 0;
  /** Whether a field has begun whose code has not. */
  private awaitsCode = false;
  private objectData: string | undefined = undefined;
  private property = '';
  private readonly picture = { isRemote: false, isLinked: false };

  constructor(private readonly search: Search) {
    this.fields = new FieldReader(search);
  }

  /** It reads on past the last brace, since programs differ on where a damaged document ends. */
  *run({ size }: Subject): Parser<void> {
    const window = new ByteWindow();
    for (let offset = 0; offset < size && !this.search.isDone; ) {
      if (!window.has(offset, 2 * LONGEST_TOKEN)) yield* window.load(offset, 2 * LONGEST_TOKEN);
      const text = latin1(window.bytes, offset - window.start);
      spend(COST.record + text.length);
      offset += this.readTokens(text, offset + text.length >= size, size - offset);
      yield* this.vetObject();
    }
    if (this.collected) this.endCollecting(this.collected);
    yield* this.vetObject();
    this.fields.finish();
  }

  /** Gives how far it has read. It stops early for an object that has to be vetted. */
  private readTokens(text: string, isLast: boolean, left: number): number {
    const end = isLast ? text.length : text.length - LONGEST_TOKEN;
    let at = 0;
    while (at < end && this.objectData === undefined) {
      TOKEN.lastIndex = at;
      const token = TOKEN.exec(text);
      if (!token) return at + 1;
      at = TOKEN.lastIndex;
      spend(COST.record + BYTE_COST * token[0].length);
      if (token[1] === 'bin') at += this.binaryLength(token[2], left - at);
      else this.readToken(token);
    }
    return Math.max(at, 1);
  }

  private readToken([all, word, number, hex, symbol]: RegExpExecArray): void {
    if (word !== undefined) this.readWord(word, Number(number));
    else if (hex !== undefined) this.readText(String.fromCharCode(Number.parseInt(hex, 16) || 0), true);
    else if (symbol === '*') this.group.isSkipped = true;
    else if (symbol !== undefined) this.readText('\\{}'.includes(symbol) ? symbol : symbol === '-' ? '' : ' ', true);
    else if (all === '{') this.openGroup();
    else if (all === '}') this.closeGroup();
    else if (this.collected || this.group.isInField) this.readText(all.replace(/[\r\n\0]/g, ''), false);
    // No writer escapes anything but two digits, and readers differ on how much else they take.
    if (hex !== undefined && /[\\{}]/.test(hex))
      this.search.note('unreadable', 'an escape that can be read in two ways');
  }

  /** Readers differ on a length that is negative or past the end, and on binary data among text. */
  private binaryLength(number: string, left: number): number {
    const length = Number(number) || 0;
    const isInText = this.collected ? ADDRESSES.has(this.collected.word) : this.isInCode;
    if (length < 0 || length > left || (isInText && length > 0)) {
      this.search.note('unreadable', 'binary data that can be read in two ways');
    }
    if (this.collected) this.collected.isMixed = true;
    return Math.max(0, length);
  }

  private get isInCode(): boolean {
    return this.group.isInField && !this.group.isSkipped && this.fields.wantsText;
  }

  private openGroup(): void {
    reserve(ITEM_SIZE);
    this.groups.push(this.group);
    const { isInField, isSkipped, fallback } = this.group;
    this.group = { isInField, isSkipped, fallback, fieldCount: 0, endsCode: false };
    this.toSkip = 0;
    if (this.collected) this.collected.isMixed = true;
  }

  private closeGroup(): void {
    const { group, collected, fields } = this;
    if (collected?.depth === this.groups.length) this.endCollecting(collected);
    if (group.endsCode) fields.separate();
    for (; group.fieldCount > 0; group.fieldCount--) fields.end();
    this.toSkip = 0;
    const outer = this.groups.pop();
    if (!outer) return;
    release(ITEM_SIZE);
    this.group = outer;
  }

  private readWord(word: string, number: number): void {
    const { group, fields, collected } = this;
    if (collected) collected.isMixed = true;
    if (group.isInField && fields.wantsText && !FORMATTING.test(word)) fields.doubt();
    const objectKind = OBJECT_KINDS.get(word);
    if (objectKind) this.search.note('embedded-file', objectKind);
    else if (word === 'uc') group.fallback = Math.max(0, number || 0);
    else if (word === 'u') {
      this.toSkip = 0;
      this.readText(String.fromCharCode(number), true);
      this.toSkip = group.fallback;
    } else if (word === 'field' || word === 'fldinst') this.beginField(word === 'fldinst');
    else if (word === 'tab' || word === 'par' || word === 'line') this.readText(' ', true);
    else if (COLLECTED.has(word)) this.beginCollecting(word);
    else this.toSkip = Math.max(0, this.toSkip - 1);
  }

  private beginField(isCode: boolean): void {
    const { group } = this;
    if (!isCode || !this.awaitsCode) {
      this.fields.begin();
      group.fieldCount++;
    }
    this.awaitsCode = !isCode;
    group.endsCode ||= isCode;
    group.isInField ||= isCode;
    group.isSkipped = false;
  }

  private readText(written: string, isEscaped: boolean): void {
    const { collected, group, fields } = this;
    const skipped = Math.min(this.toSkip, written.length);
    const text = written.slice(skipped);
    this.toSkip -= skipped;
    if (text === '') return;
    if (collected) {
      const size = ITEM_SIZE + 2 * text.length;
      reserve(size);
      collected.held += size;
      collected.isMixed ||= isEscaped;
      collected.text += text;
      if (collected.depth === this.groups.length) collected.outerText += text;
    } else if (group.isInField && group.isSkipped) fields.aside(text);
    else if (group.isInField) fields.text(text);
  }

  private beginCollecting(word: string): void {
    const { collected } = this;
    // A property's value may be a whole picture, or a text with fields and objects of its own.
    if (collected && collected.word !== 'sv') this.search.note('unreadable', 'destinations inside one another');
    if (collected) this.endCollecting(collected);
    if (word === 'sv' && this.property === '') return;
    this.collected = { word, depth: this.groups.length, text: '', outerText: '', isMixed: false, held: 0 };
  }

  private endCollecting({ word, text, outerText, isMixed, held }: Collected): void {
    const { search } = this;
    this.collected = undefined;
    release(held);
    const isElsewhere = (): boolean => isRemote(text) || isRemote(outerText) || mentionsRemote(text);
    const detail = ADDRESSES.get(word);
    if (detail && isElsewhere()) search.note('remote-content', detail);
    if (word === 'sn') {
      const names = [text, outerText].map((name) => name.trim().toLowerCase());
      this.property = names.find((name) => PICTURE_PROPERTY.test(name)) ?? '';
    }
    if (word === 'sv') this.judgePicture(this.property.endsWith('name') ? isElsewhere() : Number(text));
    if (word !== 'objdata') return;
    // Writers put nothing but digits there, and Word reads anything else in ways of its own.
    if (isMixed || /[^\da-f\s]/i.test(text)) search.note('embedded-file', 'an embedded object');
    else this.objectData = text;
  }

  /** Takes whether a picture's name is remote, or its flags. They come one after the other, in either order. */
  private judgePicture(value: boolean | number): void {
    const { picture } = this;
    if (typeof value === 'boolean') picture.isRemote = value;
    else picture.isLinked = (value & LINK_TO_FILE) !== 0;
    if (picture.isRemote && picture.isLinked) this.search.note('remote-content', 'a linked picture');
  }

  private *vetObject(): Parser<void> {
    const { objectData } = this;
    if (objectData === undefined) return;
    this.objectData = undefined;
    reserve(3 * objectData.length);
    yield* vetObjectData(yield* fromHex(objectData), this.search);
    release(3 * objectData.length);
  }
}

/** `text` has only digits and white space. A pattern that removed the space would take the heap for each match. */
function* fromHex(text: string): Parser<Uint8Array> {
  const bytes = new Uint8Array((text.length + 1) >> 1);
  let digits = 0;
  for (let start = 0; start < text.length; start += PIECE) {
    const end = Math.min(start + PIECE, text.length);
    spend(COST.scannedByte * (end - start));
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x30 || code > 0x66) continue;
      const index = digits++ >> 1;
      bytes[index] = (bytes[index] << 4) | ((code & 0xf) + (code > 0x39 ? 9 : 0));
    }
    if (isPauseDue()) yield PAUSE;
  }
  return bytes.subarray(0, digits >> 1);
}
