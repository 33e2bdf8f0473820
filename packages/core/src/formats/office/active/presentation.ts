// [MS-PPT] 2.6.10 (InteractiveInfoAtom), 2.10.12 (ExOleObjAtom), 2.10.15 (ExVideoContainer) and 2.10.34 (ExOleObjStg)
import { COST, release, spend } from '../../../io/budget.js';
import { u16le, u32le } from '../../../io/bytes.js';
import { BudgetedMap, BudgetedSet } from '../../../io/collections.js';
import type { Parser } from '../../../io/parser.js';
import { ByteWindow } from '../../../io/window.js';
import type { Search } from '../../search.js';
import { readEdits, readStorage, type UserEdit } from '../presentation.js';
import { scanDrawings } from './drawing.js';
import { isRemote, looseText } from './location.js';
import { asFile, vetObjectFile } from './objects.js';
import { vetOwnObject } from './package.js';

const HEADER_SIZE = 8;
/** A record's header, and as much of an atom as is looked at. */
const LOOKED_AT = 28;
const CONTAINER = 0xf;
const RECORD = { string: 0x0fba, object: 0x0fc3, action: 0x0ff3, video: 0x1005 } as const;
const RUN_PROGRAM = 2;
const CONTROL = 2;

/** Reads the PowerPoint Document stream. What only an earlier quick save holds does not count. */
export function* scanPresentationStream(size: number, lastEdit: number, search: Search): Parser<void> {
  const edits = yield* readEdits(lastEdit, size);
  if (!edits?.length) return search.note('unreadable', 'slides that cannot be found');
  const offsets = yield* readPersistDirectory(edits);
  const objectIds = new BudgetedSet<number>();
  const window = new ByteWindow(4096);
  for (const offset of new BudgetedSet(offsets.values())) {
    if (!search.isDone) yield* scanRecord(window, offset, objectIds, search);
  }
  for (const id of objectIds) {
    if (search.isDone) return;
    const offset = offsets.get(id);
    const bytes = offset === undefined ? undefined : yield* readStorage(offset);
    if (bytes) yield* asFile(bytes, (file) => vetObjectFile(file, search, { vetOwnObject }));
    else search.note('embedded-file', 'an embedded object');
    release(bytes?.length ?? 0);
  }
  yield* scanDrawings(size, search);
}

/** Where each object is, by its id. A later save, and a later entry of one save, replace an earlier. */
function* readPersistDirectory(edits: readonly UserEdit[]): Parser<Map<number, number>> {
  const offsets = new BudgetedMap<number, number>();
  for (const { start, end } of [...edits].reverse()) {
    const bytes = yield { offset: start, length: end - start };
    spend(COST.record + 2 * COST.scannedByte * bytes.length);
    for (let at = 0; at < bytes.length; ) {
      const run = u32le(bytes, at);
      at += 4;
      for (let index = 0; index < run >>> 20 && at < bytes.length; index++, at += 4) {
        offsets.set((run & 0xfffff) + index, u32le(bytes, at));
      }
    }
  }
  return offsets;
}

/** Walks one record and all that it holds. A container's first record follows its header. */
function* scanRecord(window: ByteWindow, start: number, objectIds: Set<number>, search: Search): Parser<void> {
  let videoEnd = 0;
  for (let offset = start, end = start + 1; offset < end; ) {
    if (!window.has(offset, LOOKED_AT)) yield* window.load(offset, LOOKED_AT);
    if (!window.has(offset, HEADER_SIZE)) return;
    spend(COST.record);
    const record = window.bytes.subarray(offset - window.start, offset - window.start + LOOKED_AT);
    const [type, length] = [u16le(record, 2), u32le(record, 4)];
    const body = offset + HEADER_SIZE;
    if (offset === start) end = body + length;
    if (type === RECORD.video) videoEnd = body + length;
    if (type === RECORD.string && offset < videoEnd && isRemote(looseText(yield { offset: body, length }))) {
      search.note('remote-content', 'a linked video');
    }
    judgeAtom(type, record.subarray(HEADER_SIZE), objectIds, search);
    offset = (record[0] & CONTAINER) === CONTAINER ? body : body + length;
  }
}

function judgeAtom(type: number, body: Uint8Array, objectIds: Set<number>, search: Search): void {
  if (type === RECORD.action && body[8] === RUN_PROGRAM)
    search.note('remote-content', 'an action that starts a program');
  if (type !== RECORD.object) return;
  if (u32le(body, 4) === CONTROL) search.note('embedded-file', 'an ActiveX control');
  objectIds.add(u32le(body, 16));
}
