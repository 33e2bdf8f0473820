import type { Finding } from '../facts.js';

export const MACROS: Finding = { kind: 'macro', detail: 'macros' };

/** For a document that could not be read far enough to show that it has none. */
export const UNSEEN_MACROS: Finding = { kind: 'macro', detail: 'parts that cannot be checked for macros' };

const PASSWORD: Finding = { kind: 'encrypted', detail: 'a password' };

export function findingsOf(macros: Finding | undefined, isEncrypted: boolean): Finding[] {
  return [...(macros ? [macros] : []), ...(isEncrypted ? [PASSWORD] : [])];
}
