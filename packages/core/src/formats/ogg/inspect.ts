// RFC 3533
import { COST, spend } from '../../io/budget.js';
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ByteWindow } from '../../io/window.js';
import { corrupt, type Facts, INTACT, type Integrity, truncated } from '../facts.js';
import { readUntagged } from '../id3/reader.js';
import { TAG_HEADER_SIZE, tagSizeAt } from '../id3/tags.js';
import type { Wants } from '../inspector.js';
import { recording } from '../media/recording.js';
import { nextSyncAfter } from '../media/resync.js';
import { OggChain } from './chain.js';
import { CAPTURE_PATTERN, hasRightCrc, hidesPages, LONGEST_PAGE, type OggPage, oggPageAt, PageFlag } from './page.js';

const WINDOW_SIZE = 512 * 1024;

export function* inspectOgg(subject: Subject, wants: Wants): Parser<Facts> {
  const { size } = subject;
  const isDeep = wants.integrity === 'deep';
  const chain = new OggChain(wants);
  const window = new ByteWindow(WINDOW_SIZE);
  let damage: Integrity | undefined;
  let hasUntimedPages = false;
  let cutPage: OggPage | undefined;
  let { offset } = yield* subject.shared(readUntagged);
  const firstPageAt = offset;
  let pagesEnd = offset;
  while (offset < size && (wants.media || !damage)) {
    if (!window.has(offset, Math.min(LONGEST_PAGE, size - offset))) yield* window.load(offset, LONGEST_PAGE);
    spend(COST.record);
    const { bytes, start } = window;
    const page = oggPageAt(bytes, offset - start);
    if (!page || page.end > bytes.length) {
      if (offset === pagesEnd) cutPage = page;
      // Players look for the next page, so junk between two does no harm.
      offset = nextSyncAfter(window, offset, CAPTURE_PATTERN);
      continue;
    }
    const stream = chain.streamOf(page);
    // Players drop a page that fails its checksum, and with its first page they lose a whole stream.
    const beginsFurtherStream = page.flags & PageFlag.First && offset > firstPageAt;
    if ((isDeep || beginsFurtherStream) && !hasRightCrc(page)) damage ??= corrupt('a page fails its checksum', offset);
    if (stream?.lostPagesBefore(page, offset > pagesEnd, isDeep))
      damage ??= corrupt('some of its pages are missing', pagesEnd);
    hasUntimedPages ||= (wants.sampledDuration || wants.sampledSize) && (!stream || hidesPages(page));
    if (stream) chain.add(page, stream);
    cutPage = undefined;
    offset = pagesEnd = start + page.end;
  }
  damage ??= judgeEnd(chain, cutPage, yield { offset: pagesEnd, length: TAG_HEADER_SIZE }, pagesEnd, size);
  return recording(
    damage ?? INTACT,
    wants,
    chain.describe(!hasUntimedPages),
    hasUntimedPages ? Number.NaN : chain.duration,
  );
}

/** `rest` is the start of what follows the last whole page. Recorders often leave the last page unmarked. */
function judgeEnd(
  { streams, hasContent }: OggChain,
  cutPage: OggPage | undefined,
  rest: Uint8Array,
  pagesEnd: number,
  size: number,
): Integrity | undefined {
  const isOpen = streams.some(({ hasEnded }) => !hasEnded);
  if (isOpen && !hasContent) return truncated('it ends before the recording', size);
  if (rest.length === 0 || streams.some(({ isLive }) => isLive)) return undefined;
  // Encoders write a page's header and its body apart, so one that is stopped may have written the header alone.
  if (cutPage && hasContent && cutPage.body === cutPage.bytes.length) return undefined;
  if (cutPage || CAPTURE_PATTERN.startsWith(latin1(rest))) return truncated('it ends inside a page', size);
  return isOpen && tagSizeAt(rest, 0) === 0 ? corrupt('its last pages are missing', pagesEnd) : undefined;
}
