import { type ArchiveFacts, type Integrity, unchecked } from '../facts.js';
import type { Wants } from '../inspector.js';

/** No system unpacks a path beyond these. */
export const LONGEST_PATH = 4096;
const DEEPEST_PATH = 256;

/** What a walk reports when it stops at a limit. The rules then refuse the archive by its counts. */
export const PAST_LIMITS: Integrity = unchecked('it is past the limits for an archive');

/** Counts an archive's entries and looks at their paths. Names come in as one character a byte. */
export class Tally {
  entries = 0;
  unpackedSize = 0;
  overlapping = false;
  private unsafePath: string | undefined = undefined;
  private firstLink: string | undefined = undefined;
  private readonly links = new Set<string>();

  constructor(private readonly wants: Wants) {}

  get isOverLimit(): boolean {
    return this.entries > this.wants.maxEntries || this.unpackedSize > this.wants.maxUnpackedSize;
  }

  addPath(name: string): void {
    if (this.unsafePath === undefined && !this.resolve(name)) this.unsafePath = name;
  }

  /** A symbolic link's target counts from its own folder, a hard link's from the root. */
  addLink(name: string, target: string, isSymbolic: boolean): void {
    this.firstLink ??= name;
    const path = this.resolve(name);
    // After a folder's name, ".." may be climbing out of another link.
    const climbsLate = /[^./\\][/\\]+\.\.(?:[/\\]|$)/.test(target);
    if (!path || climbsLate || !this.resolve(target, isSymbolic ? path.slice(0, -1) : [], false))
      this.unsafePath ??= name;
    else if (isSymbolic) this.links.add(path.join('/').toLowerCase());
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

  /** The parts of a path from the root; undefined when it leaves the root, or would be written through a link. */
  private resolve(path: string, from: string[] = [], isWritten = true): string[] | undefined {
    // Some services put an entry for the root itself in their archives.
    if (path === '/' && isWritten) return from;
    if (path.length > LONGEST_PATH || /^(?:[/\\]|[a-z]:)|\0/i.test(path)) return undefined;
    const parts = [...from];
    const steps = path.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
    if (steps.length > DEEPEST_PATH) return undefined;
    for (const step of steps) {
      if (isWritten && this.links.size > 0 && this.links.has(parts.join('/').toLowerCase())) return undefined;
      // Windows drops the spaces after a name.
      if (step.trimEnd() !== '..') parts.push(step);
      else if (parts.pop() === undefined) return undefined;
    }
    return parts;
  }
}

/** A name's bytes as text: UTF-8 where they are that, else as they stand. */
export function entryName(raw: string): string {
  const text = new TextDecoder().decode(Uint8Array.from(raw.slice(0, LONGEST_PATH), (byte) => byte.charCodeAt(0)));
  return text.includes('\ufffd') ? raw.slice(0, LONGEST_PATH) : text;
}
