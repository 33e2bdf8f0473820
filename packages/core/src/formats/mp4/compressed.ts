// QuickTime File Format, "Compressed Movie Resources"

import { tooComplex } from '../../io/budget.js';
import { hasText } from '../../io/bytes.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { inBytes } from '../../io/slice.js';
import type { MediaFacts } from '../facts.js';
import type { Wants } from '../inspector.js';
import { type Box, boxAt, readBoxes, readStart } from '../isobmff/boxes.js';
import { describeMovie, readMovie } from './movie.js';
import { readChildren } from './track.js';

const LARGEST_MOVIE = 16 * 1024 * 1024;
/** The unpacked size, and zlib's header. */
const BEFORE_DATA = 6;

/** The facts in a `moov` box that holds nothing but another one, deflated. */
export function* describeCompressed(moov: Box, { sampledDuration }: Wants): Parser<MediaFacts | undefined> {
  const [cmov, ...others] = yield* readBoxes(moov.body, moov.end);
  if (cmov?.type !== 'cmov' || others.some(({ type }) => type !== 'free')) return undefined;
  const boxes = yield* readChildren(cmov);
  const packed = boxes.get('cmvd');
  if (!packed || !hasText(yield* readStart(boxes.get('dcom'), 4), 0, 'zlib')) return undefined;
  const start = packed.body + BEFORE_DATA;
  const { bytes, hasEnded } = yield* inflateWhole({ offset: start, length: packed.end - start }, 'raw', LARGEST_MOVIE);
  if (bytes.length > LARGEST_MOVIE) tooComplex('its moov box unpacks to too much');
  const inner = boxAt(bytes, 0, 0, bytes.length);
  if (!hasEnded || inner?.type !== 'moov') return undefined;
  const movie = yield* inBytes(bytes, readMovie(inner, undefined));
  return movie && (yield* inBytes(bytes, describeMovie(movie, sampledDuration)));
}
