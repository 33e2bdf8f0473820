// Office files from before the compound file, which are one stream and nothing else.
import { u32le } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { type Facts, INTACT, NOT_ASKED, truncated } from '../facts.js';
import type { Wants } from '../inspector.js';
import { findingsOf, MACROS, PASSWORD, UNSEEN_MACROS } from './findings.js';
import { readWordFlags } from './word.js';
import { scanWorkbook } from './workbook.js';

export function* inspectBareWorkbook({ size }: Subject, wants: Wants): Parser<Facts> {
  const { hasMacros, encryption, end } = yield* scanWorkbook('all');
  const findings = findingsOf(hasMacros ? MACROS : undefined, encryption);
  if (end === undefined) return { integrity: truncated('it ends inside a sheet', size), findings };
  return { integrity: wants.integrity === 'none' ? NOT_ASKED : INTACT, findings, end };
}

/** Where the header of Word 1 and 2 says that the text, and all that was written, end. */
const TEXT_END = 28;
const FILE_END = 32;

export function* inspectEarlyWord({ head, size }: Subject, wants: Wants): Parser<Facts> {
  const { isTemplate, isEncrypted } = yield* readWordFlags();
  // WordBasic lives only in templates, under any name.
  const findings = findingsOf(isTemplate ? UNSEEN_MACROS : undefined, isEncrypted ? PASSWORD : undefined);
  const end = Math.max(u32le(head, TEXT_END), u32le(head, FILE_END), FILE_END + 4);
  if (end > size) return { integrity: truncated('it is shorter than it states', size), findings };
  return { integrity: wants.integrity === 'none' ? NOT_ASKED : INTACT, findings, end };
}
