import type { Detector } from '../detect/detector.js';
import type { Issue, IssueCode } from '../errors/issue.js';
import type { FileType, TypeGroup } from '../formats/file-type.js';
import type { ColorSpace } from '../inspect/facts.js';
import type { Decoder, IntegrityLevel } from '../inspect/inspector.js';
import type { FileContent } from '../inspect/open-file.js';
import type { Size } from './size.js';
import type { VettedFile } from './vetted-file.js';

/** A type, a group, or a string: `'image/png'`, `'image/*'`, `'.pdf'`, `'Images'`, `'zip.family'`. */
export type TypeSelector = FileType | TypeGroup | string;

/** One selector or several. */
export type TypeSelection = TypeSelector | readonly TypeSelector[];

/** What to do about something that was found. */
export type Policy = 'accept' | 'refuse';

/** Limits on an image as it is displayed. They do not apply to other files, or to SVG, which has no pixels. */
export interface ImageRules {
  readonly minWidth?: number;
  readonly maxWidth?: number;
  readonly minHeight?: number;
  readonly maxHeight?: number;
  /** Width times height. Default 268,402,689. */
  readonly maxPixels?: number;
  /** Width over height, as a number or as `'16:9'`. */
  readonly aspectRatio?: number | string;
  /** How far the ratio may be off, as a share of it. Default 0.01. */
  readonly aspectTolerance?: number;
  readonly maxFrames?: number;
  /** The colour spaces that pass. */
  readonly colorSpaces?: readonly ColorSpace[];
}

/** Limits on a ZIP and its children, a tar or a gzip. */
export interface ArchiveRules {
  /** Default 100,000. */
  readonly maxEntries?: number;
  /** Default 4 GB. */
  readonly maxUnpackedSize?: Size;
  /** Unpacked size over packed size. Default 500, for archives that unpack to more than 32 MB. */
  readonly maxRatio?: number;
  /** Paths and link targets that leave the folder. Default `'refuse'`. */
  readonly unsafePaths?: Policy;
  /** Links that stay inside the folder. Default `'accept'`. */
  readonly links?: Policy;
  /** The types that the entries of a plain ZIP may be. */
  readonly allow?: TypeSelection;
}

/** Nothing or `true` passes the file. `false`, a message or an issue refuses it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a check that passes need not return anything.
export type CheckResult = void | boolean | string | { message: string; code?: string; status?: number };

/** A check of your own. It runs once every other rule has passed; if it throws, so does `validate`. */
export type Check = (file: VettedFile, content: FileContent) => CheckResult | Promise<CheckResult>;

/** Your own wording by code. In a string, `{name}` and the other fields of the issue are filled in. */
export type Messages = { readonly [Code in IssueCode]?: string | ((issue: Issue) => string) };

/**
 * What a field allows.
 * @example
 * const avatar: Rules = { allow: [Jpeg, Png], maxSize: '5MB', image: { maxWidth: 4000 } };
 */
export interface Rules {
  /** Each admits its harmless variants too. Naming any turns on the default checks. */
  readonly allow?: TypeSelection;
  /** Each stands for its whole family. Wins over `allow`. */
  readonly forbid?: TypeSelection;
  readonly maxSize?: Size;
  /** Default: 1 byte with `allow`. */
  readonly minSize?: Size;
  /** When the name's extension does not fit the content: correct `safeName` (the default), refuse, or do nothing. */
  readonly extension?: 'fix' | 'match' | 'ignore';
  /** Default: `'structure'` with `allow`, else `'none'`. */
  readonly integrity?: IntegrityLevel;
  /** A real decode as well, such as `sharpDecoder()`. */
  readonly decoder?: Decoder;
  readonly image?: ImageRules;
  readonly archive?: ArchiveRules;
  /** Scripts in SVG and macros in Office files. Default: `'refuse'` with `allow`. */
  readonly activeContent?: Policy;
  /** Password protection. Default `'accept'`. */
  readonly encrypted?: Policy;
  /** Bytes after the file's end. Default with `allow`: refuse an archive or a program there, and accept the rest. */
  readonly trailingData?: Policy | 'refuse-payload';
  readonly checks?: readonly Check[];
  readonly messages?: Messages;
  /** For types added or removed. A custom type named in a rule needs none. */
  readonly detector?: Detector;
}

export const RULE_KEYS: readonly (keyof Rules)[] = [
  'allow',
  'forbid',
  'maxSize',
  'minSize',
  'extension',
  'integrity',
  'decoder',
  'image',
  'archive',
  'activeContent',
  'encrypted',
  'trailingData',
  'checks',
  'messages',
  'detector',
];

export const POLICIES: readonly Policy[] = ['accept', 'refuse'];

/**
 * Lays rules over others. A later rule replaces an earlier one, except that `forbid` and `checks` add up, and
 * `image`, `archive` and `messages` merge by key.
 * @example
 * mergeRules(siteWide, { maxSize: '1MB' });
 */
export function mergeRules(...layers: readonly (Rules | undefined)[]): Rules {
  const merged: Record<string, unknown> = {};
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (value === undefined) continue;
    const earlier = Object.hasOwn(merged, key) ? merged[key] : undefined;
    let next = value;
    if (earlier && (key === 'forbid' || key === 'checks')) next = [earlier, value].flat();
    else if (earlier && (key === 'image' || key === 'archive' || key === 'messages')) next = { ...earlier, ...value };
    // Defined, not assigned, so that a "__proto__" key from JSON stays a key and is reported as unknown.
    Object.defineProperty(merged, key, { value: next, enumerable: true, writable: true, configurable: true });
  }
  return merged;
}
