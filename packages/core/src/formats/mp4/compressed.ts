// QuickTime File Format, "Compressed Movie Resources"

import { tooComplex } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { inflateWhole } from '../../io/inflate-range.js';
import { PAUSE, type Parser, servedLength } from '../../io/parser.js';
import type { MediaFacts } from '../facts.js';
import type { Wants } from '../inspector.js';
import { type Box, boxAt, findBox, readBoxes, readStart } from '../isobmff/boxes.js';
import { describeMovie, readMovie } from './movie.js';

const LARGEST_MOVIE = 16 * 1024 * 1024;
/** The unpacked size, and zlib's header. */
const BEFORE_DATA = 6;
/** The unpacked header is read as if it stood here, past any file, since its samples are still in the file itself. */
const UNPACKED_AT = 2 ** 50;

/** The facts in a `moov` box that holds nothing but another one, deflated. */
export function* describeCompressed(moov: Box, wants: Wants): Parser<MediaFacts | undefined> {
  const [cmov, ...others] = yield* readBoxes(moov.body, moov.end);
  if (cmov?.type !== 'cmov' || others.some(({ type }) => type !== 'free')) return undefined;
  const packed = yield* findBox(cmov, 'cmvd');
  if (!packed || !hasText(yield* readStart(yield* findBox(cmov, 'dcom'), 4), 0, 'zlib')) return undefined;
  const start = packed.body + BEFORE_DATA;
  const { bytes, hasEnded } = yield* inflateWhole(
    { offset: start, length: Math.min(packed.end, cmov.end) - start },
    'raw',
    LARGEST_MOVIE,
  );
  if (bytes.length > LARGEST_MOVIE) tooComplex('its moov box unpacks to too much');
  const inner = boxAt(bytes, 0, UNPACKED_AT, UNPACKED_AT + bytes.length);
  if (!hasEnded || inner?.type !== 'moov') return undefined;
  const movie = yield* withUnpacked(bytes, readMovie(inner, wants));
  return movie && (yield* withUnpacked(bytes, describeMovie(movie, wants)));
}

function* withUnpacked<Result>(bytes: Uint8Array, parser: Parser<Result>): Parser<Result> {
  let step = parser.next();
  while (!step.done) {
    const offset = step.value.offset - UNPACKED_AT;
    const fromFile = yield offset < 0 ? step.value : PAUSE;
    const length = servedLength({ offset, length: step.value.length }, bytes.length);
    step = parser.next(offset < 0 ? fromFile : bytes.subarray(offset, offset + length));
  }
  return step.value;
}
