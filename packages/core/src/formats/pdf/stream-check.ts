import type { Parser } from '../../io/parser.js';
import { inSlice } from '../../io/slice.js';
import type { Wants } from '../inspector.js';
import { inspectJpeg } from '../jpeg/inspect.js';
import { DataInMemory } from './reader/data.js';
import type { PdfDocument } from './reader/document.js';
import { badData, canDecode, decode, discard } from './reader/filters.js';
import { ZEROED_RUN } from './reader/lexer.js';
import { isObjectStream } from './reader/object-stream.js';
import { openStream } from './reader/streams.js';
import { attempt, PdfFault, type Stream } from './reader/values.js';
import { isCrossReferenceStream } from './reader/xref-sections.js';
import { hasHoleInText, inflatesWhole, ZEROS } from './stream-data.js';

/** Unpacks the streams of one file. */
export class StreamCheck {
  /** Why some stream was not unpacked. */
  skipped: string | undefined = undefined;

  constructor(
    private readonly document: PdfDocument,
    private readonly wants: Wants,
  ) {}

  /** Throws a `PdfFault` for damage. */
  *check(stream: Stream, drawsPage: boolean): Parser<void> {
    const fault = yield* attempt(this.unpack(stream, drawsPage || stream.get('Subtype') === 'Form'));
    if (!fault) return;
    if (fault.kind === 'damage') throw fault;
    this.skipped ??= fault.message;
  }

  private *unpack(stream: Stream, draws: boolean): Parser<void> {
    const { document } = this;
    const { file, resolve } = document;
    yield* this.checkEnd(stream);
    let { data, filters } = yield* openStream(isCrossReferenceStream(stream) ? { file, resolve } : document, stream);
    // The data of a stream with /F is in another file.
    if (stream.get('F') !== null) return;
    if (draws && filters.length === 0 && (yield* hasHoleInText(data))) throw new PdfFault('part of a page is zeroed');
    if (filters[0]?.name === 'DCTDecode' && !document.encryption) yield* this.checkJpeg(stream, data.length);

    const isShown = draws || isImage(stream) || isObjectStream(stream) || stream.get('Type') === 'EmbeddedFile';
    let held: Uint8Array | undefined;
    for (const [at, { name, parameters }] of filters.entries()) {
      if (!canDecode(name)) break;
      const isLast = !canDecode(filters[at + 1]?.name);
      if (name !== 'FlateDecode' || !isLast) {
        const filter = { name, parameters: isLast ? { EarlyChange: parameters.EarlyChange } : parameters };
        const decoded = yield* decode(data, filter, !isLast);
        discard(held);
        held = decoded;
        data = new DataInMemory(held);
      } else if (!(yield* inflatesWhole(data, isShown))) throw badData();
    }
    discard(held);
  }

  /** A wrong length loses nothing, unless the end of the stream was wiped out. */
  private *checkEnd(stream: Stream): Parser<void> {
    const { file, resolve } = this.document;
    const length = yield* resolve(stream.get('Length'));
    if (typeof length !== 'number' || (yield* file.statedEnd(stream, length)) !== -1) return;
    const stated = stream.start + Math.max(0, Math.floor(length));
    const from = Math.max(stream.start, stated - ZEROED_RUN);
    const zeros = yield* file.find(ZEROS, from, Math.min(file.size, stated + 2 * ZEROED_RUN));
    if (zeros !== -1) throw new PdfFault('the end of a stream is zeroed');
  }

  /** Viewers forgive much in a JPEG that a PDF holds, so it is decoded only to tell a hole from zeros that belong. */
  private *checkJpeg(stream: Stream, length: number): Parser<void> {
    const zeros = yield* this.document.file.find(ZEROS, stream.start, stream.start + length);
    if (zeros === -1) return;
    const { integrity } = yield* inSlice(stream.start, length, (part) => inspectJpeg(part, this.wants));
    if (integrity.status === 'corrupt') throw new PdfFault('the data of an image cannot be decoded');
  }
}

const isImage = (stream: Stream): boolean => stream.get('Subtype') === 'Image';
