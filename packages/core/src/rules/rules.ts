import type { Detector } from '../detect/detector.js';
import type { ActiveContentKind } from '../formats/facts.js';
import type { Decoder, IntegrityLevel } from '../formats/inspector.js';
import type { Messages } from '../messages/refusal.js';
import { assertRulesObject, warnOfUndefinedTypes } from './mistakes.js';
import type { ArchiveRules } from './modules/archive.js';
import type { CharsetName } from './modules/charset.js';
import type { Check } from './modules/checks.js';
import type { ImageRules } from './modules/image.js';
import { RULES } from './modules/index.js';
import type { MediaRules } from './modules/media.js';
import type { PdfRules } from './modules/pdf.js';
import type { TableRules } from './modules/table.js';
import type { Policy } from './rule.js';
import type { Size } from './size.js';
import type { TypeSelection } from './type-set.js';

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
  readonly media?: MediaRules;
  readonly pdf?: PdfRules;
  readonly table?: TableRules;
  readonly archive?: ArchiveRules;
  /** The encodings that a text file may be in, judged on all of it. ASCII passes as UTF-8. */
  readonly charset?: CharsetName | readonly CharsetName[];
  /**
   * `'refuse'`, the default with `allow`, refuses scripts in SVG and macros in Office files. A list refuses those and
   * the kinds that it names. `'strict'` refuses every kind, and scripts and attachments in a PDF.
   */
  readonly activeContent?: Policy | 'strict' | readonly ActiveContentKind[];
  /** Encrypted files. `'refuse-password'` refuses only those that need a password to open. Default `'accept'`. */
  readonly encrypted?: Policy | 'refuse-password';
  /** Bytes after the file's end. Default with `allow`: refuse an archive or a program there, and accept the rest. */
  readonly trailingData?: Policy | 'refuse-payload';
  /** The first entry whose `type` admits the file is laid over the other rules, as `mergeRules` does it. */
  readonly byType?: readonly TypeRules[];
  readonly checks?: readonly Check[];
  readonly messages?: Messages;
  /** For types added or removed. A custom type named in a rule needs none. */
  readonly detector?: Detector;
}

/**
 * Rules for some types only.
 * @example
 * const clips: TypeRules = { type: Video, maxSize: '200MB' };
 */
export interface TypeRules extends Omit<Rules, 'byType' | 'detector'> {
  /** As in `allow`. It chooses the files, and does not admit them. */
  readonly type: TypeSelection;
}

export const RULE_KEYS: readonly (keyof Rules)[] = /* @__PURE__ */ (() => [
  ...RULES.map(({ key }) => key),
  'byType',
  'detector',
])();

/**
 * Lays rules over others. A later rule replaces an earlier one, except that `forbid` and `checks` add up, and
 * `image`, `media`, `pdf`, `table`, `archive` and `messages` merge by key.
 * @example
 * mergeRules(siteWide, { maxSize: '1MB' });
 */
export function mergeRules(...layers: readonly (Rules | undefined)[]): Rules {
  for (const layer of layers) {
    assertRulesObject(layer);
    if (layer && typeof layer === 'object') warnOfUndefinedTypes(layer);
  }
  const merged: Record<string, unknown> = {};
  for (const [key, value] of layers.flatMap((layer) => Object.entries(layer ?? {}))) {
    if (value === undefined) continue;
    const earlier = Object.hasOwn(merged, key) ? merged[key] : undefined;
    const merge = earlier && RULES.find((rule) => rule.key === key)?.merge;
    let next = value;
    if (merge === 'add') next = [earlier, value].flat();
    else if (merge === 'by-key') next = { ...(earlier as object), ...value };
    // Defined, not assigned, so that a "__proto__" key from JSON stays a key and is reported as unknown.
    Object.defineProperty(merged, key, { value: next, enumerable: true, writable: true, configurable: true });
  }
  return merged;
}
