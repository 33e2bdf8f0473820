import { latin1 } from '../../bytes/read.js';
import { isCode, isPlaceholder, RiffReader } from '../../formats/containers/riff.js';
import type { Parser } from '../../source/parser.js';
import type { Subject } from '../../source/subject.js';
import { corrupt, type Facts, INTACT, truncated } from '../facts.js';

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
