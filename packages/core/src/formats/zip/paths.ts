import { tooComplex } from '../../io/budget.js';
import type { Parser } from '../../io/parser.js';
import { type ArchiveSummary, LONGEST_PATH } from '../archive/summary.js';
import { readPart } from './package.js';
import { canUnpack, DEFLATED, type ZipEntry } from './reader.js';

const DEFLATE_64 = 9;
/** Deflate64 departs from deflate only at matches of this length, and at distances far beyond it. */
const LONGEST_MATCH = 258;
const UNIX_TYPE = { mask: 0xf000, link: 0xa000 } as const;

export const isLink = ({ mode }: ZipEntry): boolean => (mode & UNIX_TYPE.mask) === UNIX_TYPE.link;

/** An unpacker that streams sees only the local names. Old writers differ in slashes and code pages alone. */
export function namesOf(entry: ZipEntry, local: ZipEntry): string[] {
  if (local.name === entry.name && !entry.otherName && !local.otherName) return [entry.name];
  const others = [entry.otherName, local.name, local.otherName];
  return [entry.name, ...others.filter((name): name is string => name !== undefined && name !== entry.name)];
}

export function* addLink(summary: ArchiveSummary, link: ZipEntry, names: string[]): Parser<void> {
  const target = yield* readTarget(link);
  for (const name of names) summary.addLink(name, target, true);
}

/** Undefined when not all of it can be read. What a password hides is not checked. */
function* readTarget(link: ZipEntry): Parser<string | undefined> {
  if (link.isEncrypted) return '';
  const entry = link.method === DEFLATE_64 && link.size < LONGEST_MATCH ? { ...link, method: DEFLATED } : link;
  if (!canUnpack(entry)) return undefined;
  if (Math.max(entry.size, entry.packedSize) > LONGEST_PATH) tooComplex('a link has too long a target');
  const target = yield* readPart(entry, LONGEST_PATH + 1);
  return target.length === link.size ? target : undefined;
}
