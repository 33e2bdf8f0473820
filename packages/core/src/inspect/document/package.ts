import { holds, MANIFEST, readZipPackage } from '../../formats/containers/zip-package.js';
import type { FileType } from '../../formats/file-type.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import type { Finding } from '../facts.js';
import type { Wants } from '../inspector.js';
import { MACROS, UNSEEN_MACROS } from './findings.js';
import { findOpenXmlMacros } from './open-xml.js';
import { listParts, type Parts, readXmlPart } from './parts.js';

/** A module of a Basic library, as against the lists of libraries and modules that every document may have. */
const OPEN_DOCUMENT_MACRO = /^(?:basic\/[^/]+\/(?!script-lb\.xml$)|scripts\/[^/]+\/)./s;
const LONGEST_MANIFEST = 16 * 1024 * 1024;
const ENCRYPTED_PARTS: Finding = { kind: 'encrypted', detail: 'encrypted parts' };

/** Macros and passwords in the documents that are built on ZIP. */
export function* findInPackage(subject: Subject, wants: Wants, type: FileType): Parser<Finding[]> {
  if (type.category !== 'document' || !(wants.activeContent || wants.encryption)) return [];
  const zip = yield* subject.shared(readZipPackage);
  const findings: Finding[] = [];
  // Programs choose by different parts what to open a package as, so one that has both is read as both.
  const isOpenDocument = type.mime.includes('opendocument') || zip.parts.has(MANIFEST);
  const mayHaveMacros = wants.activeContent && (isOpenDocument || zip.mainType !== '');
  if (mayHaveMacros) {
    const parts = yield* listParts(subject);
    const macros = parts ? yield* findMacros(parts, isOpenDocument, zip.mainType !== '') : UNSEEN_MACROS;
    if (macros) findings.push(macros);
  }
  const manifest = wants.encryption ? zip.parts.get(MANIFEST) : undefined;
  // A manifest that cannot be read to its end may say anything there.
  const text = manifest ? yield* readXmlPart(manifest, LONGEST_MANIFEST) : '';
  if (holds(zip, 'encrypted-package') || text === undefined || text.includes('encryption-data')) {
    findings.push(ENCRYPTED_PARTS);
  }
  return findings;
}

function* findMacros(parts: Parts, isOpenDocument: boolean, isOpenXml: boolean): Parser<Finding | undefined> {
  if (isOpenDocument) for (const name of parts.keys()) if (OPEN_DOCUMENT_MACRO.test(name)) return MACROS;
  return isOpenXml ? yield* findOpenXmlMacros(parts) : undefined;
}
