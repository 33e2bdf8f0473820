import { typesCalled } from '../../detect/lookup.js';
import type { FileType } from '../../formats/file-type.js';
import { programExportedFor, readAlike } from '../../formats/passes-for.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';
import type { TypeSelection, TypeSet } from '../type-set.js';

/** Whether a refused type is SVG, which a reader would take to be among the "images" that are allowed. */
export const isSvgAmongImages = ({ mime }: FileType, allow: TypeSet): boolean =>
  mime === 'image/svg+xml' && allow.labels.includes('images');

export const allowRule: Rule<'allow', TypeSelection, TypeSet | undefined> = {
  key: 'allow',
  typesNamed: (given) => given,
  compile: (_given, { allow }) => allow,
  admit({ detection, size, extension, name }, allow) {
    const { type, container } = detection;
    // An empty file has no type to judge; only `minSize` decides on it.
    if (size === 0 || allow.has(type)) return undefined;
    const details = { name, detected: type.mime, allowed: allow.labels };
    const phrases = { type: aType(container ?? type) };
    if (isSvgAmongImages(type, allow)) return refusal('TYPE_NOT_ALLOWED.svg', details, phrases);
    const meant = typesCalled(allow.tree, extension).filter((claimed) => allow.has(claimed));

    // Someone who sent broken JSON as a.json is not helped by hearing only that it is text.
    const syntax = type.mime === 'text/plain' && meant.find(({ parent }) => parent?.is(type));
    if (syntax) return refusal('TYPE_NOT_ALLOWED.syntax', { ...details, expected: syntax.label }, phrases);
    // Where the bytes are encrypted, that is the difference to tell of.
    const alike = container
      ? undefined
      : [...meant, ...allow.tree.listed].find((other) => readAlike(type, other) && allow.has(other));
    if (alike)
      return refusal('TYPE_NOT_ALLOWED.similar', { ...details, found: type.ext, expected: alike.ext }, phrases);
    const program = meant.length > 0 && programExportedFor(type, detection.charset, extension);
    if (!program) return refusal('TYPE_NOT_ALLOWED', details, phrases);
    return refusal(
      'TYPE_NOT_ALLOWED.export',
      { ...details, expected: program },
      { ...phrases, meant: aType(meant[0]) },
    );
  },
};
