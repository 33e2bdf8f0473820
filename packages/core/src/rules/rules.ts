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
 * The rules that a file must pass, such as its type and size.
 * @example
 * const avatar: Rules = { allow: [Jpeg, Png], maxSize: '5MB', image: { maxWidth: 4000 } };
 */
export interface Rules {
  /**
   * The allowed file types, including their harmless variants. Setting this turns on the default checks. Without it,
   * filevet detects the type but does not run those checks.
   */
  readonly allow?: TypeSelection;
  /** The file types to refuse, including every type that is built on them. This overrides `allow`. */
  readonly forbid?: TypeSelection;
  /** The maximum file size, in bytes or as text such as `'5MB'`. */
  readonly maxSize?: Size;
  /** The minimum file size, in bytes or as text such as `'1KB'`. Default: 1 byte if `allow` is set. */
  readonly minSize?: Size;
  /**
   * What to do if the extension does not match the content. `'fix'` (the default) corrects it in `safeName`, `'match'`
   * refuses the file, and `'ignore'` does nothing.
   */
  readonly extension?: 'fix' | 'match' | 'ignore';
  /** How closely to check for a corrupt or truncated file. Default: `'structure'` if `allow` is set, else `'none'`. */
  readonly integrity?: IntegrityLevel;
  /** Also checks the file by decoding it, for example with `sharpDecoder()`. */
  readonly decoder?: Decoder;
  /** Limits on images, such as width, height and aspect ratio. */
  readonly image?: ImageRules;
  /** Limits on audio and video, such as duration, resolution and codecs. */
  readonly media?: MediaRules;
  /** Limits on PDFs, such as the number of pages. */
  readonly pdf?: PdfRules;
  /** The required columns and the row limits of a CSV file or a spreadsheet. */
  readonly table?: TableRules;
  /** Limits on archives, which protect against zip bombs and path traversal. */
  readonly archive?: ArchiveRules;
  /** The allowed encodings of a text file. The whole file is checked. ASCII counts as UTF-8. */
  readonly charset?: CharsetName | readonly CharsetName[];
  /**
   * What to do about scripts and macros. `'refuse'` (the default if `allow` is set) refuses scripts in SVG and macros
   * in Office files. A list refuses those and also the kinds that it names. `'strict'` refuses every kind, and also
   * scripts and attachments in a PDF.
   */
  readonly activeContent?: Policy | 'strict' | readonly ActiveContentKind[];
  /**
   * What to do with encrypted files. `'refuse-password'` refuses only those that need a password to open. Default
   * `'accept'`.
   */
  readonly encrypted?: Policy | 'refuse-password';
  /**
   * What to do with extra bytes after the end of the file. If `allow` is set, the default refuses an archive or a
   * program there, and accepts other data.
   */
  readonly trailingData?: Policy | 'refuse-payload';
  /**
   * Different rules for some types. The first entry whose `type` matches the file overrides the other rules, as in
   * `mergeRules`.
   */
  readonly byType?: readonly TypeRules[];
  /** Your own checks. They run after every other rule has passed. */
  readonly checks?: readonly Check[];
  /** Your own error messages, by error code. */
  readonly messages?: Messages;
  /** A detector with types added or removed. You do not need one for a custom type that a rule names. */
  readonly detector?: Detector;
}

/**
 * Rules for some types only.
 * @example
 * const clips: TypeRules = { type: Video, maxSize: '200MB' };
 */
export interface TypeRules extends Omit<Rules, 'byType' | 'detector'> {
  /** The types that these rules apply to, written as in `allow`. Naming a type here does not allow it. */
  readonly type: TypeSelection;
}

export const RULE_KEYS: readonly (keyof Rules)[] = /* @__PURE__ */ (() => [
  ...RULES.map(({ key }) => key),
  'byType',
  'detector',
])();

/**
 * Merges sets of rules. A later rule overrides an earlier one. `forbid` and `checks` are added together, and `image`,
 * `media`, `pdf`, `table`, `archive` and `messages` are merged key by key.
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
