import {
  CONTENT_TYPES,
  holds,
  MANIFEST,
  readPart,
  readZipPackage,
  type ZipPackage,
} from '../../formats/containers/zip-package.js';
import type { FileType } from '../../formats/file-type.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import type { Finding } from '../facts.js';
import type { Wants } from '../inspector.js';

const LONGEST_CONTENT_TYPES = 1024 * 1024;
const MACRO_PART = /vbaproject\.bin\n|\nxl\/macrosheets\//;
const MACRO_TYPE = /ms-office\.vbaproject|ms-excel\.(?:intl)?macrosheet/;
/** A module of a Basic library, as against the lists of libraries that every document may have. */
const OPEN_DOCUMENT_MACRO = /\n(?:basic\/[^\n/]{1,255}\/(?!script-l[bc]\.xml)|scripts\/[^\n/]{1,255}\/)[^\n]/;

/** Macros and passwords in the documents that are built on ZIP. */
export function* findInPackage(subject: Subject, wants: Wants, type: FileType): Parser<Finding[]> {
  if (type.category !== 'document') return [];
  const zip = yield* subject.shared(readZipPackage);
  const findings: Finding[] = [];
  if (wants.activeContent && (zip.mainType ? yield* hasOfficeMacros(zip) : OPEN_DOCUMENT_MACRO.test(zip.listing))) {
    findings.push({ kind: 'macro', detail: 'macros' });
  }
  const manifest = wants.encryption ? yield* readPart(zip.parts.get(MANIFEST)) : '';
  if (holds(zip, 'encrypted-package') || manifest.includes(':encryption-data')) {
    findings.push({ kind: 'encrypted', detail: 'encrypted parts' });
  }
  return findings;
}

/** Office goes by a part's content type, so a project under another name counts too. */
function* hasOfficeMacros({ listing, parts }: ZipPackage): Parser<boolean> {
  if (MACRO_PART.test(listing)) return true;
  const types = yield* readPart(parts.get(CONTENT_TYPES), LONGEST_CONTENT_TYPES);
  const plain = types
    .replaceAll('\0', '')
    .replace(/&#(x?[\da-f]+);/gi, (_reference, digits: string) => String.fromCharCode(Number(`0${digits}`)))
    .toLowerCase();
  const tags = plain.split('<').filter((tag) => MACRO_TYPE.test(tag));
  // Padding could push the entry out of sight, so a list too long to read counts as one that has it.
  if (types.length >= LONGEST_CONTENT_TYPES || tags.length > 16) return true;
  return tags.some((tag) => {
    // Some writers declare the type for an extension that no part has.
    const extension = /extension\s*=\s*["']([^"']*)/.exec(tag)?.[1];
    return extension === undefined || listing.includes(`.${extension}\n`);
  });
}
