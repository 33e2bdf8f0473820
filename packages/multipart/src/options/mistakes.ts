// Mistakes in a route that would switch its checks off. Working programs may make them, so each is a warning.
import { warn } from '@filevet/core/internal';
import { FIELD_KEYS } from './settings.js';

const isDeferred = (value: unknown): boolean => typeof value === 'function' || value instanceof Promise;
const holdsRules = (value: unknown): boolean =>
  [value]
    .flat()
    .some((one) => isDeferred(one) || (typeof one === 'object' && FIELD_KEYS.some((key) => key in Object(one))));

/** `stray` are the arguments beyond those that a method takes. multer's users often pass a name or a count there. */
export function warnOfIgnoredRules(signature: string, options: unknown, stray: readonly unknown[]): void {
  if (!isDeferred(options) && !stray.some(holdsRules)) return;
  warn(
    'FILEVET_RULES_IGNORED',
    `${signature} was given rules in a place or a form that it does not read, so they check nothing. ` +
      'Give them to upload({ allow }), or a function that returns them to upload({ rules }).',
  );
}

export function warnOfMissingRules(cause: string): void {
  warn('FILEVET_UNDEFINED_RULES', `${cause}, and no other rule limits the types. If no rules are meant, give {}.`);
}
