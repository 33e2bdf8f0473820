// [MS-DOC] 2.5.2, whose flags have been the same since Word 1.
import { u16le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';

const FLAGS = 10;
const TEMPLATE = 0x0001;
const ENCRYPTED = 0x0100;

export function* readWordFlags(): Parser<{ isTemplate: boolean; isEncrypted: boolean }> {
  const flags = u16le(yield { offset: FLAGS, length: 2 }, 0);
  return { isTemplate: (flags & TEMPLATE) !== 0, isEncrypted: (flags & ENCRYPTED) !== 0 };
}
