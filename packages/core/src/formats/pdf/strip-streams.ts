// ISO 32000-1, sections 7.3.8, 7.4.8 and 7.4.9; ITU-T T.800, annex I
import { COST, spend } from '../../io/budget.js';
import { hasText, latin1, u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { INTACT, type Integrity } from '../facts.js';
import { rewriteJpeg } from '../jpeg/strip.js';
import { cannotClean, cleanBytes, cleanRange, lengthOf } from '../office/strip-embedded.js';
import { type Copy, type Keep, type Piece, type Rewriter, UNSUPPORTED } from '../rewriter.js';
import { DataInMemory } from './reader/data.js';
import type { PdfDocument } from './reader/document.js';
import { decode, discard } from './reader/filters.js';
import { openStream } from './reader/streams.js';
import { listOf, type Stream, type Value } from './reader/values.js';

const BOX_HEADER_SIZE = 8;
/** The boxes that hold EXIF, XMP, IPTC and rights. */
const METADATA_BOX = /^(?:uuid|uinf|xml |jp2i|jumb)$/;

/** The data to write for a stream, and how much of the file it took. It brings `entries` into line with that data. */
export function* cleanStream(
  document: PdfDocument,
  stream: Stream,
  entries: Map<string, Value>,
  keep: Keep,
): Parser<{ pieces: Piece[]; taken: number }> {
  const { file, resolve } = document;
  const { start } = stream;
  let { data, filters } = yield* openStream(document, stream);
  const taken = data.length;
  // A stream whose end had to be searched for may have run on into the objects after it.
  const isSearched = taken !== (yield* resolve(stream.get('Length')));
  if (isSearched && (yield* file.find('endobj', start, start + taken)) !== -1) cannotClean('a stream has no end');

  const last = filters.at(-1)?.name;
  const rewrite: Rewriter | undefined =
    last === 'DCTDecode' ? rewriteJpeg : last === 'JPXDecode' ? rewriteJpeg2000 : undefined;
  let pieces: Piece[] = [{ start, end: start + taken }];
  if (rewrite && taken > 0) {
    let bytes: Uint8Array | undefined;
    for (const filter of filters.slice(0, -1)) {
      const decoded = yield* decode(data, filter);
      discard(bytes);
      bytes = decoded;
      data = new DataInMemory(bytes);
    }
    const head = bytes ?? (yield* file.from(start, 2));
    if (last === 'DCTDecode' && !hasText(head, 0, '\xff\xd8'))
      cannotClean('an image is not the JPEG that it should be');
    pieces = yield* bytes ? cleanBytes(bytes, rewrite, keep) : cleanRange(start, taken, rewrite, keep);
    if (bytes) {
      // A view would take all of its bytes with it out of a worker.
      pieces = pieces.map((piece) => (piece instanceof Uint8Array ? piece.slice() : piece));
      discard(bytes);
      entries.set('Filter', last ?? null);
      entries.set('DecodeParms', listOf(yield* resolve(stream.get('DecodeParms')))[filters.length - 1] ?? null);
    }
    entries.delete('DL');
  }
  entries.set('Length', lengthOf(pieces));
  return { pieces, taken };
}

function* rewriteJpeg2000({ head, size }: Subject, copy: Copy): Parser<Integrity> {
  let offset = 0;
  // A bare code stream has no boxes.
  while (hasText(head, 4, 'jP  ') && offset + BOX_HEADER_SIZE <= size) {
    spend(COST.record);
    const header = yield { offset, length: 2 * BOX_HEADER_SIZE };
    const stated = u32be(header, 0);
    const length = stated === 0 ? size - offset : stated === 1 ? u32be(header, 12) : stated;
    const type = latin1(header, 4, BOX_HEADER_SIZE);
    // A table of fragments holds offsets, which would no longer be true.
    if (length < BOX_HEADER_SIZE || type === 'ftbl') return UNSUPPORTED;
    if (!METADATA_BOX.test(type)) copy.keep(offset, Math.min(offset + length, size));
    offset += length;
  }
  copy.keep(offset, size);
  return INTACT;
}
