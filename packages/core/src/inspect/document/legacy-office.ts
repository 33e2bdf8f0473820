// [MS-DOC] 2.5.2, [MS-XLS] 2.4.28 and 2.4.117, [MS-PPT] 2.3.2 and 2.4.11, [MS-OVBA] 2.2
import { u16le, u32le } from '../../bytes/read.js';
import type { CfbEntry, CfbRoot } from '../../formats/containers/cfb.js';
import type { Parser } from '../../source/parser.js';
import type { Finding } from '../facts.js';

type Read = (offset: number, length: number) => Parser<Uint8Array>;
type Found = 'macro' | 'encrypted' | undefined;

/** What to look for in each application's main stream. */
const STREAM_CHECKS: readonly (readonly [string, (read: Read, size: number) => Parser<Found>])[] = [
  ['worddocument', checkWord],
  ['workbook', checkWorkbook],
  ['book', checkWorkbook],
  ['current user', checkPresentationUser],
  ['powerpoint document', (read, size) => checkPresentation(read, 0, size, 0)],
];

/** Macros and passwords in Office files from before 2007. `all` has the entries of embedded objects too. */
export function* findInLegacyOffice({ file, entries }: CfbRoot, root: CfbEntry, all: CfbEntry[]): Parser<Finding[]> {
  const found = new Set<Found>();
  if (all.some(({ name }) => name === '_vba_project')) found.add('macro');
  if (entries.has('encryptedpackage')) found.add('encrypted');
  for (const [name, check] of STREAM_CHECKS) {
    const stream = entries.get(name);
    if (stream && !found.has('encrypted')) found.add(yield* check(file.open(stream, root), stream.size));
  }
  const findings: Finding[] = [];
  if (found.has('macro')) findings.push({ kind: 'macro', detail: 'macros' });
  if (found.has('encrypted')) findings.push({ kind: 'encrypted', detail: 'a password' });
  return findings;
}

function* checkWord(read: Read): Parser<Found> {
  return u16le(yield* read(10, 2), 0) & 0x0100 ? 'encrypted' : undefined;
}

const [END_OF_GLOBALS, FILE_PASS, BOUND_SHEET] = [0x000a, 0x002f, 0x0085];
const MACRO_SHEET = 1;

function* checkWorkbook(read: Read): Parser<Found> {
  for (let offset = 0; ; ) {
    const record = yield* read(offset, 10);
    const type = u16le(record, 0);
    if (record.length < 4 || type === END_OF_GLOBALS) return undefined;
    if (type === FILE_PASS) return 'encrypted';
    if (type === BOUND_SHEET && record[9] === MACRO_SHEET) return 'macro';
    offset += 4 + u16le(record, 2);
  }
}

function* checkPresentationUser(read: Read): Parser<Found> {
  return u32le(yield* read(12, 4), 0) === 0xf3d1c4df ? 'encrypted' : undefined;
}

/** The document, its list of information, the VBA container in that, and its atom. */
const PATH_TO_VBA = [0x03e8, 0x07d0, 0x03ff, 0x0400];

function* checkPresentation(read: Read, start: number, end: number, depth: number): Parser<Found> {
  for (let offset = start; offset + 8 <= end; ) {
    const record = yield* read(offset, 16);
    if (record.length < 8) return undefined;
    const next = offset + 8 + u32le(record, 4);
    if (u16le(record, 2) === PATH_TO_VBA[depth]) {
      const isAtom = depth === PATH_TO_VBA.length - 1;
      if (isAtom ? u32le(record, 12) === 1 : yield* checkPresentation(read, offset + 8, Math.min(next, end), depth + 1))
        return 'macro';
    }
    offset = next;
  }
  return undefined;
}
