import { entryDetector } from '../detect/entry.js';
import { type Facts, isDamaged, NOT_ASKED, type TableReading, type TextFacts, unchecked } from '../formats/facts.js';
import type { Charset } from '../formats/file-type.js';
import type { Wants } from '../formats/inspector.js';
import { capabilityOf } from '../formats/registry.js';
import { type Awaitable, andThen } from '../io/awaitable.js';
import type { RunParser, Task, TaskFile } from '../workers/task.js';
import { inspectorFor } from './inspectors.js';

interface InspectTaskOptions {
  readonly wants: Wants;
  /** Of a text file, by its first bytes. */
  readonly charset: Charset | undefined;
}

export interface AllFacts extends Facts {
  readonly text?: TextFacts;
  readonly table?: TableReading;
}

/** Reads the facts that are wanted. */
export const inspectTask: Task<InspectTaskOptions, AllFacts> = {
  name: 'inspect',
  run(file, options, runParser) {
    const { wants } = options;
    const reading = wantsFormatFacts(wants) ? formatFacts(file, wants, runParser) : { integrity: NOT_ASKED };
    return wantsContentFacts(wants)
      ? andThen(reading, (facts) => withContentFacts(facts, file, options, runParser))
      : reading;
  },
  revive(facts, tree) {
    for (const found of [...(facts.findings ?? []), ...(facts.archive?.entryTypes ?? [])]) {
      if (found.type) Object.assign(found, { type: tree.typeWithId(found.type.id) });
    }
    return facts;
  },
  maxUnpackedSize: ({ wants }) => wants.maxUnpackedSize,
};

export const wantsAnything = (wants: Wants): boolean => wantsFormatFacts(wants) || wantsContentFacts(wants);

const wantsContentFacts = ({ text, table, activeKinds }: Wants): boolean =>
  text || table !== undefined || activeKinds.length > 0;

function wantsFormatFacts(wants: Wants): boolean {
  const { integrity, image, archive, media, pdf, activeContent, encryption, trailingData } = wants;
  return integrity !== 'none' || image || archive || media || pdf || activeContent || encryption || trailingData;
}

function formatFacts(file: TaskFile, wants: Wants, runParser: RunParser): Awaitable<Facts> {
  const { subject, source, type, tree } = file;
  const inspector = inspectorFor(type);
  if (inspector && !inspector.loaded) {
    return inspector.load().then((loaded) => {
      inspector.loaded = loaded;
      return formatFacts(file, wants, runParser);
    });
  }
  const reading: Awaitable<Facts> = inspector?.loaded
    ? runParser(inspector.loaded(subject, wants, type, entryDetector(tree)))
    : { integrity: wants.integrity === 'none' ? NOT_ASKED : unchecked(`${type.label} files have no checker`) };
  return andThen(reading, (facts) => {
    const hasNoMore = facts.end === source.size && !isDamaged(facts.integrity);
    return wants.trailingData && !hasNoMore ? withExtraData(facts, file, wants, runParser) : facts;
  });
}

/** Most files end where their format does, and never need this. */
let findExtraData: typeof import('./trailing.js').findExtraData | undefined;

async function withExtraData(
  facts: Facts,
  { subject, type, tree }: TaskFile,
  wants: Wants,
  runParser: RunParser,
): Promise<Facts> {
  findExtraData ??= (await import('./trailing.js')).findExtraData;
  const extra = await runParser(findExtraData(subject, type, facts, wants, tree));
  return extra ? { ...facts, findings: [...(facts.findings ?? []), extra] } : facts;
}

/** Adds what only the `charset`, `table` and strict rules ask for. */
async function withContentFacts(
  ofFormat: Facts,
  { subject, source, type, tree }: TaskFile,
  { wants, charset }: InspectTaskOptions,
  runParser: RunParser,
): Promise<AllFacts> {
  let facts: AllFacts = ofFormat;
  if (wants.text && charset) {
    const { scanText } = await import('./charset-scan.js');
    facts = { ...facts, text: await runParser(scanText(source.size, charset)) };
  }
  // The rules refuse a damaged file for that alone.
  if (isDamaged(facts.integrity) && wants.integrity !== 'none') return facts;
  const scan = wants.activeKinds.length > 0 && (await capabilityOf(type, 'scan')?.());
  if (scan) {
    const found = await runParser(scan(subject, wants, type, entryDetector(tree)));
    facts = { ...facts, findings: [...(facts.findings ?? []), ...found] };
  }
  const readTable = wants.table && (await capabilityOf(type, 'table')?.());
  return wants.table && readTable ? { ...facts, table: await runParser(readTable(subject, wants.table, type)) } : facts;
}
