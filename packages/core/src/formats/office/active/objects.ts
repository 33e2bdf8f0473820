// [MS-OLEDS] 2.3. An OLE object may stay only if it is an equation or a chart, and holds nothing else.
// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the names of streams begin with them.
import { release } from '../../../io/budget.js';
import { u32le } from '../../../io/bytes.js';
import type { Parser } from '../../../io/parser.js';
import { inBytes } from '../../../io/slice.js';
import { FileSubject, HEAD_SIZE, type Subject } from '../../../io/subject.js';
import { type CfbEntry, readCfbRoot } from '../../cfb/reader.js';
import { CompoundContents, type Storage } from '../../cfb/streams.js';
import type { Search } from '../../search.js';
import { codeIn } from '../vba/project.js';
import { scanWorkbook } from '../workbook.js';
import { isSoundEquation } from './equation.js';
import { looseText, mentionsRemote } from './location.js';
import { scanWorkbookStream } from './workbook.js';

/** By the first 32 bits of their class ids, which decide the program that is started. */
export const CLASS = {
  equation2: 0x00021700,
  equation3: 0x0002ce02,
  mathType: 0x0002ce03,
  graph: 0x00020803,
  excelSheet: 0x00020820,
  excelChart: 0x00020821,
  openChart: 0x0dd0a57f,
  openFormula: 0xd0484de6,
  metafile: 0x00000315,
  bitmap: 0x00000316,
} as const;
const EQUATIONS: readonly number[] = [CLASS.equation2, CLASS.equation3, CLASS.mathType];
const CHARTS: readonly number[] = [CLASS.graph, CLASS.excelChart];
const OPEN_OBJECTS: readonly number[] = [CLASS.openChart, CLASS.openFormula];

/** What any object may have: its description, pictures of it, and its properties. */
const COMMON_STREAM =
  /^(?:\x01(?:ole|compobj|ole10fmtprogid|ole10itemname)|\x02olepres\d+|\x03(?:objinfo|e?print|pic|meta)|\x05\w+|properties_stream)$/;
/** A workbook's empty project, its custom XML and the caches of its pivot tables. */
const WORKBOOK_STORAGE = /^(?:_vba_project_cur|msodatastore|_sx_db_cur)$/;
const IS_LINKED = 1;

export interface ObjectContext {
  /** Whether a chart names it as its data, so that it may be any workbook. */
  readonly isOfChart?: boolean;
  /** The class that the document states for it, where that and not its own decides the program. */
  readonly statedClass?: number;
  readonly vetOwnObject?: (subject: Subject, search: Search) => Parser<void>;
}

/** Runs a parser on unpacked bytes as a file of their own. */
export function asFile(bytes: Uint8Array, parse: (file: Subject) => Parser<void>): Parser<void> {
  return inBytes(bytes, parse(new FileSubject(bytes.subarray(0, HEAD_SIZE), bytes.length, '')));
}

/** Vets an object that is a compound file of its own. */
export function* vetObjectFile(subject: Subject, search: Search, context: ObjectContext): Parser<void> {
  const { file, root } = yield* readCfbRoot(subject);
  const contents = root && (yield* CompoundContents.list(subject, file, root));
  if (!contents || contents.isAmbiguous) return search.note('embedded-file', 'an embedded object');
  yield* vetObject(contents, contents.storages[0], search, context);
  if (!search.isDone && (yield* codeIn(contents)) !== 'none') search.note('macro', 'macros');
}

/** Vets the storage of an object. */
export function* vetObject(
  contents: CompoundContents,
  { entry: { classId }, entries }: Storage,
  search: Search,
  context: ObjectContext,
): Parser<void> {
  for (const stream of entries) if (stream.name === '\x01ole') yield* judgeLink(contents, stream, search);
  const isWorkbook =
    CHARTS.includes(classId) || (context.isOfChart === true && [0, CLASS.excelSheet].includes(classId));
  const own = entries.filter(({ name }) => !COMMON_STREAM.test(name) && !(isWorkbook && WORKBOOK_STORAGE.test(name)));
  const [stream] = own;
  if ((context.statedClass ?? classId) === classId && isOnlyPicture(classId, own)) return;
  const isAlone = own.length === 1 && stream.isStream && (context.statedClass ?? classId) === classId;
  if (isAlone && isWorkbook && /^(?:work)?book$/.test(stream.name)) return yield* vetWorkbook(contents, stream, search);
  const bytes =
    isAlone && /^(?:equation native|package_stream)$/.test(stream.name) && (yield* contents.readWhole(stream));
  if (!bytes) {
    const isControl = entries.some(({ name }) => name === '\x03ocxname');
    return search.note('embedded-file', isControl ? 'an ActiveX control' : 'an embedded object');
  }
  const { vetOwnObject } = context;
  if (OPEN_OBJECTS.includes(classId) && vetOwnObject) yield* asFile(bytes, (file) => vetOwnObject(file, search));
  else if (!EQUATIONS.includes(classId)) search.note('embedded-file', 'an embedded object');
  else if (!isSoundEquation(bytes, classId === CLASS.mathType)) search.note('embedded-file', 'a malformed equation');
  release(bytes.length);
}

/** What is left of an object that was turned into a picture, or deleted. No program is started for it. */
function isOnlyPicture(classId: number, own: readonly CfbEntry[]): boolean {
  const isStatic = classId === CLASS.metafile || classId === CLASS.bitmap;
  return isStatic ? own.every(({ name }) => name === 'contents') : classId === 0 && own.length === 0;
}

function* judgeLink(contents: CompoundContents, stream: CfbEntry, search: Search): Parser<void> {
  const bytes = yield* contents.readWhole(stream);
  release(contents.sizeOf(stream));
  if (bytes && !(u32le(bytes, 4) & IS_LINKED)) return;
  if (bytes && mentionsRemote(looseText(bytes))) search.note('remote-content', 'a linked object');
  search.note('embedded-file', 'a linked object');
}

function vetWorkbook(contents: CompoundContents, stream: CfbEntry, search: Search): Parser<void> {
  return search.vet(function* (inner) {
    if ((yield* contents.parse(stream, scanWorkbook('globals'))).hasMacros) inner.note('macro', 'macros');
    yield* contents.parse(stream, scanWorkbookStream(contents.sizeOf(stream), inner));
  });
}
