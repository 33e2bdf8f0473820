import type { Detection } from '../detect/walk.js';
import type { Parser } from '../source/parser.js';
import { runAsync } from '../source/run.js';
import {
  type ArchiveFacts,
  type Facts,
  type Finding,
  type ImageFacts,
  type Integrity,
  isDamaged,
  NOT_ASKED,
  unchecked,
} from './facts.js';
import { type Decoder, pastPixelLimit, type Wants } from './inspector.js';
import { inspectorFor } from './inspectors.js';
import { contentOf, type OpenFile } from './open-file.js';
import { findTrailingData } from './trailing.js';

/** The facts about a file. */
export interface Report extends Detection {
  readonly size: number;
  readonly integrity: Integrity;
  readonly image?: ImageFacts;
  readonly archive?: ArchiveFacts;
  readonly findings: readonly Finding[];
}

/** A report of no more than detection has found. */
export function bareReport({ detection, source }: OpenFile): Report {
  return Object.assign({ size: source.size, integrity: NOT_ASKED, findings: [] }, detection);
}

export async function gather(file: OpenFile, wants: Wants, decoder: Decoder | undefined): Promise<Report> {
  const { integrity, image, archive, findings = [] } = await runAsync(walk(file, wants), file.source, file.signal);
  const decodable = decoder && !isDamaged(integrity) && !(image && pastPixelLimit(image, wants));
  const decoded = decodable ? await decode(file, decoder, image, wants.maxPixels) : undefined;
  const report: { -readonly [Key in keyof Report]: Report[Key] } = bareReport(file);
  report.integrity = decoded ?? integrity;
  report.findings = findings;
  if (image) report.image = image;
  if (archive) report.archive = archive;
  return report;
}

function* walk({ subject, detection }: OpenFile, wants: Wants): Parser<Facts> {
  const type = detection.container ?? detection.type;
  const inspector = inspectorFor(type);
  if (!inspector) {
    return { integrity: wants.integrity === 'none' ? NOT_ASKED : unchecked(`${type.label} files have no checker`) };
  }
  if (!wantsAnything(wants)) return { integrity: NOT_ASKED };

  const facts = yield* inspector(subject, wants, type);
  if (!wants.trailingData || isDamaged(facts.integrity) || facts.end === undefined || facts.end >= subject.size)
    return facts;
  const trailing = yield* findTrailingData(subject, facts.end, wants);
  return { ...facts, findings: [...(facts.findings ?? []), trailing] };
}

function wantsAnything({ integrity, image, archive, activeContent, encryption, trailingData }: Wants): boolean {
  return integrity !== 'none' || image || archive || activeContent || encryption || trailingData;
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
