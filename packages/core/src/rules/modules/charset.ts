import { shown } from '../../errors/options.js';
import type { Charset } from '../../formats/file-type.js';
import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';

/** An encoding that text may be in. `'utf-16'` and `'utf-32'` stand for either order of bytes. */
export type CharsetName = Charset | 'ascii' | 'utf-16' | 'utf-32';

const NAMES: readonly CharsetName[] = [
  'ascii',
  'utf-8',
  'utf-16',
  'utf-16le',
  'utf-16be',
  'utf-32',
  'utf-32le',
  'utf-32be',
  'unknown-8bit',
];

/** How a message names an encoding. Windows calls its code pages ANSI, in any language. */
const labelOf = (name: CharsetName): string => (name === 'unknown-8bit' ? 'ANSI' : name.toUpperCase());

export const charsetRule: Rule<'charset', CharsetName | readonly CharsetName[], CharsetName[] | undefined> = {
  key: 'charset',
  compile(given) {
    if (given === undefined) return undefined;
    const names = [given].flat().map(nameOf);
    if (names.length === 0) throw new TypeError('charset is empty, so no text could pass.');
    return names;
  },
  wants: () => ({ text: true }),
  judge({ charset, text }, names, name) {
    if (!charset || !text) return undefined;
    const isCodePage = charset === 'unknown-8bit';
    const isNamed = names.some((wanted) => charset.startsWith(wanted));
    if (isNamed && (isCodePage || !text.invalid)) return undefined;
    if (text.isAscii && names.some((wanted) => !/^utf-(?:16|32)/.test(wanted))) return undefined;

    const details = { name, found: labelOf(charset), allowed: names.map(labelOf) };
    const brokenAs = isCodePage ? 'utf-8' : charset;
    return text.invalid && names.some((wanted) => brokenAs.startsWith(wanted))
      ? refusal('TEXT_CHARSET.invalid', { ...details, expected: labelOf(brokenAs), ...text.invalid })
      : refusal('TEXT_CHARSET', { ...details, offset: 0 });
  },
};

function nameOf(given: unknown): CharsetName {
  const spelling = (text: string): string => text.toLowerCase().replaceAll('-', '');
  const name = typeof given === 'string' && NAMES.find((known) => spelling(known) === spelling(given));
  if (name) return name;
  throw new TypeError(
    `charset is one or more of ${NAMES.map((known) => `'${known}'`).join(', ')}, not ${shown(given)}. ` +
      "Bytes do not name their code page: 'unknown-8bit' stands for any.",
  );
}
