// ISO 32000-1, sections 7.5.2 and 7.7.2
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { PdfFacts } from '../facts.js';
import type { Wants } from '../inspector.js';
import { ActiveContent } from './active-content.js';
import { measurePages } from './page-size.js';
import { countPages } from './pages.js';
import type { PdfDocument } from './reader/document.js';
import type { PdfFile } from './reader/file.js';
import { attempt, PdfFault } from './reader/values.js';

const VERSION = /^\d\.\d/;
const OLDEST_VERSION = '1.0';
const LONGEST_HEADER = 32;

type Draft = { -readonly [Key in keyof PdfFacts]: PdfFacts[Key] };

/** Leaves out each fact that cannot be shown to be true. */
export function* readContents(file: PdfFile, opened: PdfDocument | PdfFault, wants: Wants): Parser<PdfFacts> {
  const version = versionIn(latin1(file.head, file.header, file.header + LONGEST_HEADER).split('PDF-')[1]);
  if (opened instanceof PdfFault) return { version, needsPassword: false, unreadable: opened.message };
  if (!opened.catalog) return { version, needsPassword: true };

  // An update cannot change the header, so it states a later version in the catalog.
  const updated = versionIn(yield* attempt(opened.resolve(opened.catalog.get('Version'))));
  const facts: Draft = { version: Number(updated) > Number(version) ? updated : version, needsPassword: false };

  // A viewer may repair a file that is not strictly well formed, and then load what its table leaves out.
  let document = opened;
  let content = yield* ActiveContent.find(document);
  if (content.isIrregular && !document.rebuilt) {
    const repaired = yield* attempt(document.repaired());
    if (repaired instanceof PdfFault) return { ...facts, unreadable: repaired.message };
    const { defiesTable } = content;
    document = repaired;
    content = yield* ActiveContent.find(document);
    // A sloppy object does not bring back the pages that a sound update took out.
    document.readsOldRevisions = defiesTable;
  }

  const fault = yield* attempt(addPages(facts, document, wants));
  if (fault) facts.unreadable = fault.message;
  addContent(facts, content);
  return facts;
}

function* addPages(facts: Draft, document: PdfDocument, wants: Wants): Parser<void> {
  facts.pages = yield* countPages(document);
  if (!wants.pageSize) return;
  const { width, height } = yield* measurePages(document);
  facts.pageWidth = width;
  facts.pageHeight = height;
}

function addContent(facts: Draft, { scripts, launchActions, attachments, doubt }: ActiveContent): void {
  if (scripts || !doubt) facts.scripts = scripts;
  if (launchActions || !doubt) facts.launchActions = launchActions;
  if (doubt) facts.unreadable ??= doubt.message;
  else facts.attachments = attachments.size;
}

const versionIn = (stated: unknown): string =>
  (typeof stated === 'string' && VERSION.exec(stated)?.[0]) || OLDEST_VERSION;
