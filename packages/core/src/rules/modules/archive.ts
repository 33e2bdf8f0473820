import type { TypeTree } from '../../detect/tree.js';
import type { Issue } from '../../errors/issue.js';
import { amount, assertKnownKeys, oneOf } from '../../errors/options.js';
import type { ArchiveFacts } from '../../formats/facts.js';
import { DEFAULT_MAX_ENTRIES, DEFAULT_MAX_UNPACKED_SIZE } from '../../formats/inspector.js';
import { capabilityOf } from '../../formats/registry.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import { printable } from '../../names/display.js';
import { warnOfUndefinedTypes } from '../mistakes.js';
import { POLICIES, type Policy, type Rule } from '../rule.js';
import { parseSize, type Size } from '../size.js';
import { type TypeSelection, TypeSet } from '../type-set.js';
import { isSvgAmongImages } from './allow.js';
import { damageIn } from './integrity.js';

/** Limits on ZIP files, formats built on ZIP, tar and gzip. */
export interface ArchiveRules {
  /** The maximum number of entries. Default 100,000. */
  readonly maxEntries?: number;
  /** The maximum uncompressed size. Default 4 GB. */
  readonly maxUnpackedSize?: Size;
  /** The maximum compression ratio. Default 500, for archives that unpack to more than 32 MB. */
  readonly maxRatio?: number;
  /** What to do about paths and link targets that leave the folder (zip slip). Default `'refuse'`. */
  readonly unsafePaths?: Policy;
  /** What to do about links that stay inside the folder. Default `'accept'`. */
  readonly links?: Policy;
  /** The file types that are allowed inside a plain ZIP. */
  readonly allow?: TypeSelection;
}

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
  /** Whether the user gave the rule, so that an archive which cannot be read to its end cannot pass. */
  readonly demanded: boolean;
}

export const archiveRule: Rule<'archive', ArchiveRules, ArchiveLimits | undefined> = {
  key: 'archive',
  merge: 'by-key',
  typesNamed: (given) => given.allow,
  compile: (given, { tree, isBounded }) => (isBounded || given !== undefined ? limitsOf(given, tree) : undefined),
  wants: (limits, { detection, size }) => ({
    archive: true,
    // The parts of a docx are not the user's entries.
    entryTypes: limits.allow !== undefined && detection.type.category === 'archive',
    maxEntries: limits.maxEntries,
    maxUnpackedSize: unpackBudget(limits, size),
  }),
  judge({ type, integrity, archive }, limits, name) {
    const mustBeWhole = limits.demanded && capabilityOf(type, 'facts') === 'archive';
    return (
      (archive && judgeAmounts(archive, limits, name)) ??
      (mustBeWhole ? damageIn(integrity, name) : undefined) ??
      (archive && judgeEntries(archive, limits, name))
    );
  },
};

function limitsOf(given: ArchiveRules | undefined, tree: TypeTree): ArchiveLimits {
  const rules = given === undefined ? {} : given;
  assertKnownKeys(rules, KEYS, 'archive rule');
  warnOfUndefinedTypes(rules, 'archive.');
  return {
    maxEntries: amount(rules.maxEntries, DEFAULT_MAX_ENTRIES, 'archive.maxEntries'),
    maxUnpackedSize: parseSize(rules.maxUnpackedSize, DEFAULT_MAX_UNPACKED_SIZE, 'archive.maxUnpackedSize'),
    maxRatio: amount(rules.maxRatio, DEFAULT_MAX_RATIO, 'archive.maxRatio'),
    ratioFrom: rules.maxRatio === undefined ? HARMLESS_UNPACKED_SIZE : 0,
    unsafePaths: oneOf(rules.unsafePaths, POLICIES, 'refuse', 'archive.unsafePaths'),
    links: oneOf(rules.links, POLICIES, 'accept', 'archive.links'),
    allow: rules.allow === undefined ? undefined : new TypeSet(rules.allow, 'allow', tree),
    demanded: given !== undefined,
  };
}

/** The most that a file of this size may unpack to, by size and by ratio together. */
function unpackBudget({ maxUnpackedSize, maxRatio, ratioFrom }: ArchiveLimits, size: number): number {
  return Math.min(maxUnpackedSize, Math.max(ratioFrom, Math.ceil(maxRatio * size) || 0));
}

function judgeAmounts(archive: ArchiveFacts, limits: ArchiveLimits, name: string): Issue | undefined {
  const refuse = (key: 'maxEntries' | 'maxUnpackedSize' | 'maxRatio'): Issue =>
    refusal(`ARCHIVE_LIMIT.${key}`, { name, limit: limits[key] });
  if (archive.entries > limits.maxEntries) return refuse('maxEntries');
  if (archive.unpackedSize > limits.maxUnpackedSize) return refuse('maxUnpackedSize');
  if (archive.ratio > limits.maxRatio && archive.unpackedSize > limits.ratioFrom) return refuse('maxRatio');
  return archive.overlapping ? refusal('ARCHIVE_LIMIT.overlap', { name }) : undefined;
}

function judgeEntries(archive: ArchiveFacts, limits: ArchiveLimits, name: string): Issue | undefined {
  const { unsafePath, link, entryTypes } = archive;
  if (unsafePath !== undefined && limits.unsafePaths === 'refuse') {
    return refusal('ARCHIVE_UNSAFE_ENTRY.path', { name, found: printable(unsafePath) });
  }
  if (link !== undefined && limits.links === 'refuse') {
    return refusal('ARCHIVE_UNSAFE_ENTRY.link', { name, found: printable(link) });
  }
  const { allow } = limits;
  const stranger = allow && entryTypes?.find(({ type }) => !allow.has(type));
  if (!stranger) return undefined;
  const details = { name, found: printable(stranger.name), detected: stranger.type.mime, allowed: allow.labels };
  const key = isSvgAmongImages(stranger.type, allow) ? 'ARCHIVE_ENTRY_NOT_ALLOWED.svg' : 'ARCHIVE_ENTRY_NOT_ALLOWED';
  return refusal(key, details, { type: aType(stranger.type) });
}
