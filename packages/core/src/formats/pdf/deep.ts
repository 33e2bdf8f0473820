import { COST, spend } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { corrupt, INTACT, type Integrity, unchecked } from '../facts.js';
import type { Wants } from '../inspector.js';
import { NeededStreams } from './needed-streams.js';
import { CircularPageTree, eachNode } from './pages.js';
import type { PdfDocument } from './reader/document.js';
import type { PdfFile } from './reader/file.js';
import { NumberMap } from './reader/number-map.js';
import { readPart } from './reader/parts.js';
import { attempt, listOf, PdfFault, Reference, Stream } from './reader/values.js';
import { StreamCheck } from './stream-check.js';
import { ZEROS } from './stream-data.js';
import { type Structure, shortened } from './structure.js';

/** Reads every object in use, and the data of its stream. */
export function* checkObjects(document: PdfDocument, { end, lost }: Structure, wants: Wants): Parser<Integrity> {
  const { file, rebuilt, catalog } = document;
  if (lost) return shortened(file);
  const hole = rebuilt ? yield* findHole(file, end ?? file.size) : -1;
  if (hole !== -1) return corrupt('a stretch of it is zeroed', hole);
  if (!catalog) return unchecked('it needs a password');

  const contents = yield* findPageContents(document);
  const needed = new NeededStreams(document);
  const streams = new StreamCheck(document, wants);
  for (const number of document.numbersInUse()) {
    const object = yield* document.object(number);
    if (!object) throw new PdfFault(`object ${number} is missing`);
    if (object.isDamaged) throw new PdfFault(`object ${number} cannot be read`);
    if (!(object.value instanceof Stream)) continue;
    const fault = yield* attempt(streams.check(object.value, contents.has(number)));
    if (fault && !(yield* needed.isDispensable(object.value))) return corrupt(fault.message, object.value.start);
  }
  return streams.skipped ? unchecked(streams.skipped) : INTACT;
}

/** The numbers of the streams that pages are drawn by. */
function* findPageContents(document: PdfDocument): Parser<NumberMap> {
  const numbers = new NumberMap();
  // A page that the file never had is no damage to the rest, but a tree that never ends is.
  const fault = yield* attempt(
    eachNode(document, (page) => {
      const parts = listOf(page.get('Contents'));
      spend(COST.record * parts.length);
      for (const part of parts) if (part instanceof Reference) numbers.set(part.number, 1);
    }),
  );
  if (fault instanceof CircularPageTree) throw fault;
  return numbers;
}

/** Where zeros stand among the objects and tables of a file that had to be repaired, or -1. */
function* findHole(file: PdfFile, end: number): Parser<number> {
  let from = file.header;
  for (let part = yield* readPart(file, from); part && part.offset < end; part = yield* readPart(file, part.end)) {
    // An object answers for its own bytes.
    const hole = yield* file.find(ZEROS, from, part.object ? part.offset : part.end);
    if (hole !== -1) return hole;
    from = part.end;
  }
  return -1;
}
