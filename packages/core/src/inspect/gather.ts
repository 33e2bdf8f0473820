import type { Detection } from '../detect/walk.js';
import {
  type ArchiveFacts,
  type Finding,
  type ImageFacts,
  type Integrity,
  isDamaged,
  type MediaFacts,
  NOT_ASKED,
  type PdfFacts,
  type TableReading,
  type TextFacts,
  unchecked,
} from '../formats/facts.js';
import { type Decoder, pastPixelLimit, type Wants } from '../formats/inspector.js';
import { capabilityOf } from '../formats/registry.js';
import { type Awaitable, andThen } from '../io/awaitable.js';
import { runTask } from '../workers/run-task.js';
import type { TaskOutcome } from '../workers/task.js';
import { type AllFacts, inspectTask, wantsAnything } from './inspect-task.js';
import { contentOf, type OpenFile } from './open-file.js';

/** The facts about a file. */
export interface Report extends Detection {
  readonly size: number;
  readonly integrity: Integrity;
  readonly image?: ImageFacts;
  readonly archive?: ArchiveFacts;
  readonly media?: MediaFacts;
  readonly pdf?: PdfFacts;
  /** It is set only if there is a `charset` rule. `charset` then describes the whole file. */
  readonly text?: TextFacts;
  /** It is set only if there is a `table` rule. */
  readonly tableReading?: TableReading;
  readonly findings: readonly Finding[];
  /** Why the file was too complex to read within the resource limits. The report then has only its type and size. */
  readonly tooComplex?: string;
}

/** A report of no more than detection has found. */
export function bareReport({ detection, source }: OpenFile): Report {
  return Object.assign({ size: source.size, integrity: NOT_ASKED, findings: [] }, detection);
}

export function gather(file: OpenFile, wants: Wants, decoder: Decoder | undefined): Awaitable<Report> {
  return andThen(readFacts(file, wants), (outcome): Awaitable<Report> => {
    const { tooComplex } = outcome;
    if (tooComplex !== undefined) return { ...bareReport(file), integrity: unchecked(tooComplex), tooComplex };
    const { integrity, image } = outcome.result;
    const decodable = decoder && !isDamaged(integrity) && !(image && pastPixelLimit(image, wants));
    const decoding = decodable ? decode(file, decoder, image, wants.maxPixels) : undefined;
    return andThen(decoding, (decoded) => reportOf(file, outcome.result, decoded));
  });
}

/** `decoded` is what a decoder found, which outranks the inspection. */
function reportOf(file: OpenFile, facts: AllFacts, decoded: Integrity | undefined): Report {
  const { integrity, image, archive, media, pdf, text, table, findings = [] } = facts;
  const report: { -readonly [Key in keyof Report]: Report[Key] } = bareReport(file);
  report.integrity = decoded ?? capabilityOf(report.type, 'excuse')?.(integrity, file.name ?? '') ?? integrity;
  report.findings = findings;
  if (image) report.image = image;
  if (archive) report.archive = archive;
  if (media) report.media = media;
  if (pdf) report.pdf = pdf;
  if (table) report.tableReading = table;
  if (text) report.text = text;
  if (report.charset === 'utf-8' && text?.invalid) report.charset = 'unknown-8bit';
  return report;
}

function readFacts(file: OpenFile, wants: Wants): Awaitable<TaskOutcome<AllFacts>> {
  const { source, subject, detection, tree, interrupt, isUpload, tooComplex } = file;
  if (tooComplex !== undefined) return { tooComplex };
  if (!wantsAnything(wants)) return { result: { integrity: NOT_ASKED } };
  const type = detection.container ?? detection.type;
  return runTask(
    inspectTask,
    { source, subject, type, tree, interrupt, isUpload },
    { wants, charset: detection.charset },
  );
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
