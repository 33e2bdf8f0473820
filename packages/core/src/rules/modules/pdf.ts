import type { Issue } from '../../errors/issue.js';
import { amount, assertKnownKeys, oneOf } from '../../errors/options.js';
import type { PdfFacts } from '../../formats/facts.js';
import { capabilityOf } from '../../formats/registry.js';
import { refusal } from '../../messages/refusal.js';
import { assertOrdered, POLICIES, type Policy, type Rule } from '../rule.js';
import { because } from './integrity.js';

/** Limits on a PDF. If you set any of them, a PDF that needs a password or cannot be read is refused. */
export interface PdfRules {
  readonly minPages?: number;
  readonly maxPages?: number;
  /** The maximum page width in points (72 per inch), after cropping, rotation and scaling. A4 is 595.28 wide. */
  readonly maxPageWidth?: number;
  /** The maximum page height in points, as displayed. A4 is 841.89 high. */
  readonly maxPageHeight?: number;
  /**
   * What to do about JavaScript and actions that start a program. Default `'accept'`, because many forms use scripts.
   */
  readonly scripts?: Policy;
  /** What to do about embedded files. Default `'accept'`, because e-invoices contain one. */
  readonly attachments?: Policy;
}

const KEYS: readonly (keyof PdfRules)[] = [
  'minPages',
  'maxPages',
  'maxPageWidth',
  'maxPageHeight',
  'scripts',
  'attachments',
];

type PdfLimits = Required<PdfRules>;

const limitsPages = ({ minPages, maxPages }: PdfLimits): boolean => minPages > 0 || Number.isFinite(maxPages);
const limitsSize = ({ maxPageWidth, maxPageHeight }: PdfLimits): boolean =>
  Number.isFinite(Math.min(maxPageWidth, maxPageHeight));
const asksAnything = (limits: PdfLimits): boolean =>
  limitsPages(limits) || limitsSize(limits) || limits.scripts === 'refuse' || limits.attachments === 'refuse';

export const pdfRule: Rule<'pdf', PdfRules, PdfLimits | undefined> = {
  key: 'pdf',
  merge: 'by-key',
  compile(given) {
    if (given === undefined) return undefined;
    assertKnownKeys(given, KEYS, 'pdf rule');
    const limits: PdfLimits = {
      minPages: amount(given.minPages, 0, 'pdf.minPages'),
      maxPages: amount(given.maxPages, Number.POSITIVE_INFINITY, 'pdf.maxPages'),
      maxPageWidth: amount(given.maxPageWidth, Number.POSITIVE_INFINITY, 'pdf.maxPageWidth'),
      maxPageHeight: amount(given.maxPageHeight, Number.POSITIVE_INFINITY, 'pdf.maxPageHeight'),
      scripts: oneOf(given.scripts, POLICIES, 'accept', 'pdf.scripts'),
      attachments: oneOf(given.attachments, POLICIES, 'accept', 'pdf.attachments'),
    };
    assertOrdered(limits.minPages, limits.maxPages, 'A pdf', 'PDF');
    return limits;
  },
  wants: (limits) => ({ pdf: true, pageSize: limitsSize(limits) }),
  needsReading: asksAnything,
  judge({ type, pdf }, limits, name) {
    if (!asksAnything(limits) || !(pdf || capabilityOf(type, 'facts') === 'pdf')) return undefined;
    if (pdf?.needsPassword) return refusal('FILE_ENCRYPTED', { name });
    const facts: Partial<PdfFacts> = pdf ?? {};
    return [
      judgePages(facts, limits, name) ?? judgeSize(facts, limits, name),
      judgeContent(facts, limits, name),
    ].filter((found) => found !== undefined);
  },
};

function judgePages({ pages, unreadable }: Partial<PdfFacts>, limits: PdfLimits, name: string): Issue | undefined {
  if (!limitsPages(limits)) return undefined;
  if (pages === undefined) return refusal('PDF_PAGES.unknown', { name }, because(unreadable));
  const { minPages, maxPages } = limits;
  if (pages > maxPages) return refusal('PDF_PAGES.maxPages', { name, found: pages, limit: maxPages });
  return pages < minPages ? refusal('PDF_PAGES.minPages', { name, found: pages, limit: minPages }) : undefined;
}

function judgeSize(pdf: Partial<PdfFacts>, limits: PdfLimits, name: string): Issue | undefined {
  if (!limitsSize(limits)) return undefined;
  const { pageWidth, pageHeight } = pdf;
  if (pageWidth === undefined || pageHeight === undefined)
    return refusal('PDF_PAGES.unknownSize', { name }, because(pdf.unreadable));
  const { maxPageWidth, maxPageHeight } = limits;
  if (pageWidth > maxPageWidth)
    return refusal('PDF_PAGES.maxPageWidth', { name, found: pageWidth, limit: maxPageWidth });
  if (pageHeight <= maxPageHeight) return undefined;
  return refusal('PDF_PAGES.maxPageHeight', { name, found: pageHeight, limit: maxPageHeight });
}

function judgeContent(pdf: Partial<PdfFacts>, limits: PdfLimits, name: string): Issue | undefined {
  const scripts = limits.scripts === 'refuse' && pdf.scripts;
  const launches = limits.scripts === 'refuse' && pdf.launchActions;
  const attachments = limits.attachments === 'refuse' && pdf.attachments;
  if (scripts) return refusal('ACTIVE_CONTENT', { name }, { what: 'JavaScript' });
  if (launches) return refusal('ACTIVE_CONTENT', { name }, { what: 'an action that launches a program or a file' });
  if (attachments) return refusal('ACTIVE_CONTENT.attachments', { name, found: attachments });
  const isUnknown = [scripts, launches, attachments].includes(undefined);
  return isUnknown ? refusal('ACTIVE_CONTENT.unknown', { name }, because(pdf.unreadable)) : undefined;
}
