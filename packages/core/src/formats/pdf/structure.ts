// ISO 32000-1, sections 7.5.5, 7.5.6 and 7.5.8
import type { Parser } from '../../io/parser.js';
import { corrupt, INTACT, type Integrity, truncated } from '../facts.js';
import { lostBytes } from './lost-bytes.js';
import { mayBeImitated } from './polyglot.js';
import type { LazyDocument } from './reader/document.js';
import type { PdfFile } from './reader/file.js';
import { PdfFault } from './reader/values.js';
import { previousOffset, readSection, type Section, type StartXref } from './reader/xref-sections.js';
import { namesEncryption, Revisions } from './revisions.js';

/** Enough to reach the main table of a linearized file, and the revision before the last. */
const SECTIONS_READ = 3;
const MAX_FINAL_SPACE = 256;
/** A shorter stretch is as likely to have been taken out by hand. */
const LOSS_FORGIVEN = 1024;

export interface Structure {
  readonly integrity: Integrity;
  readonly end?: number;
  readonly isEncrypted?: boolean;
  /** How many bytes its offsets show to have gone from its middle. */
  readonly lost?: number;
}

/** A few reads near the end of a sound file. Any other is walked whole, as every file is when `isThorough`. */
export function* checkStructure(
  file: PdfFile,
  startXref: StartXref | undefined,
  lazy: LazyDocument,
  isThorough: boolean,
): Parser<Structure> {
  const sections = startXref && (yield* readNewestSections(file, startXref));
  const walk = (start: number): Parser<Revisions> => new Revisions(file, startXref?.mark).walk(start);
  const revisions = yield* walk(sections?.at(-1)?.offset ?? file.header);
  const isEncrypted = revisions.isEncrypted || sections?.some(namesEncryption);
  if (revisions.isOpen || revisions.end === undefined) {
    return { integrity: truncated('it has no end mark', file.size), isEncrypted };
  }
  if (sections) {
    const whole = isThorough || (yield* mayBeImitated(file, sections)) ? yield* walk(file.header) : undefined;
    const end = whole?.isInterrupted ? Math.min(whole.end ?? revisions.end, revisions.end) : revisions.end;
    return { integrity: INTACT, end: yield* afterSpace(file, end), isEncrypted };
  }

  const document = yield* lazy.open();
  const rebuilt = document instanceof PdfFault ? undefined : document.rebuilt;
  const lost = rebuilt ? yield* lostBytes(file, revisions, rebuilt) : 0;
  const end = yield* afterSpace(file, revisions.end);
  if (document instanceof PdfFault && document.kind !== 'unsupported') {
    return { integrity: corrupt(document.message, file.header), isEncrypted };
  }
  return { integrity: lost > LOSS_FORGIVEN ? shortened(file) : INTACT, end, isEncrypted, lost };
}

export const shortened = ({ header }: PdfFile): Integrity => corrupt('it is shorter than it states', header);

function* afterSpace(file: PdfFile, offset: number): Parser<number> {
  const after = yield* file.text(offset, MAX_FINAL_SPACE);
  return offset + after.length - after.trimStart().length;
}

/** In the order of the file. Undefined when one is not where it should be. */
function* readNewestSections(file: PdfFile, { section, base }: StartXref): Parser<Section[] | undefined> {
  const sections = [section];
  for (let offset = previousOffset(section, base); offset !== undefined && sections.length < SECTIONS_READ; ) {
    const previous = yield* readSection(file, offset);
    if (!previous) return undefined;
    sections.push(previous);
    offset = previousOffset(previous, base);
  }
  return sections.sort((first, second) => first.offset - second.offset);
}
