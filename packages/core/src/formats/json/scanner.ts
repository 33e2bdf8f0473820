import type { Charset } from '../file-type.js';

/** Longer than any valid scalar whose runs of digits are cut to two. */
const LONGEST_SCALAR = 16;
const SCALAR = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const STRING_STOP = /[^ !#-[\]-\uffff]/g;
const SCALAR_STOP = /[^\w.+-]/g;

type Expect = 'value' | 'valueOrClose' | 'key' | 'keyOrClose' | 'colon' | 'commaOrClose' | 'lineEnd';

/** Checks JSON (RFC 8259), or one value a line, piece by piece and without building any value. */
export class JsonScanner {
  /** How many top-level values have begun. */
  values = 0;
  /** How many colons and commas have been read. */
  separators = 0;
  /** How deeply values have been nested. */
  deepest = 0;
  private expect: Expect = 'value';
  private readonly closers: string[] = [];
  private inString: 'key' | 'value' | undefined = undefined;
  private escape = '';
  private scalar = '';

  constructor(private readonly read: (piece: string) => string = (piece) => piece) {}

  /** False at the first character that cannot belong. */
  feed(piece: string): boolean {
    const text = this.read(piece);
    for (let at = 0; at < text.length; ) {
      if (this.escape) at = this.readEscape(text, at);
      else if (this.inString) at = this.readString(text, at);
      else if (this.scalar) at = this.readScalar(text, at);
      else at = this.readMark(text[at]) ? at + 1 : -1;
      if (at === -1) return false;
    }
    return true;
  }

  /** Whether what was fed ends between top-level values. */
  get isComplete(): boolean {
    return this.values > 0 && this.closers.length === 0 && !this.inString && (!this.scalar || SCALAR.test(this.scalar));
  }

  private readMark(mark: string): boolean {
    const { expect, closers } = this;
    if (mark === ' ' || mark === '\t') return true;
    if (mark === '\n' || mark === '\r') return expect === 'lineEnd' ? this.expectNext('value') : true;
    if (expect.endsWith('OrClose') && mark === closers.at(-1)) {
      closers.pop();
      return this.endValue();
    }
    if (expect === 'value' || expect === 'valueOrClose') return this.beginValue(mark);
    if ((expect === 'key' || expect === 'keyOrClose') && mark === '"') {
      this.inString = 'key';
      return true;
    }
    this.separators++;
    if (expect === 'colon') return mark === ':' && this.expectNext('value');
    return expect === 'commaOrClose' && mark === ',' && this.expectNext(closers.at(-1) === '}' ? 'key' : 'value');
  }

  private beginValue(mark: string): boolean {
    if (this.closers.length === 0) this.values++;
    if (mark === '{' || mark === '[') {
      this.deepest = Math.max(this.deepest, this.closers.push(mark === '{' ? '}' : ']'));
      return this.expectNext(mark === '{' ? 'keyOrClose' : 'valueOrClose');
    }
    if (mark === '"') this.inString = 'value';
    else this.scalar = mark;
    return '"-0123456789tfn'.includes(mark);
  }

  private readString(text: string, from: number): number {
    STRING_STOP.lastIndex = from;
    if (!STRING_STOP.test(text)) return text.length;
    const stop = text[STRING_STOP.lastIndex - 1];
    if (stop === '\\') this.escape = stop;
    else if (stop !== '"') return -1;
    else {
      if (this.inString === 'key') this.expectNext('colon');
      else this.endValue();
      this.inString = undefined;
    }
    return STRING_STOP.lastIndex;
  }

  private readEscape(text: string, at: number): number {
    this.escape += text[at];
    if (/^\\(?:["\\/bfnrt]|u[\da-fA-F]{4})$/.test(this.escape)) this.escape = '';
    else if (!/^\\u[\da-fA-F]*$/.test(this.escape)) return -1;
    return at + 1;
  }

  private readScalar(text: string, from: number): number {
    SCALAR_STOP.lastIndex = from;
    const end = SCALAR_STOP.test(text) ? SCALAR_STOP.lastIndex - 1 : text.length;
    this.scalar += text.slice(from, end);
    if (end === text.length) {
      // A number may have any length, and two digits of a run show whether it is valid.
      this.scalar = this.scalar.replace(/(\d\d)\d+/g, '$1');
      return this.scalar.length > LONGEST_SCALAR ? -1 : end;
    }
    if (!SCALAR.test(this.scalar)) return -1;
    this.scalar = '';
    this.endValue();
    return end;
  }

  private endValue(): true {
    return this.expectNext(this.closers.length > 0 ? 'commaOrClose' : 'lineEnd');
  }

  private expectNext(expect: Expect): true {
    this.expect = expect;
    return true;
  }
}

/** The ways to read a file, to be tried in turn. In Shift JIS, GBK and Big5 a character's second byte may be a backslash. */
export function scannersFor(charset: Charset): JsonScanner[] {
  if (charset !== 'unknown-8bit') return [new JsonScanner()];
  let lead = '';
  const inPairs = (piece: string): string => {
    const text = (lead + piece).replace(/[\x81-\xfe][\x40-\xfe]/g, '?');
    lead = text.charCodeAt(text.length - 1) > 0x80 ? text.slice(-1) : '';
    return text.slice(0, text.length - lead.length);
  };
  return [new JsonScanner(), new JsonScanner(inPairs)];
}
