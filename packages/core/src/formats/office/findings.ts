import type { Finding } from '../facts.js';

export const MACROS: Finding = { kind: 'macro', detail: 'macros' };

/** For a document that could not be read far enough to show that it has none. */
export const UNSEEN_MACROS: Finding = { kind: 'macro', detail: 'parts that cannot be checked for macros' };

export const PASSWORD: Finding = { kind: 'encrypted', detail: 'a password' };

export const BUILT_IN_PASSWORD: Finding = {
  kind: 'encrypted',
  detail: 'a built-in password',
  opensWithoutPassword: true,
};

export function findingsOf(...found: (Finding | undefined)[]): Finding[] {
  return found.filter((finding) => finding !== undefined);
}
