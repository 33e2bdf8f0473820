import { entryDetector } from '../detect/entry.js';
import type { Detection } from '../detect/walk.js';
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
} from '../formats/facts.js';
import { type Decoder, pastPixelLimit, type Wants } from '../formats/inspector.js';
import { capabilityOf } from '../formats/registry.js';
import { runAsync } from '../io/driver.js';
import { inspectorFor } from './inspectors.js';
import { contentOf, type OpenFile } from './open-file.js';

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
  report.integrity = decoded ?? capabilityOf(report.type, 'excuse')?.(integrity, file.name ?? '') ?? integrity;
  report.findings = findings;
  if (image) report.image = image;
  if (archive) report.archive = archive;
  if (media) report.media = media;
  if (pdf) report.pdf = pdf;
  if (wants.text && report.charset) {
    const { scanText } = await import('./charset-scan.js');
    report.text = await runAsync(scanText(report.size, report.charset), file.source, file.interrupt);
    if (report.charset === 'utf-8' && report.text.invalid) report.charset = 'unknown-8bit';
  }
  return report;
}

/** Most files end where their format does, and never need this. */
let findExtraData: typeof import('./trailing.js').findExtraData | undefined;

async function factsOf(file: OpenFile, wants: Wants): Promise<Facts> {
  if (!wantsAnything(wants)) return { integrity: NOT_ASKED };
  const { subject, detection, tree, source, interrupt } = file;
  const type = detection.container ?? detection.type;
  const inspector = inspectorFor(type);
  if (inspector) inspector.loaded ??= await inspector.load();
  const facts: Facts = inspector?.loaded
    ? await runAsync(inspector.loaded(subject, wants, type, entryDetector(tree)), source, interrupt)
    : { integrity: wants.integrity === 'none' ? NOT_ASKED : unchecked(`${type.label} files have no checker`) };
  if (!wants.trailingData || (facts.end === source.size && !isDamaged(facts.integrity))) return facts;

  findExtraData ??= (await import('./trailing.js')).findExtraData;
  const extra = await runAsync(findExtraData(subject, type, facts, wants, tree), source, interrupt);
  return extra ? { ...facts, findings: [...(facts.findings ?? []), extra] } : facts;
}

function wantsAnything(wants: Wants): boolean {
  const { integrity, image, archive, media, pdf, activeContent, encryption, trailingData } = wants;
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
