// https://www.w3.org/TR/png-3/#5Chunk-layout
import { u32be } from '../../io/bytes.js';
import type { Parser } from '../../io/parser.js';
import type { Subject } from '../../io/subject.js';
import { corrupt, type Integrity, truncated } from '../facts.js';

export const PNG_SIGNATURE_SIZE = 8;
/** A chunk's length, type and CRC. */
export const CHUNK_FRAME_SIZE = 12;
const MAX_CHUNKS_BEFORE_DATA = 1000;

/** Chunk types as big-endian numbers, which compare faster than strings. */
export const Chunk = {
  IHDR: 0x49484452,
  PLTE: 0x504c5445,
  IDAT: 0x49444154,
  IEND: 0x49454e44,
  tRNS: 0x74524e53,
  pHYs: 0x70485973,
  eXIf: 0x65584966,
  acTL: 0x6163544c,
  fcTL: 0x6663544c,
  fdAT: 0x66644154,
  CgBI: 0x43674249,
} as const;

const isFourLetters = (type: number): boolean => (type & 0xc0c0c0c0) === 0x40404040;

/** Why the chunk at `offset` in a file of `size` bytes cannot be read. */
export function chunkFault(type: number, offset: number, length: number, size: number): Integrity | undefined {
  if (offset + CHUNK_FRAME_SIZE > size) return truncated('it ends before its last chunk', size);
  if (!isFourLetters(type)) return corrupt('a chunk has no valid name', offset);
  if (offset + CHUNK_FRAME_SIZE + length <= size) return undefined;
  return truncated(`it ends inside ${type === Chunk.IDAT ? 'the image data' : 'a chunk'}`, size);
}

/** Whether an animation chunk comes before the image data, or else the offset in `bytes` from which to go on. */
function scanForAnimation(bytes: Uint8Array, from: number): boolean | number {
  let at = from;
  while (at + 8 <= bytes.length) {
    const type = u32be(bytes, at + 4);
    if (type === Chunk.acTL || type === Chunk.IDAT) return type === Chunk.acTL;
    at += CHUNK_FRAME_SIZE + u32be(bytes, at);
  }
  return at;
}

/** Spares nearly every still PNG the probe. */
export const mayBeAnimated = (head: Uint8Array): boolean => scanForAnimation(head, PNG_SIGNATURE_SIZE) !== false;

export function* isAnimated({ head }: Subject): Parser<boolean> {
  let found = scanForAnimation(head, PNG_SIGNATURE_SIZE);
  for (let reads = 0; typeof found === 'number' && reads < MAX_CHUNKS_BEFORE_DATA; reads++) {
    const header = yield { offset: found, length: 8 };
    const next = header.length === 8 && scanForAnimation(header, 0);
    found = typeof next === 'number' ? found + next : next;
  }
  return found === true;
}
