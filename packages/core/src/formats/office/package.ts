import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import type { Finding } from '../facts.js';
import type { FileType } from '../file-type.js';
import type { Wants } from '../inspector.js';
import { MANIFEST } from '../zip/package.js';
import { MACROS, UNSEEN_MACROS } from './findings.js';
import { findOpenXmlMacros } from './open-xml.js';
import { eachStretch, listParts, type Parts } from './parts.js';

/** A module of a Basic library, as against the lists of libraries and modules that every document may have. */
const OPEN_DOCUMENT_MACRO = /^(?:basic\/[^/]+\/(?!script-lb\.xml$)|scripts\/[^/]+\/)./s;
const ENCRYPTED_PARTS: Finding = { kind: 'encrypted', detail: 'encrypted parts' };

/** Macros and passwords in the documents that are built on ZIP. */
export function* findInPackage(subject: Subject, wants: Wants, type: FileType): Parser<Finding[]> {
  if (type.category !== 'document' || !(wants.activeContent || wants.encryption)) return [];
  const parts = yield* listParts(subject);
  const findings: Finding[] = [];
  const macros =
    wants.activeContent && (parts ? yield* findMacros(parts, type.mime.includes('opendocument')) : UNSEEN_MACROS);
  if (macros) findings.push(macros);
  if (wants.encryption && (!parts || (yield* isEncrypted(parts)))) findings.push(ENCRYPTED_PARTS);
  return findings;
}

/** Programs choose by different parts what to open a package as, so one that could be either is read as both. */
export function* findMacros(parts: Parts, isOpenDocument: boolean): Parser<Finding | undefined> {
  if (isOpenDocument || parts.has(MANIFEST)) {
    for (const name of parts.keys()) if (OPEN_DOCUMENT_MACRO.test(name)) return MACROS;
  }
  return yield* findOpenXmlMacros(parts);
}

/** A manifest that cannot be read to its end, or has a twin, may say anything. */
function* isEncrypted(parts: Parts): Parser<boolean> {
  if (parts.has('encrypted-package')) return true;
  const [manifest, twin] = parts.get(MANIFEST) ?? [];
  if (!manifest) return false;
  return twin !== undefined || !(yield* eachStretch(manifest, (text) => !text.includes('encryption-data')));
}
