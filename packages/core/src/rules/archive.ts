import type { TypeTree } from '../detect/tree.js';
import { type Issue, issue } from '../errors/issue.js';
import { amount, assertKnownKeys, oneOf } from '../errors/options.js';
import type { ArchiveFacts } from '../inspect/facts.js';
import { DEFAULT_MAX_ENTRIES, DEFAULT_MAX_UNPACKED_SIZE } from '../inspect/inspector.js';
import { printable } from '../names/display.js';
import { type ArchiveRules, POLICIES, type Policy } from './rules.js';
import { formatSize, parseSize } from './size.js';
import { TypeSet } from './type-set.js';
import { aType, count } from './wording.js';

const KEYS: readonly (keyof ArchiveRules)[] = [
  'maxEntries',
  'maxUnpackedSize',
  'maxRatio',
  'unsafePaths',
  'links',
  'allow',
];

const DEFAULT_MAX_RATIO = 500;
/** A blank sheet or bitmap packs as tightly as a bomb does, and at this size harms no one. */
const HARMLESS_UNPACKED_SIZE = 33_554_432;

export interface ArchiveLimits {
  readonly maxEntries: number;
  readonly maxUnpackedSize: number;
  readonly maxRatio: number;
  /** The ratio is judged only above this unpacked size. */
  readonly ratioFrom: number;
  readonly unsafePaths: Policy;
  readonly links: Policy;
  readonly allow: TypeSet | undefined;
}

export function compileArchiveRules(rules: ArchiveRules = {}, tree: TypeTree): ArchiveLimits {
  assertKnownKeys(rules, KEYS, 'archive rule');
  return {
    maxEntries: amount(rules.maxEntries, DEFAULT_MAX_ENTRIES, 'archive.maxEntries'),
    maxUnpackedSize: parseSize(rules.maxUnpackedSize, DEFAULT_MAX_UNPACKED_SIZE, 'archive.maxUnpackedSize'),
    maxRatio: amount(rules.maxRatio, DEFAULT_MAX_RATIO, 'archive.maxRatio'),
    ratioFrom: rules.maxRatio === undefined ? HARMLESS_UNPACKED_SIZE : 0,
    unsafePaths: oneOf(rules.unsafePaths, POLICIES, 'refuse', 'archive.unsafePaths'),
    links: oneOf(rules.links, POLICIES, 'accept', 'archive.links'),
    allow: rules.allow === undefined ? undefined : new TypeSet(rules.allow, 'allow', tree),
  };
}

/** The most that a file of this size may unpack to, by size and by ratio together. */
export function unpackBudget({ maxUnpackedSize, maxRatio, ratioFrom }: ArchiveLimits, size: number): number {
  return Math.min(maxUnpackedSize, Math.max(ratioFrom, Math.ceil(maxRatio * size) || 0));
}

export function judgeArchive(archive: ArchiveFacts, limits: ArchiveLimits, name: string): Issue | undefined {
  return judgeAmounts(archive, limits, name) ?? judgeEntries(archive, limits, name);
}

function judgeAmounts(archive: ArchiveFacts, limits: ArchiveLimits, name: string): Issue | undefined {
  const { maxEntries, maxUnpackedSize, maxRatio } = limits;
  const refuse = (fault: string, limit?: number): Issue =>
    issue('ARCHIVE_LIMIT', `${name} ${fault}.`, limit === undefined ? undefined : { limit });
  if (archive.entries > maxEntries) return refuse(`has more than ${count(maxEntries)} entries`, maxEntries);
  if (archive.unpackedSize > maxUnpackedSize) {
    return refuse(`unpacks to more than ${formatSize(maxUnpackedSize)}`, maxUnpackedSize);
  }
  if (archive.ratio > maxRatio && archive.unpackedSize > limits.ratioFrom) {
    return refuse(`unpacks to more than ${maxRatio} times its size`, maxRatio);
  }
  return archive.overlapping ? refuse('has entries that overlap. Pack it again') : undefined;
}

function judgeEntries(archive: ArchiveFacts, limits: ArchiveLimits, name: string): Issue | undefined {
  const { unsafePath, link, entryTypes } = archive;
  if (unsafePath !== undefined && limits.unsafePaths === 'refuse') {
    return issue('ARCHIVE_UNSAFE_ENTRY', `${name} holds "${printable(unsafePath)}", which leads outside its folder.`);
  }
  if (link !== undefined && limits.links === 'refuse') {
    return issue('ARCHIVE_UNSAFE_ENTRY', `${name} holds a link, "${printable(link)}". Pack the file itself.`);
  }
  const { allow } = limits;
  const stranger = allow && entryTypes?.find(({ type }) => !allow.has(type));
  if (!stranger) return undefined;
  return issue(
    'ARCHIVE_ENTRY_NOT_ALLOWED',
    `${name} holds "${printable(stranger.name)}", which is ${aType(stranger.type)}. Allowed: ${allow.labels.join(', ')}.`,
    { detected: stranger.type.mime, allowed: allow.labels },
  );
}
