// ISO/IEC 14496-12
import { u32be, u64be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import { corrupt, type Integrity, truncated } from '../facts.js';
import { isCode } from '../riff/reader.js';
import { type Box, BoxReader, findBox, readBoxes } from './boxes.js';

const KNOWN = /^(?:ftyp|moov|mdat|moof|meta|mfra|sidx|free|skip|wide|uuid|mpvd)$/;

const STRAY = /^(?:hoov|cmov|trak|mdia|minf|stbl|st(?:ts|sz|z2|co|sc|sd)|co64|traf|trun)$/;

export const isStray = ({ type }: Box): boolean => STRAY.test(type);

export interface TopLevel {
  readonly fault: Integrity | undefined;
  readonly movie: Box | undefined;
  readonly meta: Box | undefined;
  readonly hasData: boolean;
  /** Whether a box that belongs in a movie stands outside it, or one that FFmpeg takes for a movie. */
  readonly hasStrayBoxes: boolean;
  readonly last: Box | undefined;
  /** Whether the last box states no size, and so runs to the end of the file. */
  readonly isLastUnsized: boolean;
  /** Where the last box ends. */
  readonly end: number;
}

/**
 * Walks the boxes of the file itself. Phones append data that is no box, which ends the walk and is no fault.
 * `visit` is given each whole `moov` and `moof` box on the way.
 */
export function* walkTopLevel(size: number, visit?: (box: Box) => Parser<void>): Parser<TopLevel> {
  const boxes = new BoxReader(0, size, 4096);
  const first = new Map<string, Box>();
  let fault: Integrity | undefined;
  let end = 0;
  let last: Box | undefined;
  let isLastUnsized = false;
  let hasStrayBoxes = false;
  while (end < size && !fault) {
    const box = boxes.next() ?? (yield* boxes.read());
    if (!box || !isCode(box.type) || (box.end > size && !KNOWN.test(box.type))) {
      fault = faultAfter(first, end, size);
      break;
    }
    if (box.end > size) fault = truncated(`it ends inside its ${box.type} box`, size);
    if (KNOWN.test(box.type) && !first.has(box.type)) first.set(box.type, box);
    if (visit && !fault && (box.type === 'moov' || box.type === 'moof')) yield* visit(box);
    hasStrayBoxes ||= isStray(box);
    last = box;
    isLastUnsized = boxes.u32At(box.start) === 0;
    end = box.end;
  }
  if (last?.type === 'moof') fault ??= truncated('it ends before the data of its last fragment', size);
  const [movie, meta] = [first.get('moov'), first.get('meta')];
  return { fault, movie, meta, hasData: first.has('mdat'), hasStrayBoxes, last, isLastUnsized, end };
}

/** The fault in bytes at `offset` that are no box. There is none if the boxes before them make a whole file. */
function faultAfter(seen: ReadonlyMap<string, Box>, offset: number, size: number): Integrity | undefined {
  if (seen.has('meta') || (seen.has('moov') && seen.has('mdat') && !seen.has('moof'))) return undefined;
  return size - offset < 16 ? truncated('it ends inside a box', size) : corrupt('a box is invalid', offset);
}

/** Whether a movie's boxes fit inside it, and each track's last chunk begins inside the file. */
export function* checkMovie(movie: Box, size: number): Parser<Integrity | undefined> {
  const boxes = yield* readBoxes(movie.body, movie.end);
  const hasHeader = boxes.some(({ type }) => type === 'mvhd' || type === 'cmov');
  if (!hasHeader || boxes.some(({ end }) => end > movie.end)) return corrupt('its moov box is invalid', movie.start);
  for (const track of boxes.filter(({ type }) => type === 'trak')) {
    const samples = yield* findBox(track, 'mdia', 'minf', 'stbl');
    const table = samples && ((yield* findBox(samples, 'stco')) ?? (yield* findBox(samples, 'co64')));
    if (!table) continue;
    const width = table.type === 'co64' ? 8 : 4;
    const count = u32be(yield { offset: table.body + 4, length: 4 }, 0);
    if (table.body + 8 + count * width > table.end) return corrupt('a table of chunks is invalid', table.start);
    const entry = yield { offset: table.body + 8 + (count - 1) * width, length: width };
    if (count > 0 && (width === 8 ? u64be : u32be)(entry, 0) >= size)
      return truncated('it ends before its last chunk', size);
  }
  return undefined;
}
