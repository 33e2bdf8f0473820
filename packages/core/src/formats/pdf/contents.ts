// ISO 32000-1, sections 7.5.2 and 7.7.2
import { latin1 } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { PdfFacts } from '../facts.js';
import { ActiveContent } from './active-content.js';
import { countPages } from './pages.js';
import type { PdfDocument } from './reader/document.js';
import type { PdfFile } from './reader/file.js';
import { attempt, PdfFault } from './reader/values.js';

const VERSION = /^\d\.\d/;
const OLDEST_VERSION = '1.0';

/** Leaves out each fact that cannot be shown to be true. */
export function* readContents(file: PdfFile, document: PdfDocument | PdfFault): Parser<PdfFacts> {
  const at = file.header + '%PDF-'.length;
  const version = versionIn(latin1(file.head, at, at + OLDEST_VERSION.length));
  if (document instanceof PdfFault) return { version, needsPassword: false, unreadable: document.message };
  if (!document.catalog) return { version, needsPassword: true };

  // An update cannot change the header, so it states a later version in the catalog.
  const updated = versionIn(yield* attempt(document.resolve(document.catalog.get('Version'))));
  const facts: { -readonly [Key in keyof PdfFacts]: PdfFacts[Key] } = {
    version: Number(updated) > Number(version) ? updated : version,
    needsPassword: false,
  };
  const pages = yield* attempt(countPages(document));
  if (pages instanceof PdfFault) facts.unreadable = pages.message;
  else facts.pages = pages;

  const { scripts, launchActions, attachments, doubt } = yield* ActiveContent.find(document);
  if (scripts || !doubt) facts.scripts = scripts;
  if (launchActions || !doubt) facts.launchActions = launchActions;
  if (doubt) facts.unreadable ??= doubt.message;
  else facts.attachments = attachments.size;
  return facts;
}

const versionIn = (stated: unknown): string =>
  (typeof stated === 'string' && VERSION.exec(stated)?.[0]) || OLDEST_VERSION;
