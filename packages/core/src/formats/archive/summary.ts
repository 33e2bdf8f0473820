import { COST, spend, tooComplex } from '../../io/budget.js';
import { BudgetedMap } from '../../io/collections.js';
import { textDecoder } from '../../io/native.js';
import { joined } from '../../io/write.js';
import { type ArchiveFacts, type Integrity, unchecked } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';

/** No system unpacks a path beyond this. */
export const LONGEST_PATH = 4096;
const ABSOLUTE_PATH = /^(?:[/\\]|[a-z]:)/i;
const MAY_LEAD_OUT = /^[/\\]|[:\0]|\.\./;
const NOT_ASCII = /[\x80-\xff]/;

const PAST_LIMITS: Integrity = unchecked('it is past the limits for an archive');

/** Counts an archive's entries and looks at their paths. Names come in as one character a byte. */
export class ArchiveSummary {
  entries = 0;
  unpackedSize = 0;
  overlapping = false;
  private unsafePath: string | undefined = undefined;
  private firstLink: string | undefined = undefined;
  /** For each symbolic link, by the hash of its path: how many folders its target climbs. */
  private readonly links = new BudgetedMap<number, number>(Float64Array.BYTES_PER_ELEMENT * 2);

  constructor(private readonly wants: Wants) {}

  get isOverLimit(): boolean {
    return this.entries > this.wants.maxEntries || this.unpackedSize > this.wants.maxUnpackedSize;
  }

  /** What a walk reports when it stops at a limit. The `archive` rule refuses by the counts; no other rule can. */
  pastLimits(): Integrity {
    const { wants } = this;
    if (!wants.archive && (needsWalk(wants) || wants.activeKinds.includes('nested-archive')))
      tooComplex('it has too many entries, or unpacks to too much');
    return PAST_LIMITS;
  }

  get hasLinks(): boolean {
    return this.links.size > 0;
  }

  addPath(name: string): void {
    if (!this.hasLinks && name.length <= LONGEST_PATH && !MAY_LEAD_OUT.test(name)) return;
    if (this.unsafePath === undefined && !this.place(name)) this.unsafePath = name;
  }

  /** A symbolic link's target counts from its own folder, a hard link's from the root. Undefined is unreadable. */
  addLink(name: string, target: string | undefined, isSymbolic: boolean): void {
    this.firstLink ??= name;
    if (this.unsafePath !== undefined) return;
    const path = this.place(name);
    if (!path || target === undefined || !this.staysInside(path, target, isSymbolic)) this.unsafePath = name;
  }

  facts(fileSize: number): ArchiveFacts {
    const { entries, unpackedSize, overlapping, unsafePath, firstLink } = this;
    return {
      entries,
      unpackedSize,
      ratio: unpackedSize / fileSize,
      overlapping,
      ...(unsafePath !== undefined && { unsafePath: entryName(unsafePath) }),
      ...(firstLink !== undefined && { link: entryName(firstLink) }),
    };
  }

  private staysInside(path: string[], target: string, isSymbolic: boolean): boolean {
    const steps = stepsOf(target);
    if (!steps) return false;
    let climbs: number | undefined = steps.filter(isDotDot).length;
    // After a folder's name, ".." may be climbing out of another link.
    if (steps.slice(climbs).some(isDotDot)) return false;
    if (!isSymbolic) {
      const original = this.place(target);
      if (!original) return false;
      // A hard link to a symbolic link is a copy of it in another folder.
      climbs = this.hasLinks ? this.links.get(hashOf(original)) : undefined;
      if (climbs === undefined) return true;
    }
    this.links.set(hashOf(path), climbs);
    return climbs < Math.max(1, path.length);
  }

  /** The parts of a path from the root; undefined when it leaves the root, or would be written through a link. */
  private place(path: string): string[] | undefined {
    // Some services put an entry for the root itself in their archives.
    const steps = path === '/' ? [] : stepsOf(path);
    if (!steps) return undefined;
    const parts: string[] = [];
    const hashes = [ROOT_HASH];
    for (const step of steps) {
      if (this.links.has(hashes[parts.length])) return undefined;
      if (!isDotDot(step)) {
        if (this.hasLinks) hashes[parts.length + 1] = hashStep(hashes[parts.length], step);
        parts.push(step);
      } else if (parts.pop() === undefined) return undefined;
    }
    return parts;
  }
}

/** Windows drops the spaces after a name. */
const isDotDot = (step: string): boolean => step.trimEnd() === '..';

/** Undefined for a path that is absolute, or that has a NUL. */
function stepsOf(path: string): string[] | undefined {
  if (ABSOLUTE_PATH.test(path) || path.includes('\0')) return undefined;
  if (path.length > LONGEST_PATH) tooComplex('an entry has too long a path');
  spend(COST.record + COST.scannedByte * path.length);
  // macOS and Windows take a name in another case, and macOS one in another normal form, for the same name.
  const folded = (NOT_ASCII.test(path) ? entryName(path).normalize() : path).toLowerCase();
  return folded
    .replaceAll('\\', '/')
    .split('/')
    .filter((step) => step !== '' && step !== '.');
}

const ROOT_HASH = 0x811c9dc5;

/** Two multiplicative hashes in 53 bits, so that a link costs a number. A collision can only refuse an archive. */
function hashStep(folder: number, step: string): number {
  let low = Math.imul(folder >>> 0, 31) + 1;
  let high = Math.floor(folder / 2 ** 32);
  for (let at = 0; at < step.length; at++) {
    low = Math.imul(low ^ step.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (low >>> 15), 0x5bd1e995);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

const hashOf = (parts: string[]): number => parts.reduce(hashStep, ROOT_HASH);

/** A name's bytes as text: UTF-8 where they are that, else as they stand. */
export function entryName(raw: string): string {
  const name = raw.slice(0, LONGEST_PATH);
  const text = textDecoder().decode(joined([name]));
  return text.includes('\ufffd') ? name : text;
}
