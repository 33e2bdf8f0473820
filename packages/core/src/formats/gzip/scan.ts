import { Inflater } from '../../io/inflate.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { archiveType } from '../archive/nested.js';
import { ArchiveSummary } from '../archive/summary.js';
import { Tar } from '../catalogue/index.js';
import { type Finding, isDamaged } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { EntryDetector, Wants } from '../inspector.js';
import { Search } from '../search.js';
import { scanTarEntries } from '../tar/scan.js';
import { GzipContent } from './members.js';

/** A tar may be inside, and no other archive, either in its place or among its entries. */
export function* scanGzip(
  _subject: Subject,
  wants: Wants,
  _type: FileType,
  detectEntry: EntryDetector,
): Parser<Finding[]> {
  const search = new Search(wants.activeKinds);
  if (!wants.activeKinds.includes('nested-archive')) return [];
  const open = (): GzipContent => new GzipContent(new Inflater('raw'), wants.maxUnpackedSize);
  const inner = yield* archiveType((length) => open().read({ offset: 0, length }), detectEntry);
  if (inner && inner !== Tar) return [{ kind: 'nested-archive', detail: 'another archive' }];

  const content = open();
  const tar = scanTarEntries(content, wants, search, detectEntry);
  for (let step = tar.next(); !step.done && !search.isDone; ) step = tar.next(yield* content.read(step.value));
  if (content.outcome && isDamaged(content.outcome)) search.note('unreadable', 'damaged data');
  if (content.size > wants.maxUnpackedSize) new ArchiveSummary(wants).pastLimits();
  return search.findings;
}
