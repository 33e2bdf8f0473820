// Office Open XML and OpenDocument. Programs choose by different parts what to open a package as, so each part is
// cleaned as what it is, whatever the package is.
import { ITEM_SIZE, tooComplex } from '../../io/budget.js';
import { BudgetedMap } from '../../io/collections.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { INTACT, type Integrity, truncated } from '../facts.js';
import { type Copy, type Keep, UNSUPPORTED } from '../rewriter.js';
import type { LocatedEntry } from '../zip/entry-data.js';
import { findData } from '../zip/local-headers.js';
import { CONTENT_TYPES, MANIFEST } from '../zip/package.js';
import { readZipDirectory } from '../zip/reader.js';
import { ZipWriter } from '../zip/writer.js';
import { listParts, type Parts } from './parts.js';
import { cannotClean, Uncleanable } from './strip-embedded.js';
import { Authors } from './strip-neutral.js';
import { isDroppedFromOpenDocument, openDocumentRule } from './strip-open-document.js';
import { openXmlRule } from './strip-open-xml.js';
import { cleanPart, type PartCleaning } from './strip-part.js';
import { findDroppedParts } from './strip-relationships.js';

/** A presentation may hold a document that holds a chart's workbook. */
const MAX_NESTING = 4;
/** Where a local header says that its name is UTF-8. */
const [FLAG_BYTE, UTF8_BIT] = [7, 8];

export function* rewritePackage(subject: Subject, copy: Copy, keep: Keep): Parser<Integrity> {
  if (!(yield* subject.shared(readZipDirectory))) return truncated('it has no directory', subject.size);
  try {
    return yield* rewrite(subject, copy, keep, 0);
  } catch (error) {
    if (error instanceof Uncleanable) return UNSUPPORTED;
    throw error;
  }
}

function* rewrite(subject: Subject, copy: Copy, keep: Keep, depth: number): Parser<Integrity> {
  if (depth > MAX_NESTING) tooComplex('its documents are nested too deeply');
  const listed = (yield* subject.shared(readZipDirectory)) && (yield* listParts(subject));
  if (!listed || listed.has('encrypted-package')) return UNSUPPORTED;
  const isOpenDocument = listed.has(MANIFEST) || (listed.has('mimetype') && listed.has('content.xml'));
  if (depth > 0 && !isOpenDocument && !listed.has(CONTENT_TYPES)) {
    // A plain archive is an attachment, and stays as it is.
    copy.keep(0, subject.size);
    return INTACT;
  }

  const parts = yield* locate(listed, subject.size);
  const dropped = yield* findDroppedParts(parts);
  const authors = new Authors();
  const cleaning: PartCleaning = {
    chooseRule: (root) => openDocumentRule(root, authors) ?? openXmlRule(root, authors, dropped),
    rewriteNested: (inner, innerCopy) => rewrite(inner, innerCopy, keep, depth + 1),
    keep,
  };
  const writer = new ZipWriter(copy);
  for (const [name, part] of parts) {
    if (dropped.has(name) || (isOpenDocument && isDroppedFromOpenDocument(name))) continue;
    const flags = yield { offset: part.entry.offset + FLAG_BYTE, length: 1 };
    writer.add(part.entry.name, (flags[0] & UTF8_BIT) !== 0, yield* cleanPart(part, cleaning));
  }
  return writer.finish() ? INTACT : UNSUPPORTED;
}

/** In the order of the file, which keeps OpenDocument's `mimetype` first. */
function* locate(listed: Parts, size: number): Parser<ReadonlyMap<string, LocatedEntry>> {
  const parts = new BudgetedMap<string, LocatedEntry>(2 * ITEM_SIZE);
  let end = 0;
  for (const [name, [entry, twin]] of [...listed].sort(([, [a]], [, [b]]) => a.offset - b.offset)) {
    if (twin && !name.endsWith('/')) cannotClean('it has two parts of one name');
    const data = (yield* findData(entry)) ?? cannotClean('a part cannot be unpacked');
    // Entries that shared their data would each get a copy of it.
    if (entry.offset < end || data + entry.packedSize > size) cannotClean('its parts overlap');
    end = data + entry.packedSize;
    parts.set(name, { entry, data });
  }
  return parts;
}
