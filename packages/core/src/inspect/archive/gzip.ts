// RFC 1952
import { Inflater } from '../../bytes/inflate.js';
import { hasText } from '../../bytes/read.js';
import { concat, NO_BYTES } from '../../bytes/views.js';
import { isTarHeader } from '../../formats/containers/tar.js';
import { type ByteRange, PAUSE, type Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { ByteWindow } from '../../source/window.js';
import { corrupt, type Facts, INTACT, type Integrity, isDamaged, NOT_ASKED, truncated } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { PAST_LIMITS, Tally } from './tally.js';
import { walkTar } from './tar.js';

/** An empty member is 20 bytes and costs as much as kilobytes of data. Block-gzip writes one for each 64 KB. */
const MAX_MEMBERS = 100_000;

/** A gzip file has no framing to walk and its stated size wraps, so every level of check inflates it. */
export function* inspectGzip({ size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants) && !wants.archive) return { integrity: NOT_ASKED };
  const tally = new Tally(wants);
  const content = new Inflated(wants.maxUnpackedSize);

  const tar = walkTar(tally);
  let step = tar.next();
  let isTar: boolean | undefined;
  while (!step.done && isTar !== false) {
    const bytes = yield* content.read(step.value);
    isTar ??= isTarHeader(bytes);
    step = tar.next(bytes);
  }
  if (!tally.isOverLimit) yield* content.read({ offset: Number.POSITIVE_INFINITY, length: 1 });

  if (!isTar) tally.entries = 1;
  tally.unpackedSize = Math.max(tally.unpackedSize, content.size);
  const outer = content.outcome ?? PAST_LIMITS;
  const inner = isTar && step.done && isDamaged(step.value) ? { ...step.value, offset: content.offset } : outer;
  const isWhole = outer === INTACT;
  return { integrity: isWhole ? inner : outer, archive: tally.facts(size), end: isWhole ? content.offset : undefined };
}

/** What the members of a gzip file inflate to, for reading forwards only. */
class Inflated {
  size = 0;
  /** How far into the file it has read. */
  offset = 0;
  /** Set at the end of the last member, or at a fault. */
  outcome: Integrity | undefined = undefined;
  private readonly inflater = new Inflater('gzip');
  private readonly window = new ByteWindow();
  private piece = NO_BYTES;
  private members = 1;

  constructor(private readonly limit: number) {}

  *read({ offset, length }: ByteRange): Parser<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (;;) {
      const start = this.size - this.piece.length;
      if (offset < this.size) pieces.push(this.piece.slice(Math.max(0, offset - start), offset + length - start));
      if (offset + length <= this.size || this.outcome || this.size > this.limit) break;
      yield* this.advance();
    }
    yield PAUSE;
    return concat(pieces);
  }

  private *advance(): Parser<void> {
    const { inflater, window } = this;
    this.piece = NO_BYTES;
    if (inflater.state !== 'flowing') {
      if (!window.has(this.offset, 2)) yield* window.load(this.offset, 2);
      const rest = window.bytes.subarray(this.offset - window.start);
      if (inflater.state === 'done') {
        if (!hasText(rest, 0, '\x1f\x8b')) this.outcome = INTACT;
        else if (++this.members > MAX_MEMBERS) this.outcome = corrupt('it has too many members', this.offset);
        else inflater.reset();
      } else if (rest.length === 0) this.outcome = truncated('it ends inside the compressed data', this.offset);
      if (this.outcome) return;
      inflater.feed(rest);
    }
    const unread = inflater.unread;
    this.piece = inflater.next();
    this.size += this.piece.length;
    this.offset += unread - inflater.unread;
    if (inflater.state === 'bad') this.outcome = corrupt(`it cannot be inflated (${inflater.fault})`, this.offset);
    yield PAUSE;
  }
}
