import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { judgeEntry } from '../archive/nested.js';
import { ArchiveSummary } from '../archive/summary.js';
import { type Finding, isDamaged } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector, Wants } from '../inspector.js';
import { Search } from '../search.js';
import { TarWalk } from './inspect.js';

export function* scanTar(
  subject: Subject,
  wants: Wants,
  _type: FileType,
  detectEntry: EntryDetector,
): Parser<Finding[]> {
  const search = new Search(wants.activeKinds);
  if (wants.activeKinds.includes('nested-archive')) yield* scanTarEntries(subject, wants, search, detectEntry);
  return search.findings;
}

/** Reads only forwards, as `TarWalk` does. */
export function* scanTarEntries(
  content: { readonly size: number },
  wants: Wants,
  search: Search,
  detectEntry: EntryDetector,
): Parser<void> {
  const summary = new ArchiveSummary(wants);
  const walk = new TarWalk(summary, content, function* ({ name, hasMap }, read) {
    if (hasMap) search.note('unreadable', 'a sparse file');
    yield* judgeEntry(name, read, search, detectEntry);
  });
  if (isDamaged(yield* walk.entries())) search.note('unreadable', 'damaged entries');
}
