// What viewers do with a file whose cross-references are wrong: they go by the objects themselves.

import { COST, release, spend } from '../../../io/budget.js';
import { append, BudgetedMap, BudgetedSet } from '../../../io/collections.js';
import type { Parser } from '../../../io/parser.js';
import { PIECE } from '../../../io/pieces.js';
import type { PdfFile } from './file.js';
import { NUMBER_SIZE, NumberMap } from './number-map.js';
import { headersFrom } from './object-headers.js';
import { isObjectStream } from './object-stream.js';
import { readPart } from './parts.js';
import { Dictionary, PdfFault, Reference, Stream } from './values.js';
import { readTrailer, type Section } from './xref-sections.js';

const LIST_SIZE = 192;

/** The offset of an object, or below 0, that of the object stream which holds it. */
export type ObjectLocation = number;

/** Every definition of every object. Viewers differ over which one counts, so none is forgotten. */
export class RebuiltXref {
  /** The last in the file. */
  readonly places = new NumberMap();
  /** Earlier ones, and those inside other objects. */
  readonly duplicates = new BudgetedMap<number, ObjectLocation[]>(LIST_SIZE);
  readonly objectStreams: number[] = [];
  /** The object streams inside other objects. */
  readonly hiddenStreams = new BudgetedSet<number>();
  /** The numbers of all that a trailer or a type makes a catalog, the likeliest last. */
  readonly catalogs = new BudgetedSet<number>();
  /** The last that names a catalog. */
  trailer: Dictionary | undefined = undefined;
  /** Why a viewer may find something that is not listed here. */
  doubt: PdfFault | undefined = undefined;

  static *read(file: PdfFile): Parser<RebuiltXref> {
    const rebuilt = new RebuiltXref();
    const bodies = yield* rebuilt.readParts(file);
    yield* rebuilt.findHidden(file, bodies);
    release(NUMBER_SIZE * bodies.length);
    return rebuilt;
  }

  define(number: number, place: ObjectLocation): void {
    spend(COST.record);
    const other = this.places.get(number);
    const isLater = other === undefined || Math.abs(place) > Math.abs(other);
    if (isLater) this.places.set(number, place);
    if (other !== undefined) this.addDuplicate(number, isLater ? other : place);
  }

  /** Gives where the body of each object begins. */
  private *readParts(file: PdfFile): Parser<number[]> {
    const bodies: number[] = [];
    for (let part = yield* readPart(file, file.header); part; part = yield* readPart(file, part.end)) {
      const { object, section, offset } = part;
      if (section && this.noteCatalogs(section)) this.trailer = section.trailer;
      if (!object) continue;
      const { id, value, body } = object;
      this.define(id.number, offset);
      append(bodies, body, NUMBER_SIZE);
      if (value instanceof Stream && isObjectStream(value)) append(this.objectStreams, offset, NUMBER_SIZE);
      else if (value instanceof Dictionary && value.get('Type') === 'Catalog') this.catalogs.add(id.number);
      // With no trailer, pdf.js takes any dictionary that names a catalog for one.
      if (value instanceof Dictionary && !section) this.noteCatalogs({ trailer: value, isAmbiguous: false });
    }
    return bodies;
  }

  /** Some viewers take objects and trailers from inside streams, strings and comments. */
  private *findHidden(file: PdfFile, bodies: readonly number[]): Parser<void> {
    for (let start = file.header, next = 0; start < file.size; start += PIECE) {
      for (const { number, offset, body } of yield* headersFrom(file, start)) {
        while (bodies[next] < body) next++;
        if (bodies[next] === body) continue;
        if (number === undefined) this.doubt ??= new PdfFault('one of its objects has no number that can be read');
        else yield* this.addHidden(file, number, offset);
      }
    }
    for (let at = yield* file.find('trailer', 0); at !== -1; at = yield* file.find('trailer', at + 1)) {
      const section = yield* readTrailer(file, at, at);
      if (section) this.noteCatalogs(section);
    }
  }

  private *addHidden(file: PdfFile, number: number, offset: number): Parser<void> {
    this.addDuplicate(number, offset);
    const value = (yield* file.objectAt(offset))?.value;
    if (value instanceof Stream && isObjectStream(value)) this.hiddenStreams.add(offset);
    else if (value instanceof Dictionary) this.noteCatalogs({ trailer: value, isAmbiguous: false });
  }

  private noteCatalogs({ trailer, isAmbiguous }: Pick<Section, 'trailer' | 'isAmbiguous'>): boolean {
    const roots = trailer.getAll('Root');
    for (const root of roots) if (root instanceof Reference) this.catalogs.add(root.number);
    const isHiding = isAmbiguous || roots.some((root) => root instanceof Dictionary);
    if (isHiding) this.doubt ??= new PdfFault('its trailer can be read in more than one way');
    return roots.length > 0;
  }

  addDuplicate(number: number, place: ObjectLocation): void {
    const duplicates = this.duplicates.get(number);
    if (duplicates) append(duplicates, place, NUMBER_SIZE);
    else this.duplicates.set(number, [place]);
  }
}
