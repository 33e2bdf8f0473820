// Tells the streams that a document is shown with from those that a viewer never opens.
import { COST, release, spend } from '../../io/budget.js';
import { append } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { PdfDocument } from './reader/document.js';
import { NUMBER_SIZE, NumberMap } from './reader/number-map.js';
import { isObjectStream } from './reader/object-stream.js';
import { Dictionary, Reference, type Stream, type Value } from './reader/values.js';
import { isCrossReferenceStream } from './reader/xref-sections.js';
import { ZEROS } from './stream-data.js';

/** A list of the glyphs of a font, a description, an editor's own data and a preview. */
const SPARE_KEYS = ['CIDSet', 'Metadata', 'PieceInfo', 'Thumb'];
const [NEEDED, GLYPH_LIST] = [1, 2];

export class NeededStreams {
  private uses: NumberMap | undefined = undefined;

  constructor(private readonly document: PdfDocument) {}

  /** Whether nothing is lost with a stream that cannot be unpacked. A zeroed stretch shows that the file was harmed. */
  *isDispensable(stream: Stream): Parser<boolean> {
    const { file, rebuilt, resolve } = this.document;
    // The table was read without it.
    if (isCrossReferenceStream(stream) && !rebuilt) return true;
    this.uses ??= yield* findUses(this.document);
    const use = this.uses.get(stream.id.number);
    if (use !== undefined) return use === GLYPH_LIST;
    if (rebuilt && isObjectStream(stream)) return false;
    const end = yield* file.statedEnd(stream, yield* resolve(stream.get('Length')));
    const reach = end === -1 ? yield* file.find('endobj', stream.start) : end;
    return reach !== -1 && (yield* file.find(ZEROS, stream.start, reach)) === -1;
  }
}

function* findUses(document: PdfDocument): Parser<NumberMap> {
  const uses = new NumberMap();
  const pending: number[] = [];
  function visit(value: Value): void {
    spend(COST.record);
    if (value instanceof Reference && uses.get(value.number) !== NEEDED) {
      uses.set(value.number, NEEDED);
      append(pending, value.number, NUMBER_SIZE);
    } else if (Array.isArray(value)) value.forEach(visit);
    else if (value instanceof Dictionary) {
      for (const [at, key] of value.keys.entries()) {
        const entry = value.values[at];
        if (!SPARE_KEYS.includes(key)) visit(entry);
        else if (key === 'CIDSet' && entry instanceof Reference && !uses.has(entry.number))
          uses.set(entry.number, GLYPH_LIST);
      }
    }
  }
  visit(document.catalog ?? null);
  for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
    release(NUMBER_SIZE);
    const container = document.containerOf(number);
    if (container !== undefined) uses.set(container, NEEDED);
    visit((yield* document.object(number))?.value ?? null);
  }
  return uses;
}
