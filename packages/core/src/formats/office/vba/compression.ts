// [MS-OVBA] 2.4.1
import { COST, isPauseDue, spend } from '../../../io/budget.js';
import { u16le } from '../../../io/bytes.js';
import { append } from '../../../io/collections.js';
import { PAUSE, type Parser } from '../../../io/parser.js';
import { concat } from '../../../io/views.js';

const CONTAINER_SIGNATURE = 1;
const CHUNK_SIGNATURE = 0b011;
const CHUNK_SIZE = 4096;
const IS_COMPRESSED = 0x8000;
const SHORTEST_COPY = 3;

/** Undefined when it is malformed. */
export function* decompress(packed: Uint8Array): Parser<Uint8Array | undefined> {
  if (packed[0] !== CONTAINER_SIGNATURE) return undefined;
  const chunks: Uint8Array[] = [];
  for (let at = 1; at < packed.length; ) {
    const header = u16le(packed, at);
    // Zeros after the last chunk are padding.
    if (header === 0) return packed.subarray(at).some(Boolean) ? undefined : concat(chunks);
    const end = at + 3 + (header & 0xfff);
    if (((header >> 12) & 7) !== CHUNK_SIGNATURE || end > packed.length) return undefined;
    const body = packed.subarray(at + 2, end);
    spend(COST.scannedByte * CHUNK_SIZE);
    if (isPauseDue()) yield PAUSE;
    const chunk = header & IS_COMPRESSED ? decompressChunk(body) : body;
    if (!chunk) return undefined;
    // Its buffer, and its bytes again when they are joined and when they are text.
    append(chunks, chunk, CHUNK_SIZE + 2 * chunk.length);
    at = end;
  }
  return concat(chunks);
}

function decompressChunk(body: Uint8Array): Uint8Array | undefined {
  const chunk = new Uint8Array(CHUNK_SIZE);
  let size = 0;
  for (let at = 0; at < body.length; ) {
    const flags = body[at++];
    for (let bit = 0; bit < 8 && at < body.length; bit++) {
      if (((flags >> bit) & 1) === 0) {
        chunk[size++] = body[at++];
        continue;
      }
      // The further into the chunk, the more of a token's bits say how far back to copy from.
      const distanceBits = Math.max(4, 32 - Math.clz32(size - 1));
      const token = u16le(body, at);
      const distance = (token >> (16 - distanceBits)) + 1;
      const end = size + (token & (0xffff >> distanceBits)) + SHORTEST_COPY;
      if (distance > size || end > CHUNK_SIZE) return undefined;
      for (; size < end; size++) chunk[size] = chunk[size - distance];
      at += 2;
    }
  }
  return size > CHUNK_SIZE ? undefined : chunk.subarray(0, size);
}
