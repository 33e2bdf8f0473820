import { typesCalled } from '../../detect/lookup.js';
import { aType } from '../../messages/english.js';
import { refusal } from '../../messages/refusal.js';
import type { Rule } from '../rule.js';
import type { TypeSelection, TypeSet } from '../type-set.js';

export const allowRule: Rule<'allow', TypeSelection, TypeSet | undefined> = {
  key: 'allow',
  typesNamed: (given) => given,
  compile: (_given, { allow }) => allow,
  admit({ detection: { type, container }, size, extension, name }, allow) {
    // An empty file has no type to judge; only `minSize` decides on it.
    if (size === 0 || allow.has(type)) return undefined;
    const details = { name, detected: type.mime, allowed: allow.labels };
    const phrases = { type: aType(container ?? type) };
    const meant = typesCalled(allow.tree, extension).filter((claimed) => allow.has(claimed));

    // Someone who sent broken JSON as a.json is not helped by hearing only that it is text.
    const syntax = type.mime === 'text/plain' && meant.find(({ parent }) => parent?.is(type));
    if (syntax) return refusal('TYPE_NOT_ALLOWED.syntax', { ...details, expected: syntax.label }, phrases);
    return refusal('TYPE_NOT_ALLOWED', details, phrases);
  },
};
