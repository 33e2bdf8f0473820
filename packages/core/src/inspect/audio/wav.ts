import { hasText, u16le, u64le } from '../../bytes/read.js';
import { readUntagged } from '../../formats/containers/id3.js';
import { isCode, isPlaceholder, RiffReader } from '../../formats/containers/riff.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';

export function* inspectWav(subject: Subject): Parser<Facts> {
  const { size } = subject;
  const { offset: first, head } = yield* subject.shared(readUntagged);
  const reader = new RiffReader(hasText(head, 0, 'RIFX'));
  let hasFormat = false;
  let wideSize: number | undefined;
  for (let chunk = yield* reader.chunk(first + 12); chunk; chunk = yield* reader.chunk(chunk.next)) {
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
