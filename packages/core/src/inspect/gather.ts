import type { Detection } from '../detect/walk.js';
import type { FileType } from '../formats/file-type.js';
import type { Parser } from '../source/parser.js';
import { runAsync } from '../source/run.js';
import type { Subject } from '../source/subject.js';
import {
  type ArchiveFacts,
  type Facts,
  type Finding,
  type ImageFacts,
  type Integrity,
  isDamaged,
  type MediaFacts,
  NOT_ASKED,
  type PdfFacts,
  type TextFacts,
  unchecked,
} from './facts.js';
import { type Decoder, type Inspector, pastPixelLimit, type Wants } from './inspector.js';
import { inspectorFor } from './inspectors.js';
import { contentOf, type OpenFile } from './open-file.js';
import { findTrailingData } from './trailing.js';

/** The facts about a file. */
export interface Report extends Detection {
  readonly size: number;
  readonly integrity: Integrity;
  readonly image?: ImageFacts;
  readonly archive?: ArchiveFacts;
  readonly media?: MediaFacts;
  readonly pdf?: PdfFacts;
  /** Only under a `charset` rule, which also makes `charset` that of the whole file. */
  readonly text?: TextFacts;
  readonly findings: readonly Finding[];
}

/** A report of no more than detection has found. */
export function bareReport({ detection, source }: OpenFile): Report {
  return Object.assign({ size: source.size, integrity: NOT_ASKED, findings: [] }, detection);
}

export async function gather(file: OpenFile, wants: Wants, decoder: Decoder | undefined): Promise<Report> {
  const { integrity, image, archive, media, pdf, findings = [] } = await factsOf(file, wants);
  const decodable = decoder && !isDamaged(integrity) && !(image && pastPixelLimit(image, wants));
  const decoded = decodable ? await decode(file, decoder, image, wants.maxPixels) : undefined;
  const report: { -readonly [Key in keyof Report]: Report[Key] } = bareReport(file);
  report.integrity = decoded ?? integrity;
  report.findings = findings;
  if (image) report.image = image;
  if (archive) report.archive = archive;
  if (media) report.media = media;
  if (pdf) report.pdf = pdf;
  if (wants.text && report.charset) {
    const { scanText } = await import('./charset/scan.js');
    report.text = await runAsync(scanText(report.size, report.charset), file.source, file.signal);
    if (report.charset === 'utf-8' && report.text.invalid) report.charset = 'unknown-8bit';
  }
  return report;
}

async function factsOf({ subject, detection, source, signal }: OpenFile, wants: Wants): Promise<Facts> {
  const type = detection.container ?? detection.type;
  const inspector = inspectorFor(type);
  if (!inspector) {
    return { integrity: wants.integrity === 'none' ? NOT_ASKED : unchecked(`${type.label} files have no checker`) };
  }
  if (!wantsAnything(wants)) return { integrity: NOT_ASKED };
  inspector.loaded ??= await inspector.load();
  return runAsync(walk(inspector.loaded, subject, wants, type), source, signal);
}

function* walk(inspector: Inspector, subject: Subject, wants: Wants, type: FileType): Parser<Facts> {
  const facts = yield* inspector(subject, wants, type);
  if (!wants.trailingData || isDamaged(facts.integrity) || facts.end === undefined || facts.end >= subject.size)
    return facts;
  const trailing = yield* findTrailingData(subject, facts.end, wants);
  return { ...facts, findings: [...(facts.findings ?? []), trailing] };
}

function wantsAnything({
  integrity,
  image,
  archive,
  media,
  pdf,
  activeContent,
  encryption,
  trailingData,
}: Wants): boolean {
  return integrity !== 'none' || image || archive || media || pdf || activeContent || encryption || trailingData;
}

function decode(
  file: OpenFile,
  decoder: Decoder,
  image: ImageFacts | undefined,
  maxPixels: number,
): Promise<Integrity | undefined> {
  const { size, bytes, signal } = contentOf(file);
  return decoder.decode({ type: file.detection.type, size, image, maxPixels, path: file.path, signal, bytes });
}
