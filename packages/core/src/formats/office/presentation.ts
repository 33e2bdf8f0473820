// [MS-PPT] 2.1.2, 2.3.2 to 2.3.5, 2.4.11 and 2.10.40

import { COST, ITEM_SIZE, release, reserve, spend } from '../../io/budget.js';
import { u16le, u32le } from '../../io/bytes.js';
import { BudgetedMap } from '../../io/collections.js';
import { inflateWhole } from '../../io/inflate-range.js';
import type { Parser } from '../../io/parser.js';
import { ByteWindow } from '../../io/window.js';
import { CIPHER_INFO_SIZE, hasPowerPointPassword } from './default-password.js';
import { type Code, codeInBytes } from './vba/project.js';

const HEADER_SIZE = 8;
const ENCRYPTED_TOKEN = 0xf3d1c4df;
const USER_EDIT = 0x0ff5;
const PERSIST_DIRECTORY = 0x1772;
const STORAGE = 0x1011;
const PACKED = 1;
const CIPHER_ID_AT = 36;
/** The document, its list of information, the VBA container in that, and its atom. */
const PATH_TO_VBA = [0x03e8, 0x07d0, 0x03ff, 0x0400];

/** Reads the Current User stream. */
export function* readPresentationUser(): Parser<{ isEncrypted: boolean; lastEdit: number }> {
  const bytes = yield { offset: 12, length: 8 };
  return { isEncrypted: u32le(bytes, 0) === ENCRYPTED_TOKEN, lastEdit: u32le(bytes, 4) };
}

/** Reads the PowerPoint Document stream of an encrypted presentation, whose last edit says where its cipher is. */
export function* opensWithoutPassword(size: number, lastEdit: number): Parser<boolean> {
  const id = u32le(yield { offset: lastEdit + CIPHER_ID_AT, length: 4 }, 0);
  const offset = yield* findPersistObject((yield* readEdits(lastEdit, size)) ?? [], id);
  return (
    offset !== undefined && hasPowerPointPassword(yield { offset: offset + HEADER_SIZE, length: CIPHER_INFO_SIZE })
  );
}

/** By the id of each VBA project, whether a document says that it has macros. Each quick save adds a document. */
type VbaInfos = Map<number, boolean>;

/** Reads the PowerPoint Document stream. */
export function* hasPresentationMacros(size: number, lastEdit: number | undefined): Parser<boolean> {
  const infos: VbaInfos = new BudgetedMap();
  yield* findVbaInfos(new ByteWindow(512), 0, size, 0, infos);
  // PowerPoint goes by its edits, which may point to a document that a walk from the start steps over.
  const edits = lastEdit === undefined ? [] : yield* readEdits(lastEdit, size);
  if (!edits) return true;
  const document = edits.length > 0 ? yield* findPersistObject(edits, edits[0].documentId) : undefined;
  if (document !== undefined) yield* findVbaInfos(new ByteWindow(512), document, document + HEADER_SIZE, 0, infos);

  for (const [id, statesMacros] of infos) {
    const offset = yield* findPersistObject(edits, id);
    const code = offset === undefined ? 'unknown' : yield* codeInStorage(offset);
    if (code === 'some' || (code === 'unknown' && statesMacros)) return true;
  }
  return false;
}

function* findVbaInfos(window: ByteWindow, start: number, end: number, depth: number, found: VbaInfos): Parser<void> {
  for (let offset = start; offset + HEADER_SIZE <= end; ) {
    spend(COST.record);
    if (!window.has(offset, 16)) yield* window.load(offset, 16);
    if (!window.has(offset, HEADER_SIZE)) return;
    const { bytes } = window;
    const at = offset - window.start;
    const next = offset + HEADER_SIZE + u32le(bytes, at + 4);
    if (u16le(bytes, at + 2) === PATH_TO_VBA[depth]) {
      if (depth === PATH_TO_VBA.length - 1) {
        const id = u32le(bytes, at + 8);
        found.set(id, found.get(id) || u32le(bytes, at + 12) !== 0);
      } else
        yield* findVbaInfos(window, offset + HEADER_SIZE, depth === 0 ? next : Math.min(next, end), depth + 1, found);
    }
    offset = next;
  }
}

/** One save, with the directory of the objects that it wrote. */
export interface UserEdit {
  readonly documentId: number;
  readonly start: number;
  readonly end: number;
}

/** Newest first. Undefined when they take more room than the stream has and so overlap. */
export function* readEdits(lastEdit: number, size: number): Parser<UserEdit[] | undefined> {
  const edits = new BudgetedMap<number, UserEdit>(ITEM_SIZE);
  for (let offset = lastEdit, room = size; !edits.has(offset); ) {
    const edit = yield { offset, length: 28 };
    if (u16le(edit, 2) !== USER_EDIT) break;
    const start = u32le(edit, 20) + HEADER_SIZE;
    const directory = yield { offset: start - HEADER_SIZE, length: HEADER_SIZE };
    const length = u16le(directory, 2) === PERSIST_DIRECTORY ? u32le(directory, 4) : 0;
    edits.set(offset, { documentId: u32le(edit, 24), start, end: start + length });
    room -= edit.length + length;
    if (room < 0) return undefined;
    offset = u32le(edit, 16);
  }
  return [...edits.values()];
}

/** A directory lists runs of objects: 20 bits of the first id and 12 of their count, then an offset for each. */
function* findPersistObject(edits: readonly UserEdit[], id: number): Parser<number | undefined> {
  const window = new ByteWindow(512);
  for (const { start, end } of edits) {
    spend(COST.record);
    for (let offset = start; offset < end; ) {
      spend(COST.record);
      if (!window.has(offset, 4) && !(yield* window.load(offset, 4))) break;
      const run = u32le(window.bytes, offset - window.start);
      const [index, count] = [id - (run & 0xfffff), run >>> 20];
      if (index >= 0 && index < count) return u32le(yield { offset: offset + 4 + 4 * index, length: 4 }, 0);
      offset += 4 + 4 * count;
    }
  }
  return undefined;
}

function* codeInStorage(offset: number): Parser<Code> {
  const bytes = yield* readStorage(offset);
  const code = bytes ? yield* codeInBytes(bytes) : 'unknown';
  release(bytes?.length ?? 0);
  return code;
}

/** The compound file of a VBA project or an OLE object. It stays reserved until released. */
export function* readStorage(offset: number): Parser<Uint8Array | undefined> {
  const header = yield { offset, length: HEADER_SIZE };
  const length = u32le(header, 4);
  if (u16le(header, 2) !== STORAGE) return undefined;
  const start = offset + HEADER_SIZE;
  if (u16le(header, 0) >> 4 !== PACKED) {
    const bytes = yield { offset: start, length };
    reserve(bytes.length);
    return bytes.length === length ? bytes : undefined;
  }
  // Its size, then zlib's header. The size says when it is whole, whether or not its writer ended the stream.
  const size = u32le(yield { offset: start, length: 4 }, 0);
  const { bytes } = yield* inflateWhole({ offset: start + 6, length: length - 6 }, 'raw', size);
  return bytes.length === size ? bytes : undefined;
}
