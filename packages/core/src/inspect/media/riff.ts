import { hasText, latin1, u16le, u64le } from '../../bytes/read.js';
import { isCode, RiffReader } from '../../formats/containers/riff.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';

/** A writer that cannot seek back leaves zero, or a value at the top of the signed or unsigned range. */
function isPlaceholder(size: number): boolean {
  return size === 0 || size >= 0xffff_f000 || Math.abs(size - 2 ** 31) <= 0x10_0000;
}

export function* inspectWav({ head, size }: Subject): Parser<Facts> {
  const reader = new RiffReader(hasText(head, 0, 'RIFX'));
  let hasFormat = false;
  let wideSize: number | undefined;
  for (let chunk = yield* reader.chunk(12); chunk; chunk = yield* reader.chunk(chunk.next)) {
    const { id, offset, start } = chunk;
    if (!isCode(id)) return { integrity: corrupt('a chunk is invalid', offset) };
    if (id === 'ds64') wideSize = u64le(start, 8);
    if (id === 'fmt ') hasFormat = start.length >= 14 && u16le(start, 2) > 0;
    if (id !== 'data') continue;
    if (!hasFormat) return { integrity: corrupt('it has no valid format chunk', offset) };
    // Tags may follow the sound, and the size in the file header is often wrong: only the sound is judged.
    const length = wideSize ?? chunk.size;
    const isCut = !isPlaceholder(length) && offset + 8 + length > size;
    return { integrity: isCut ? truncated('it ends inside the sound', size) : INTACT };
  }
  return { integrity: truncated('it ends before the sound', size) };
}

export function* inspectAvi({ size }: Subject): Parser<Facts> {
  const reader = new RiffReader();
  const lists = new Set<string>();
  const cut = { integrity: truncated('it is shorter than its header states', size) };
  // A long file is several RIFF chunks, one after another.
  for (let part = yield* reader.chunk(0); part?.id === 'RIFF'; part = yield* reader.chunk(part.next)) {
    const isStreamed = isPlaceholder(part.size);
    if (!isStreamed && part.offset + 8 + part.size > size) return cut;
    const end = isStreamed ? size : part.next;
    for (let offset = part.offset + 12; offset + 8 <= end; ) {
      const chunk = yield* reader.chunk(offset);
      if (!chunk || !isCode(chunk.id)) return { integrity: corrupt('a chunk is invalid', offset) };
      const list = chunk.id === 'LIST' ? latin1(chunk.start, 0, 4) : '';
      if (list === 'hdrl' || list === 'movi') lists.add(list);
      if (isStreamed && chunk.id === 'LIST' && isPlaceholder(chunk.size)) {
        lists.add('movi');
        offset += 12;
      } else if (offset + 8 + chunk.size > size) return cut;
      else offset = chunk.next;
    }
    if (isStreamed) break;
  }
  return { integrity: lists.size === 2 ? INTACT : corrupt('its header or its frames are missing', 12) };
}
