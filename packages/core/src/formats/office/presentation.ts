// [MS-PPT] 2.1.2, 2.3.2 to 2.3.5, 2.4.11 and 2.10.40
import { u16le, u32le } from '../../io/bytes.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import type { Code, VbaScan } from './vba/project.js';

const HEADER_SIZE = 8;
const ENCRYPTED_TOKEN = 0xf3d1c4df;
const USER_EDIT = 0x0ff5;
const PERSIST_DIRECTORY = 0x1772;
const STORAGE = 0x1011;
/** The document, its list of information, the VBA container in that, and its atom. */
const PATH_TO_VBA = [0x03e8, 0x07d0, 0x03ff, 0x0400];

/** Reads the Current User stream. */
export function* readPresentationUser(): Parser<{ isEncrypted: boolean; lastEdit: number }> {
  const bytes = yield { offset: 12, length: 8 };
  return { isEncrypted: u32le(bytes, 0) === ENCRYPTED_TOKEN, lastEdit: u32le(bytes, 4) };
}

/** What a document says of its VBA project. */
interface VbaInfo {
  readonly persistId: number;
  readonly statesMacros: boolean;
}

/** Each quick save adds a copy of the document, and so of what it says. */
const MAX_VBA_INFOS = 1024;
const MAX_PROJECTS = 4;

/** Reads the PowerPoint Document stream. */
export function* hasPresentationMacros(size: number, lastEdit: number | undefined, vba: VbaScan): Parser<boolean> {
  const infos: VbaInfo[] = [];
  yield* findVbaInfos(new ByteWindow(512), 0, size, 0, infos);
  // PowerPoint goes by its edits, which may point to a document that a walk from the start steps over.
  const edits = lastEdit === undefined ? [] : yield* readEdits(lastEdit, size);
  if (!edits) return true;
  const document = edits.length > 0 ? yield* findPersistObject(edits, edits[0].documentId) : undefined;
  if (document !== undefined) yield* findVbaInfos(new ByteWindow(512), document, document + HEADER_SIZE, 0, infos);

  const ids = new Set(infos.map(({ persistId }) => persistId));
  if (infos.length > MAX_VBA_INFOS || ids.size > MAX_PROJECTS) return true;
  for (const id of ids) {
    const offset = yield* findPersistObject(edits, id);
    const code = offset === undefined ? 'unknown' : yield* codeInStorage(offset, vba);
    const statesMacros = infos.some((info) => info.persistId === id && info.statesMacros);
    if (code === 'some' || (code === 'unknown' && statesMacros)) return true;
  }
  return false;
}

function* findVbaInfos(window: ByteWindow, start: number, end: number, depth: number, found: VbaInfo[]): Parser<void> {
  for (let offset = start; offset + HEADER_SIZE <= end && found.length <= MAX_VBA_INFOS; ) {
    if (!window.has(offset, 16)) yield* window.load(offset, 16);
    if (!window.has(offset, HEADER_SIZE)) return;
    const { bytes } = window;
    const at = offset - window.start;
    const next = offset + HEADER_SIZE + u32le(bytes, at + 4);
    if (u16le(bytes, at + 2) === PATH_TO_VBA[depth]) {
      if (depth === PATH_TO_VBA.length - 1) {
        found.push({ persistId: u32le(bytes, at + 8), statesMacros: u32le(bytes, at + 12) !== 0 });
      } else
        yield* findVbaInfos(window, offset + HEADER_SIZE, depth === 0 ? next : Math.min(next, end), depth + 1, found);
    }
    offset = next;
  }
}

/** One save, with the directory of the objects that it wrote. */
interface UserEdit {
  readonly documentId: number;
  readonly start: number;
  readonly end: number;
}

const MAX_EDITS = 65_536;

/** Newest first. Undefined when there are too many, or they take more room than the stream has and so overlap. */
function* readEdits(lastEdit: number, size: number): Parser<UserEdit[] | undefined> {
  const edits = new Map<number, UserEdit>();
  for (let offset = lastEdit, room = size; !edits.has(offset); ) {
    const edit = yield { offset, length: 28 };
    if (u16le(edit, 2) !== USER_EDIT) break;
    const start = u32le(edit, 20) + HEADER_SIZE;
    const directory = yield { offset: start - HEADER_SIZE, length: HEADER_SIZE };
    const length = u16le(directory, 2) === PERSIST_DIRECTORY ? u32le(directory, 4) : 0;
    edits.set(offset, { documentId: u32le(edit, 24), start, end: start + length });
    room -= edit.length + length;
    if (room < 0 || edits.size > MAX_EDITS) return undefined;
    offset = u32le(edit, 16);
  }
  return [...edits.values()];
}

/** A directory lists runs of objects: 20 bits of the first id and 12 of their count, then an offset for each. */
function* findPersistObject(edits: readonly UserEdit[], id: number): Parser<number | undefined> {
  const window = new ByteWindow(512);
  for (const { start, end } of edits) {
    for (let offset = start; offset < end; ) {
      if (!window.has(offset, 4) && !(yield* window.load(offset, 4))) break;
      const run = u32le(window.bytes, offset - window.start);
      const [index, count] = [id - (run & 0xfffff), run >>> 20];
      if (index >= 0 && index < count) return u32le(yield { offset: offset + 4 + 4 * index, length: 4 }, 0);
      offset += 4 + 4 * count;
    }
  }
  return undefined;
}

function* codeInStorage(offset: number, vba: VbaScan): Parser<Code> {
  const header = yield { offset, length: HEADER_SIZE };
  const length = u32le(header, 4);
  if (u16le(header, 2) !== STORAGE || !vba.mayUnpack(length)) return 'unknown';
  const isPacked = u16le(header, 0) >> 4 === 1;
  const start = offset + HEADER_SIZE;
  if (!isPacked) return yield* vba.codeInFile(yield { offset: start, length });
  // Its size, then zlib's header. The size says when it is whole, whether or not its writer ended the stream.
  const size = u32le(yield { offset: start, length: 4 }, 0);
  if (!vba.mayUnpack(size)) return 'unknown';
  const { bytes } = yield* inflateWhole({ offset: start + 6, length: length - 6 }, 'raw', size);
  return bytes.length === size ? yield* vba.codeInFile(bytes) : 'unknown';
}
