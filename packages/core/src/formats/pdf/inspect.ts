import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Facts, type Finding, type Integrity, isDamaged, NOT_ASKED, unchecked } from '../facts.js';
import { needsWalk, type Wants } from '../inspector.js';
import { readContents } from './contents.js';
import { checkObjects } from './deep.js';
import { LazyDocument } from './reader/document.js';
import { PdfFile } from './reader/file.js';
import { attempt, PdfFault } from './reader/values.js';
import { findStartXref } from './reader/xref-sections.js';
import { checkStructure, type Structure } from './structure.js';

export function* inspectPdf(subject: Subject, wants: Wants): Parser<Facts> {
  const file = new PdfFile(subject);
  const found = yield* attempt(findStartXref(file));
  const startXref = found instanceof PdfFault ? undefined : found;
  const lazy = new LazyDocument(file, startXref);

  const isDeep = wants.integrity === 'deep';
  const isWalked = needsWalk(wants) || wants.encryption;
  const walked = isWalked ? yield* attempt(checkStructure(file, startXref, lazy, isDeep)) : { integrity: NOT_ASKED };
  const structure: Structure =
    walked instanceof PdfFault ? { integrity: corrupt(walked.message, file.header) } : walked;
  const pdf = wants.pdf ? yield* readContents(file, yield* lazy.open(), wants) : undefined;
  let { integrity } = structure;
  if (isDeep && !isDamaged(integrity)) {
    const document = yield* lazy.open();
    const checked = document instanceof PdfFault ? document : yield* attempt(checkObjects(document, structure, wants));
    integrity = checked instanceof PdfFault ? verdictOn(checked, file) : checked;
  }
  const findings = wants.encryption && structure.isEncrypted ? [yield* encryptionOf(lazy)] : [];
  return { integrity, pdf, findings, end: structure.end };
}

function* encryptionOf(lazy: LazyDocument): Parser<Finding> {
  const finding = { kind: 'encrypted', detail: 'a password' } as const;
  const document = yield* lazy.open();
  return document instanceof PdfFault || !document.catalog ? finding : { ...finding, opensWithoutPassword: true };
}

const verdictOn = ({ kind, message }: PdfFault, { header }: PdfFile): Integrity =>
  kind === 'unsupported' ? unchecked(message) : corrupt(message, header);
