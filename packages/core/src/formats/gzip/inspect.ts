import { Inflater, portableEngine } from '../../io/inflate.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { ArchiveSummary } from '../archive/summary.js';
import { type Facts, INTACT, isDamaged, NOT_ASKED } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { TarWalk } from '../tar/inspect.js';
import { GzipContent } from './members.js';

/** A gzip file has no framing to walk and its stated size wraps, so every level of check inflates it. */
export function* inspectGzip({ size }: Subject, wants: Wants): Parser<Facts> {
  if (!needsWalk(wants) && !wants.archive) return { integrity: NOT_ASKED };
  const summary = new ArchiveSummary(wants);
  // Where damage does not refuse the file, the entries just before a fault must be seen too.
  const engine = wants.integrity === 'none' ? portableEngine('raw') : undefined;
  const content = new GzipContent(new Inflater('raw', undefined, engine), wants.maxUnpackedSize);

  const tar = new TarWalk(summary, content).entries();
  let step = tar.next();
  while (!step.done) step = tar.next(yield* content.read(step.value));
  if (!summary.isOverLimit) yield* content.read({ offset: Number.POSITIVE_INFINITY, length: 1 });

  summary.entries ||= 1;
  summary.unpackedSize = Math.max(summary.unpackedSize, content.size);
  const outer = content.outcome ?? summary.pastLimits();
  const inner = isDamaged(step.value) ? { ...step.value, offset: content.offset } : outer;
  const isWhole = outer === INTACT;
  return {
    integrity: isWhole ? inner : outer,
    archive: summary.facts(size),
    end: isWhole ? content.offset : undefined,
  };
}
