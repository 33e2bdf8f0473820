import { latin1 } from '../../io/bytes.js';
import { Inflater } from '../../io/inflate.js';
import { PAUSE, type Parser } from '../../io/parser.js';
import { PIECE } from '../../io/pieces.js';
import type { Parts } from '../office/parts.js';
import { narrowerFor } from '../table/encoding.js';
import { wideCharsetOf } from '../text/charset.js';
import { findData } from '../zip/local-headers.js';
import { STORED, type ZipEntry } from '../zip/reader.js';
import { unreadable } from './unreadable.js';
import { XmlScanner, type XmlVisitor } from './xml-scanner.js';

const DECLARED_ENCODING = /^<\?xml[^>]*?encoding\s*=\s*["']([^"']*)/;
/** In others, such as UTF-7, tags could be written with bytes that do not look like tags. */
const PLAIN_ENCODING = /^(?:utf-?(?:8|16|32)|(?:us-)?ascii|iso-8859|windows-125|$)/i;

/** The one entry of this name. Programs differ on which of two they take, so neither can be vouched for. */
export function entryOf(parts: Parts, name: string): ZipEntry | undefined {
  const [entry, twin] = parts.get(name) ?? [];
  return twin ? unreadable('it has two parts of one name') : entry;
}

/** An XML part of a package, which is unpacked only as far as it is read, so that two can be read side by side. */
export class XmlPart {
  readonly scanner: XmlScanner;
  private data: number | undefined = undefined;
  private packedRead = 0;
  private narrow: ((piece: Uint8Array) => Uint8Array) | undefined = undefined;

  /** `inflater` is this part's until it has been read. */
  constructor(
    private readonly entry: ZipEntry,
    visitor: XmlVisitor,
    private readonly inflater: Inflater = new Inflater('raw'),
  ) {
    this.scanner = new XmlScanner(visitor);
    inflater.reset();
  }

  /** Reads on until the visitor pauses or the root element ends. */
  *read(): Parser<void> {
    const { scanner } = this;
    for (scanner.scan(); !scanner.isPaused && !scanner.hasEnded; scanner.scan()) {
      const piece = yield* this.nextPiece();
      if (piece.length > 0) scanner.feed(this.narrow ? this.narrow(piece) : this.begin(piece));
    }
  }

  private begin(piece: Uint8Array): Uint8Array {
    this.narrow = narrowerFor(wideCharsetOf(piece));
    const start = this.narrow(piece);
    const encoding = DECLARED_ENCODING.exec(latin1(start, 0, 1024))?.[1] ?? '';
    return PLAIN_ENCODING.test(encoding) ? start : unreadable('a part of it is in an unusual encoding');
  }

  private *nextPiece(): Parser<Uint8Array> {
    const { entry, inflater } = this;
    if (inflater.state === 'flowing') {
      yield PAUSE;
      return inflater.next();
    }
    this.data ??= (yield* findData(entry)) ?? unreadable('a part of it cannot be unpacked');
    const length = inflater.state === 'hungry' ? Math.min(PIECE, entry.packedSize - this.packedRead) : 0;
    const packed = yield { offset: this.data + this.packedRead, length };
    if (packed.length === 0) unreadable('a part of it is incomplete');
    this.packedRead += packed.length;
    if (entry.method === STORED) return packed;
    inflater.feed(packed);
    return inflater.next();
  }
}
