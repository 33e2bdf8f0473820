import { Inflater, portableEngine } from '../../io/inflate.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { PAST_LIMITS, Tally } from '../archive/summary.js';
import { type Facts, INTACT, isDamaged, NOT_ASKED } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { TarWalk } from '../tar/inspect.js';
import { Inflated } from './members.js';

/** A gzip file has no framing to walk and its stated size wraps, so every level of check inflates it. */
export function* inspectGzip({ size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants) && !wants.archive) return { integrity: NOT_ASKED };
  const tally = new Tally(wants);
  // Where damage does not refuse the file, the entries just before a fault must be seen too.
  const engine = wants.integrity === 'none' ? portableEngine('raw') : undefined;
  const content = new Inflated(new Inflater('raw', undefined, engine), wants.maxUnpackedSize);

  const tar = new TarWalk(tally, content).entries();
  let step = tar.next();
  while (!step.done) step = tar.next(yield* content.read(step.value));
  if (!tally.isOverLimit) yield* content.read({ offset: Number.POSITIVE_INFINITY, length: 1 });

  tally.entries ||= 1;
  tally.unpackedSize = Math.max(tally.unpackedSize, content.size);
  const outer = content.outcome ?? PAST_LIMITS;
  const inner = isDamaged(step.value) ? { ...step.value, offset: content.offset } : outer;
  const isWhole = outer === INTACT;
  return { integrity: isWhole ? inner : outer, archive: tally.facts(size), end: isWhole ? content.offset : undefined };
}
