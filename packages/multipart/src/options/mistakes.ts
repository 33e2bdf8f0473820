// Mistakes in a route that would switch its checks off. Working programs may make them, so each is a warning.
import { warn } from '@filevet/core/internal';
import { FIELD_KEYS } from './settings.js';

/** What tells a file type, and a group of types. */
const TYPE_KEYS = ['mime', 'includes'];

const isDeferred = (value: unknown): boolean => typeof value === 'function' || value instanceof Promise;
const isRules = (value: unknown): boolean =>
  typeof value === 'object' && [...FIELD_KEYS, ...TYPE_KEYS].some((key) => key in Object(value));
const holdsRules = (value: unknown): boolean => [value].flat().some((one) => isDeferred(one) || isRules(one));

/** `stray` are the arguments beyond those that a method takes. multer's users often pass a name or a count there. */
export function warnOfIgnoredRules(signature: string, options: unknown, stray: readonly unknown[]): void {
  if (!isDeferred(options) && !stray.some(holdsRules)) return;
  warn(
    'FILEVET_RULES_IGNORED',
    `${signature} was given rules in a place or a form that it does not read, so they check nothing. ` +
      'Give them to upload({ allow }), or a function that returns them to upload({ rules }).',
  );
}

/** For the arguments of `upload` itself. Options that are a function throw, as they are no object. */
export function warnOfIgnoredOptions(options: unknown, stray: readonly unknown[]): void {
  warnOfIgnoredRules('upload(options)', options instanceof Promise ? options : undefined, stray);
}

export function warnOfMissingRules(cause: string): void {
  warn('FILEVET_UNDEFINED_RULES', `${cause}, and no other rule limits the types. If no rules are meant, give {}.`);
}
