// https://pubs.opengroup.org/onlinepubs/9699919799/utilities/pax.html, and GNU tar's manual for its own kinds.
// Extractors differ on which of an entry's names and sizes counts, so all of them are kept.
import { hasText, latin1 } from '../../io/bytes.js';
import type { ArchiveSummary } from '../archive/summary.js';
import { tarNumber } from './reader.js';

/** The offset and length of each field of a header. */
const NAME = [0, 100] as const;
const SIZE = [124, 12] as const;
const LINK_NAME = [157, 100] as const;
const PREFIX = [345, 155] as const;
const SPARSE_SIZE = [483, 12] as const;
const [KIND_AT, MAGIC_AT] = [156, 257];

export const KIND = {
  old: '\0',
  hardLink: '1',
  symbolicLink: '2',
  folder: '5',
  listing: 'D',
  sparse: 'S',
  global: 'g',
} as const;
/** Links, devices, folders and pipes. */
const KINDS_WITHOUT_DATA = '123456';
const GNU_KEYWORDS: Record<string, string> = { L: 'path', N: 'path', K: 'linkpath' };
const PAX_KINDS = 'xXg';

/** Octal digits, or the binary form of a size that a file can have. */
const PLAIN_SIZE = /^(?: *[0-7]+(?:[ \0]|$)|[ \0]+$|\x80\0{4})/;
/** From here on a size does not fit its field, so only a pax record can state it. */
const PAX_ONLY_SIZE = 8 ** 11;
const MAX_VALUES = 4;

const PAX_KEYWORD = /^(?:path|linkpath|size|GNU\.sparse\.(?:name|size|realsize))$/;
const PAX_RECORD_START = /^(\d{1,20}) ([^=]*)=/;
/** Some extractors split records at line feeds, and so find them inside another's value. */
const PAX_LINE = /\n\d{1,20} (path|linkpath|size)=([^\n]*)/g;

export const kindOf = (header: Uint8Array): string => String.fromCharCode(header[KIND_AT]);
export const statedSize = (header: Uint8Array): number => tarNumber(header, ...SIZE);
export const hasPlainSize = (header: Uint8Array): boolean =>
  PLAIN_SIZE.test(latin1(header, SIZE[0], SIZE[0] + SIZE[1]));
export const isExtension = (kind: string): boolean => PAX_KINDS.includes(kind) || kind in GNU_KEYWORDS;

const untilNul = (text: string): string => text.split('\0', 1)[0];
const textOf = (header: Uint8Array, [at, length]: readonly [number, number]): string =>
  untilNul(latin1(header, at, at + length));

/** What pax and GNU headers say of entries, by pax keyword. The last value is the one that the standard picks. */
export class Overrides {
  private readonly values = new Map<string, string[]>();

  get isEmpty(): boolean {
    return this.values.size === 0;
  }

  /** Writers state each thing once, and every name is checked against every target. */
  get areTooMany(): boolean {
    return [...this.values.values()].some((values) => values.length > MAX_VALUES);
  }

  get names(): string[] {
    return [...this.of('GNU.sparse.name'), ...this.of('path')];
  }

  of(keyword: string): string[] {
    return this.values.get(keyword) ?? [];
  }

  read(kind: string, text: string): void {
    if (kind in GNU_KEYWORDS) {
      this.add(GNU_KEYWORDS[kind], untilNul(text));
      return;
    }
    for (const [, keyword, value] of text.matchAll(PAX_LINE)) this.add(keyword, value);
    // Each record is "length keyword=value\n", where the length counts the whole record.
    for (let at = 0; at < text.length; ) {
      const [start, length, keyword] = PAX_RECORD_START.exec(text.slice(at, at + 300)) ?? [];
      if (!start || Number(length) <= start.length) return;
      if (PAX_KEYWORD.test(keyword)) this.add(keyword, text.slice(at + start.length, at + Number(length) - 1));
      at += Number(length);
    }
  }

  private add(keyword: string, value: string): void {
    const others = this.of(keyword).filter((other) => other !== value);
    if (value !== '') this.values.set(keyword, [...others.slice(-MAX_VALUES), value]);
  }
}

/** How much data follows a header, and whether all extractors agree on that. */
export function dataSizeOf(header: Uint8Array, own: Overrides, global: Overrides): { size: number; isSure: boolean } {
  const [kind, stated] = [kindOf(header), statedSize(header)];
  const names = own.of('path').length > 0 ? own.of('path') : [textOf(header, NAME)];
  const isNamedAsFolder = kind !== KIND.listing && names.some((name) => name.endsWith('/'));
  const hasNoData = KINDS_WITHOUT_DATA.includes(kind) || (kind === KIND.old && isNamedAsFolder);
  const size = hasNoData ? 0 : Number(own.of('size').at(-1) ?? stated);
  const isHeaderIgnored = kind === KIND.folder || size >= PAX_ONLY_SIZE;
  const agree = [...own.of('size'), ...global.of('size')].every((other) => other === String(size));
  return { size, isSure: agree && (isHeaderIgnored || stated === size) && !(isNamedAsFolder && size > 0) };
}

export function describeEntry(header: Uint8Array, own: Overrides): { name: string; hasMap: boolean } {
  return { name: own.names.at(-1) ?? textOf(header, NAME), hasMap: own.of('GNU.sparse.realsize').length > 0 };
}

export function countEntry(
  header: Uint8Array,
  size: number,
  own: Overrides,
  global: Overrides,
  summary: ArchiveSummary,
): void {
  const kind = kindOf(header);
  const sparseSizes = [own, global]
    .flatMap((each) => [...each.of('GNU.sparse.realsize'), ...each.of('GNU.sparse.size')])
    .map(Number);
  if (kind === KIND.sparse) sparseSizes.push(tarNumber(header, ...SPARSE_SIZE));
  summary.entries++;
  summary.unpackedSize += Math.max(...[size, ...sparseSizes].map((one) => one || 0));

  const [name, prefix] = [textOf(header, NAME), textOf(header, PREFIX)];
  const joined = prefix ? `${prefix}/${name}` : name;
  // GNU keeps times where POSIX has the prefix, but Python reads a prefix there all the same.
  const inHeader = hasText(header, MAGIC_AT, 'ustar\0') ? [joined] : [...new Set([name, joined])];
  const longNames = own.names;
  for (const path of [...longNames, ...inHeader]) summary.addPath(path);
  if (kind !== KIND.hardLink && kind !== KIND.symbolicLink) return;

  // A long name is cut short in the header, and a sound target may climb out of what is left of it.
  const isCut = longNames.some((path) => path.length >= NAME[1]);
  const paths = [...longNames, ...(isCut ? [] : inHeader)];
  // No writer gives all its links one name or one target, so under a global one a link may lead anywhere.
  const isOverridden = global.names.length > 0 || global.of('linkpath').length > 0;
  const targets = isOverridden ? [undefined] : [textOf(header, LINK_NAME), ...own.of('linkpath')];
  for (const path of paths) for (const target of targets) summary.addLink(path, target, kind === KIND.symbolicLink);
}
